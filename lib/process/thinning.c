#include "process/thinning.h"

#include "grid/gluon.h"
#include "numerics/quadrature.h"
#include "process/diffractive_structure.h"
#include "process/structure.h"

/* The first step in ln(1/beta) has more nodes, for the threshold and the peak of F_L. */
enum { FIRST_STEP_ORDER = 6, STEP_ORDER = 2 };

static const double X_STEP = 0.35, Q2_STEP = 1, Q2_ORIGIN = 2;
/* It is good to a few parts in a thousand of the diffractive share. */
static const double FINENESS = 0.5;

static double q2_position(double q2)
{
    return vector_log(q2 * (1 / Q2_ORIGIN)) * (1 / Q2_STEP);
}

static double q2_at(int node)
{
    return Q2_ORIGIN * exp(node * Q2_STEP);
}

/* Down to the x of y = 1 at the node before this one. */
static int xs_at(const ProcessOptions *options, int q2_node)
{
    const double x = q2_at(q2_node - 1) / sat_beam_invariant(options->collision.beams);
    return (int)clamp(log(diffractive_options(&options->dis)->xpom.high / x) / X_STEP + 2, 2,
                      MAX_XPOMS);
}

static int first_q2_node(const ProcessOptions *options)
{
    return (int)floor(q2_position(options->q2.low));
}

bool sat_diffractive_reach(const ProcessOptions *options, const SatGrid *grid, SatRange *xpom,
                           SatError *error)
{
    const double top = diffractive_options(&options->dis)->xpom.high;
    const double least = (options->q2.low + 4 * square(options->collision.light_mass)) /
                         (options->y.high * sat_beam_invariant(options->collision.beams));
    const double of_events = fmin(fmax(least, fmax(options->x.low,
                                                   diffractive_options(&options->dis)->xpom.low)),
                                  top),
                 of_nodes = top * exp(-X_STEP * (xs_at(options, first_q2_node(options)) - 1));
    *xpom = (SatRange){diffractive_options(&options->dis)->mixing == MIXED_ALONE
                           ? of_events
                           : fmin(fmax(of_nodes, grid_smallest_x(grid)), top),
                       top};
    return sat_grid_covers_xpom(grid, top, error) && sat_grid_covers_xpom(grid, of_events, error);
}

static ThinningNode *node_at(const Thinning *thinning, bool charm, int q2, int x)
{
    return thinning->nodes + (charm * thinning->q2s + q2) * thinning->xs + x;
}

static void add_to_node(ThinningNode *node, double weight, Polarised part)
{
    node->diffractive_t += (float)(weight * part.transverse);
    node->diffractive_l += (float)(weight * part.longitudinal);
}

/* The integral over ln x_P = ln x - ln beta. Each step in ln beta counts for the x beyond it. */
static void sum_diffraction(const Thinning *thinning, const ProcessOptions *options, int row,
                            int xs)
{
    for (int step = 0; step + 1 < xs; step++) {
        const GaussRule rule = sat_gauss_rule(step == 0 ? FIRST_STEP_ORDER : STEP_ORDER);
        const int count = xs - 1 - step;
        for (int i = 0; i < rule.order; i++) {
            double xpoms[MAX_XPOMS];
            DiffractiveStructure results[MAX_XPOMS];
            for (int j = 0; j < count; j++)
                xpoms[j] = thinning->largest_x * exp(X_STEP * (rule.node[i] - 1 - j));
            sat_diffractive_at(options->amplitudes, &options->dis,
                               exp(-X_STEP * (step + rule.node[i])),
                               q2_at(thinning->first_q2 + row), FINENESS, xpoms, count, results);
            for (int j = 0; j < count; j++) {
                const double weight = X_STEP * rule.weight[i];
                ThinningNode *light = node_at(thinning, false, row, step + 1 + j);
                add_to_node(light, weight, results[j].qq);
                add_to_node(light, weight, results[j].qqg);
                add_to_node(light, -weight, results[j].charm);
                add_to_node(node_at(thinning, true, row, step + 1 + j), weight, results[j].charm);
            }
        }
    }
}

/* False if diffraction is more than all. */
static bool divide_node(ThinningNode *node, double f2, double fl)
{
    const double inverse = f2 > 0 ? 1 / f2 : 0;
    *node = (ThinningNode){(float)(node->diffractive_t * inverse),
                           (float)(node->diffractive_l * inverse), (float)(fl * inverse)};
    return node->diffractive_t + node->diffractive_l <= 1;
}

static bool fill_row(const Thinning *thinning, const ProcessOptions *options, int row,
                     SatError *error)
{
    const SatGrid *grid = options->amplitudes->grid;
    const int xs = xs_at(options, thinning->first_q2 + row);
    DisPoint points[MAX_XPOMS] = {{0}};
    Structure all[MAX_XPOMS];
    for (int x = 0; x < xs; x++)
        points[x] = (DisPoint){fmax(thinning->largest_x * exp(-X_STEP * x), grid_smallest_x(grid)),
                               q2_at(thinning->first_q2 + row)};
    if (!sat_structure_functions(grid, &options->dis, sat_gluon_area(grid, 1) / grid->glr.target,
                                 points, xs, all, error))
        return false;
    sum_diffraction(thinning, options, row, xs);
    for (int x = 0; x < xs; x++)
        if (!divide_node(node_at(thinning, false, row, x), all[x].f2 - all[x].f2_charm,
                         all[x].fl - all[x].fl_charm) ||
            !divide_node(node_at(thinning, true, row, x), all[x].f2_charm, all[x].fl_charm))
            return FAIL(error,
                        "diffraction exceeds F2 at x = %.3g, Q^2 = %.3g, so it cannot be mixed in; "
                        "lower --qq-norm and --qqg-norm, or give --diffraction off or only",
                        points[x].x, points[x].q2);
    return true;
}

bool sat_thinning_init(Thinning *thinning, const ProcessOptions *options, Pool *pool,
                       SatError *error)
{
    const double highest_q2 = fmin(
        options->q2.high, fmin(options->x.high, diffractive_options(&options->dis)->xpom.high) *
                              options->y.high * sat_beam_invariant(options->collision.beams));
    const int first = first_q2_node(options);
    *thinning = (Thinning){.largest_x = diffractive_options(&options->dis)->xpom.high,
                           .first_q2 = first,
                           .q2s = max_int((int)ceil(q2_position(highest_q2)) + 1 - first, 2),
                           .xs = xs_at(options, first)};
    thinning->nodes = POOL_NEW(pool, ThinningNode, 2 * thinning->q2s * thinning->xs);
    bool ok = sat_pool_ok(pool, error);
    for (int row = 0; ok && row < thinning->q2s; row++)
        ok = fill_row(thinning, options, row, error);
    return ok;
}

double sat_non_diffractive_share(const Thinning *thinning, bool charm, double x, double q2,
                                 double y)
{
    const double down =
                     clamp(vector_log(thinning->largest_x / x) * (1 / X_STEP), 0, thinning->xs - 1),
                 across = clamp(q2_position(q2) - thinning->first_q2, 0, thinning->q2s - 1);
    const int column = min_int((int)down, thinning->xs - 2),
              row = min_int((int)across, thinning->q2s - 2);
    const double epsilon = 2 * (1 - y) / (1 + square(1 - y));
    double diffractive = 0, lost = 0;
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++) {
            const ThinningNode *node = node_at(thinning, charm, row + i, column + j);
            const double weight =
                (i ? across - row : 1 + row - across) * (j ? down - column : 1 + column - down);
            diffractive += weight * (node->diffractive_t + epsilon * node->diffractive_l);
            lost += weight * node->inclusive_l;
        }
    return greater(1 - diffractive / (1 - (1 - epsilon) * lost), 0);
}
