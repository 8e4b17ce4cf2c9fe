#include "process/photon_kernel.h"

#include "base/simd.h"
#include "grid/gluon.h"
#include "process/sharing.h"

#include <string.h>

enum { PANEL_ORDER = 4, SHARING_ORDER = 8, MAX_K_NODES = 2048 };

/* Of a panel in ln M^2, and of one in ln k. */
static const double MASS_PANEL = 1, K_PANEL = 0.6;
/* Above this many times Q^2 + 4 m^2, a pair's mass adds little, and its panels are wider. */
static const double HEAVY = 100, NEGLIGIBLY_HEAVY = 1e6;
/* For the second derivative in ln k. */
static const double DERIVATIVE_STEP = 0.1;

typedef struct {
    const SatGrid *grid;
    const DisOptions *dis;
    const Solution *solution;
    PhotonKernel *kernel;
    double fineness, largest2; /* of M^2 + q^2 */
    GaussRule panel_rule, sharing_rule;
    int k_count;
    double k_panel; /* its width in ln k */
    double k[MAX_K_NODES], k_weight[MAX_K_NODES];
    Stencil stencils[MAX_K_NODES];
    double *at_nodes; /* the gluon at [time][k node][column] */
    double *at_scale; /* [k node][column] */
} Builder;

static void lay_k_nodes(Builder *builder)
{
    const double margin = builder->dis->model == MODEL_DIPOLE ? 2 * DERIVATIVE_STEP : 0;
    const SatRange limits = builder->solution->mesh.limits;
    const double low = log(limits.low) + margin,
                 span = fmin(log(limits.high) - margin, log(builder->largest2) / 2) - low;
    const int panels =
        clamp_int((int)ceil(span * builder->fineness / K_PANEL), 0, MAX_K_NODES / PANEL_ORDER);
    builder->k_panel = span / max_int(panels, 1);
    for (int i = 0; i < panels * PANEL_ORDER; i++, builder->k_count++) {
        const int panel = i / PANEL_ORDER, node = i % PANEL_ORDER;
        builder->k[i] = exp(low + span * (panel + builder->panel_rule.node[node]) / panels);
        builder->k_weight[i] =
            2 * M_PI * square(builder->k[i]) * span / panels * builder->panel_rule.weight[node];
    }
}

/* Adds `factor` times N at `shift` times each node's k. It is linear in N, which the choice between
 * N and its logarithm in sat_mesh_interpolate is not. Each row of a large solution is read once. */
static void add_interpolated(Builder *builder, double shift, double factor)
{
    const Solution *solution = builder->solution;
    const int columns = builder->kernel->columns;
    for (int node = 0; node < builder->k_count; node++) {
        const double k = builder->k[node] * shift;
        Stencil *stencil = &builder->stencils[node];
        *stencil = sat_mesh_stencil(&solution->mesh, k);
        for (int j = 0; j < STENCIL_SIZE; j++)
            stencil->weight[j] *=
                factor * mesh_flattening(solution->mesh.k[stencil->first + j]) / mesh_flattening(k);
    }
    for (int t = 0; t < solution->time.count; t++)
        for (int c = 0; c < columns; c++) {
            const double *n = solution_row(solution, t, c);
            for (int node = 0; node < builder->k_count; node++) {
                const Stencil *stencil = &builder->stencils[node];
                double sum = 0;
                for (int j = 0; j < STENCIL_SIZE; j++)
                    sum += stencil->weight[j] * n[stencil->first + j];
                builder->at_nodes[(t * builder->k_count + node) * columns + c] += sum;
            }
        }
}

/* The dipole model's gluon is a quarter of the second derivative of N in ln k. */
static void tabulate_gluon(Builder *builder)
{
    static const double SECOND_DERIVATIVE[] = {-1.0 / 12, 4.0 / 3, -5.0 / 2, 4.0 / 3, -1.0 / 12};
    if (builder->dis->model == MODEL_KT)
        add_interpolated(builder, 1, 1);
    for (int i = 0; builder->dis->model == MODEL_DIPOLE && i < COUNT_OF(SECOND_DERIVATIVE); i++)
        add_interpolated(builder, exp((i - 2) * DERIVATIVE_STEP),
                         SECOND_DERIVATIVE[i] / (4 * square(DERIVATIVE_STEP)));
}

ALWAYS_INLINE void add_scaled_body(double *restrict sum, double factor,
                                   const double *restrict terms, int count)
{
    for (int i = 0; i < count; i++)
        sum[i] += factor * terms[i];
}

DISPATCHED(add_scaled, (double *sum, double factor, const double *terms, int count),
           (sum, factor, terms, count))

static void move_to_scale(const Builder *builder, double mu)
{
    const SatGrid *grid = builder->grid;
    const int size = builder->k_count * builder->kernel->columns;
    const bool resummed = builder->solution == &grid->resummed;
    const Stencil in_time =
        sat_axis_stencil(&builder->solution->time, STENCIL_SIZE,
                         resummed ? csrg_time(&grid->csrg, sat_gluon_scale(grid, mu)) : 0);
    const double factor = sat_gluon_factor(grid, 1, resummed ? mu : 0);
    memset(builder->at_scale, 0, (size_t)size * sizeof(double));
    for (int t = 0; t < in_time.count; t++)
        add_scaled(builder->at_scale, factor * in_time.weight[t],
                   builder->at_nodes + (in_time.first + t) * size, size);
}

Polarised sat_fusion_at_mass(const GaussRule *rule, int panels, double q2, double mass,
                             double pair2, double imbalance2)
{
    const Sharing sharing =
        make_sharing(q2, mass, pair2, imbalance2, (SatRange){square(mass), INFINITY});
    Polarised sum = {0, 0};
    for (Side side = 0; side < SIDES; side++) {
        const double reach = sharing_reach(sharing, sharing.end[side]);
        for (int panel = 0; reach != 0 && panel < panels; panel++) {
            double z[MAX_GAUSS_ORDER], weight[MAX_GAUSS_ORDER];
            for (int i = 0; i < rule->order; i++) {
                weight[i] = rule->weight[i] / panels;
                z[i] = sharing_z(sharing, reach, (panel + rule->node[i]) / panels, &weight[i]);
            }
            for (int i = 0; i < rule->order; i++) {
                const Pair pair =
                    make_pair(q2, z[i], mass, greater(z[i] * (1 - z[i]) * pair2 - square(mass), 0),
                              imbalance2);
                const Polarised h = mean_fusion(&pair);
                sum = (Polarised){sum.transverse + weight[i] * h.transverse,
                                  sum.longitudinal + weight[i] * h.longitudinal};
            }
        }
    }
    return sum;
}

static void deposit(const Builder *builder, double distance, KernelPart part, double weight,
                    int node)
{
    const PhotonKernel *kernel = builder->kernel;
    const int row = (int)(distance / DISTANCE_STEP);
    const double upper = distance / DISTANCE_STEP - row,
                 *gluon = builder->at_scale + node * kernel->columns;
    add_scaled(kernel_row(kernel, row, part), (1 - upper) * weight, gluon, kernel->columns);
    add_scaled(kernel_row(kernel, row + 1, part), upper * weight, gluon, kernel->columns);
}

static double dipole_distance(const DisOptions *dis, double q2, bool charm)
{
    return charm ? log1p(4 * square(dis->charm_mass) / q2) : 0;
}

/* The share of a node's weight that is left if the integral ends at ln k = `end`. A panel that is
 * cut there integrates the polynomial through its nodes, which keeps the accuracy. */
static double share_below(const Builder *builder, int node, double end)
{
    const GaussRule *rule = &builder->panel_rule;
    const int place = node % PANEL_ORDER;
    const double part = rule->node[place] + (end - log(builder->k[node])) / builder->k_panel;
    if (part <= 0 || part >= 1)
        return part > 0;
    double sum = 0;
    for (int i = 0; i < PANEL_ORDER; i++)
        sum += rule->weight[i] *
               sat_lagrange(rule->node, 0, PANEL_ORDER, part * rule->node[i]).weight[place];
    return part * sum / rule->weight[place];
}

static void add_pair_mass(const Builder *builder, bool charm, double pair2, double weight)
{
    const DisOptions *dis = builder->dis;
    const double q2 = builder->kernel->q2, mu = dis->scale_factor * sqrt(pair2 + q2);
    const bool held =
        builder->solution == &builder->grid->resummed && mu > builder->grid->csrg.q_max;
    const double loss = sat_momentum_loss(builder->grid, mu);
    const bool limited = dis->imbalance_limit && dis->model == MODEL_KT;
    const double end = log(IMBALANCE_LIMIT * (pair2 + q2)) / 2;
    move_to_scale(builder, mu);
    weight *= summed_charges2(charm) * q2 / (4 * M_PI * M_PI);
    for (int node = 0; node < builder->k_count; node++) {
        const double share = limited ? share_below(builder, node, end) : 1;
        const double imbalance2 = square(builder->k[node]),
                     common = weight * builder->k_weight[node] * share;
        const double distance = dis->model == MODEL_KT ? log1p((pair2 + imbalance2) / q2) + loss
                                                       : dipole_distance(dis, q2, charm);
        if (share == 0 || distance >= (builder->kernel->rows - 1) * DISTANCE_STEP)
            break;
        const Polarised h =
            sat_fusion_at_mass(&builder->sharing_rule, (int)ceil(builder->fineness), q2,
                               charm ? dis->charm_mass : dis->light_mass, pair2, imbalance2);
        deposit(builder, distance, charm ? PART_CHARM_T : PART_LIGHT_T, common * h.transverse,
                node);
        deposit(builder, distance, charm ? PART_CHARM_L : PART_LIGHT_L, common * h.longitudinal,
                node);
        if (held)
            deposit(builder, distance, PART_HELD, common * (h.transverse + h.longitudinal), node);
    }
}

/* The first panel goes as the square of its nodes, since the threshold opens as a root. */
static void add_flavour(const Builder *builder, bool charm)
{
    const double threshold =
        4 * square(charm ? builder->dis->charm_mass : builder->dis->light_mass);
    const double heavy = log(HEAVY * (builder->kernel->q2 + threshold) / threshold),
                 end = log(builder->largest2 / threshold);
    double start = 0;
    while (start < end) {
        const double width = (start > heavy ? 2 : 1) * MASS_PANEL / builder->fineness;
        for (int i = 0; i < PANEL_ORDER; i++) {
            const double u = builder->panel_rule.node[i];
            const double pair2 = threshold * exp(start + width * (start > 0 ? u : u * u));
            add_pair_mass(builder, charm, pair2,
                          pair2 * width * builder->panel_rule.weight[i] * (start > 0 ? 1 : 2 * u));
        }
        start += width;
    }
}

bool sat_photon_kernel_init(PhotonKernel *kernel, const SatGrid *grid, const DisOptions *dis,
                            double q2, double smallest_x, double fineness, Pool *pool,
                            SatError *error)
{
    const bool kt = dis->model == MODEL_KT;
    Pool scratch = {0};
    Builder *builder = POOL_NEW(&scratch, Builder, 1);
    if (!sat_pool_ok(&scratch, error))
        return false;
    *builder =
        (Builder){.grid = grid,
                  .dis = dis,
                  .solution = kt && grid_is_resummed(grid) ? &grid->resummed : &grid->small_x,
                  .kernel = kernel,
                  .fineness = fineness,
                  .largest2 = fmin(NEGLIGIBLY_HEAVY * (q2 + 1), kt ? q2 / smallest_x : INFINITY),
                  .panel_rule = sat_gauss_rule(PANEL_ORDER),
                  .sharing_rule = sat_gauss_rule(SHARING_ORDER)};
    const double farthest = kt ? log1p(builder->largest2 / q2) : dipole_distance(dis, q2, true);
    *kernel = (PhotonKernel){q2, (int)(farthest / DISTANCE_STEP) + 2,
                             solution_columns(builder->solution), NULL};
    lay_k_nodes(builder);
    kernel->entries = POOL_NEW(pool, double, kernel->rows *PARTS * kernel->columns);
    builder->at_scale = POOL_NEW(&scratch, double, builder->k_count * kernel->columns);
    builder->at_nodes = POOL_NEW(
        &scratch, double, builder->solution->time.count * builder->k_count * kernel->columns);
    const bool ok = sat_pool_ok(pool, error) && sat_pool_ok(&scratch, error);
    if (ok) {
        tabulate_gluon(builder);
        add_flavour(builder, false);
        if (dis->flavours > 3)
            add_flavour(builder, true);
    }
    sat_pool_free(&scratch);
    return ok;
}
