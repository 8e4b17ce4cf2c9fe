#include "process/thinning.h"

#include "grid/gluon.h"
#include "numerics/vectormath.h"
#include "process/structure.h"

static const double Q2_STEP = 1, Q2_ORIGIN = 2;

static double q2_position(double q2)
{
    return vector_log(q2 * (1 / Q2_ORIGIN)) * (1 / Q2_STEP);
}

static double q2_at(int node)
{
    return Q2_ORIGIN * exp(node * Q2_STEP);
}

static int first_q2_node(const ProcessOptions *options)
{
    return (int)floor(q2_position(options->q2.low));
}

/* Down to the x of y = 1 at the node before this one. */
static int xs_at(const ProcessOptions *options, double largest_x, int q2_node)
{
    const double x = q2_at(q2_node - 1) / sat_beam_invariant(options->collision.beams);
    return (int)clamp(log(largest_x / x) / THINNING_X_STEP + 2, 2, MAX_THINNING_XS);
}

double sat_smallest_thinning_x(const ProcessOptions *options, double largest_x)
{
    return thinning_x(largest_x, xs_at(options, largest_x, first_q2_node(options)) - 1);
}

static ThinningNode *node_at(const ThinningTable *table, bool charm, int q2, int x)
{
    return table->nodes + (charm * table->q2s + q2) * table->xs + x;
}

/* False if more than all is taken. */
static bool set_node(ThinningNode *node, Polarised taken, double f2, double fl)
{
    const double inverse = f2 > 0 ? 1 / f2 : 0;
    *node = (ThinningNode){(float)(taken.transverse * inverse),
                           (float)(taken.longitudinal * inverse), (float)(fl * inverse)};
    return node->taken_t + node->taken_l <= 1;
}

static bool fill_row(const ThinningTable *table, const Family *family, const Preparation *run,
                     int row, SatError *error)
{
    const SatGrid *grid = run->grid;
    TakenRow taken = {.q2 = q2_at(table->first_q2 + row),
                      .largest_x = table->largest_x,
                      .count = xs_at(run->options, table->largest_x, table->first_q2 + row)};
    DisPoint points[MAX_THINNING_XS] = {{0}};
    Structure all[MAX_THINNING_XS];
    for (int x = 0; x < taken.count; x++)
        points[x] =
            (DisPoint){fmax(thinning_x(table->largest_x, x), grid_smallest_x(grid)), taken.q2};
    if (!sat_structure_functions(grid, &run->options->dis,
                                 sat_gluon_area(grid, 1) / grid->glr.target, points, taken.count,
                                 all, error))
        return false;
    family->take(run, &taken);
    for (int x = 0; x < taken.count; x++)
        if (!set_node(node_at(table, false, row, x), taken.light[x], all[x].f2 - all[x].f2_charm,
                      all[x].fl - all[x].fl_charm) ||
            !set_node(node_at(table, true, row, x), taken.charm[x], all[x].f2_charm,
                      all[x].fl_charm))
            return FAIL(error,
                        "%s exceeds F2 at x = %.3g, Q^2 = %.3g, so it cannot be mixed in; %s",
                        family->name, points[x].x, points[x].q2, family->if_too_much);
    return true;
}

bool sat_thinning_add(Thinning *thinning, const Family *family, const Preparation *run,
                      SatError *error)
{
    const ProcessOptions *options = run->options;
    const double largest_x = family->largest_x(run);
    const double highest_q2 =
        fmin(options->q2.high, fmin(options->x.high, largest_x) * options->y.high *
                                   sat_beam_invariant(options->collision.beams));
    const int first = first_q2_node(options);
    ThinningTable *table = &thinning->tables[thinning->count++];
    *table = (ThinningTable){.largest_x = largest_x,
                             .first_q2 = first,
                             .q2s = max_int((int)ceil(q2_position(highest_q2)) + 1 - first, 2),
                             .xs = xs_at(options, largest_x, first)};
    table->nodes = POOL_NEW(run->pool, ThinningNode, 2 * table->q2s * table->xs);
    bool ok = sat_pool_ok(run->pool, error);
    for (int row = 0; ok && row < table->q2s; row++)
        ok = fill_row(table, family, run, row, error);
    return ok;
}

static double taken_share(const ThinningTable *table, bool charm, double x, double q2, double y)
{
    const double down = clamp(vector_log(table->largest_x / x) * (1 / THINNING_X_STEP), 0,
                              table->xs - 1),
                 across = clamp(q2_position(q2) - table->first_q2, 0, table->q2s - 1);
    const int column = min_int((int)down, table->xs - 2),
              row = min_int((int)across, table->q2s - 2);
    const double epsilon = 2 * (1 - y) / (1 + square(1 - y));
    double taken = 0, lost = 0;
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++) {
            const ThinningNode *node = node_at(table, charm, row + i, column + j);
            const double weight =
                (i ? across - row : 1 + row - across) * (j ? down - column : 1 + column - down);
            taken += weight * (node->taken_t + epsilon * node->taken_l);
            lost += weight * node->inclusive_l;
        }
    return taken / (1 - (1 - epsilon) * lost);
}

double sat_kept_share(const Thinning *thinning, bool charm, double x, double q2, double y)
{
    double kept = 1;
    for (int i = 0; i < thinning->count; i++)
        kept -= taken_share(&thinning->tables[i], charm, x, q2, y);
    return greater(kept, 0);
}
