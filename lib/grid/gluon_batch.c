#include "grid/gluon_batch.h"

#include "physics/equations.h"

static Denominators *find_denominators(const Axis *axis, Pool *pool)
{
    Denominators *all = POOL_NEW(pool, Denominators, axis->count);
    for (int first = 0; all && first + STENCIL_SIZE <= axis->count; first++)
        for (int i = 0; i < STENCIL_SIZE; i++) {
            double product = 1;
            for (int j = 0; j < STENCIL_SIZE; j++)
                product *= j == i ? 1 : axis->nodes[first + i] - axis->nodes[first + j];
            all[first].inverse[i] = 1 / product;
        }
    return all;
}

bool sat_gluon_tables_init(GluonTables *tables, const SatGrid *grid, double area, Pool *pool,
                           SatError *error)
{
    const Solution *solution = &grid->resummed;
    *tables = (GluonTables){.grid = grid, .area = area};
    if (!grid_is_resummed(grid) ||
        min_int(solution->eta.count, solution->time.count) < STENCIL_SIZE)
        return true;
    tables->in_eta = find_denominators(&solution->eta, pool);
    tables->in_time = find_denominators(&solution->time, pool);
    tables->factors = POOL_NEW(pool, double, solution->time.count);
    tables->losses = POOL_NEW(pool, double, solution->time.count);
    for (int t = 0; tables->factors && tables->losses && t < solution->time.count; t++) {
        const double mu = csrg_scale(&grid->csrg, solution->time.nodes[t]);
        tables->factors[t] = sat_gluon_factor(grid, area, mu);
        tables->losses[t] = sat_momentum_loss(grid, mu);
    }
    return sat_pool_ok(pool, error);
}

/* sat_axis_stencil for each point. */
typedef struct {
    int first[GLUON_BATCH];
    double weight[STENCIL_SIZE][GLUON_BATCH];
} Stencils;

ALWAYS_INLINE void find_stencils(const Axis *axis, const Denominators *denominators,
                                 const double *x, int count, Stencils *stencils)
{
    int *first = stencils->first;
    double gaps[STENCIL_SIZE][GLUON_BATCH];
    for (int i = 0; i < count; i++)
        first[i] = 0;
    for (int left = axis->count; left > 1; left -= left / 2)
        for (int i = 0; i < count; i++)
            first[i] += left / 2 & -(axis->nodes[first[i] + left / 2] <= x[i]);
    for (int i = 0; i < count; i++) {
        KEEP_SCALAR;
        first[i] = min_int(max_int(first[i] + 1 - STENCIL_SIZE / 2, 0), axis->count - STENCIL_SIZE);
        for (int j = 0; j < STENCIL_SIZE; j++) {
            gaps[j][i] = axis->nodes[first[i] + j];
            stencils->weight[j][i] = denominators[first[i]].inverse[j];
        }
    }
    for (int i = 0; i < count; i++)
        for (int j = 0; j < STENCIL_SIZE; j++)
            for (int other = 0; other < STENCIL_SIZE; other++)
                stencils->weight[j][i] *= other == j ? 1 : x[i] - gaps[other][i];
}

typedef struct {
    double n[DOUBLES_IN_VECTOR]; /* the first STENCIL_SIZE count */
} Window;

/* N on the nodes in k from `first` on, at point i's eta and time. The etas' columns start at
 * `column`. */
ALWAYS_INLINE Window collapse(const Solution *solution, const Stencils *in_time,
                              const Stencils *in_eta, int i, int column, int first)
{
    Window sum = {{0}};
    for (int t = 0; t < STENCIL_SIZE; t++) {
        KEEP_SCALAR; /* the nodes in k make the vector */
        const double *row =
            solution_row(solution, in_time->first[i] + t, column + in_eta->first[i]) + first;
        for (int j = 0; j < DOUBLES_IN_VECTOR; j++) {
            double over_eta = 0;
#pragma GCC unroll 6
            for (int e = 0; e < STENCIL_SIZE; e++)
                over_eta += in_eta->weight[e][i] * row[(ptrdiff_t)e * solution->mesh.count + j];
            sum.n[j] += in_time->weight[t][i] * over_eta;
        }
    }
    return sum;
}

ALWAYS_INLINE double at_time(const Stencils *in_time, int i, const double *values)
{
    double sum = 0;
    for (int t = 0; t < STENCIL_SIZE; t++)
        sum += in_time->weight[t][i] * values[in_time->first[i] + t];
    return sum;
}

ALWAYS_INLINE void find_gluons_body(const GluonTables *tables, const GluonPoints *points,
                                    double *gluons)
{
    const SatGrid *grid = tables->grid;
    const Solution *solution = &grid->resummed;
    const Mesh mesh = solution->mesh;
    const int count = whole_vectors(points->count);
    double eta[GLUON_BATCH] = {0}, on_axis[GLUON_BATCH], time[GLUON_BATCH], k[GLUON_BATCH],
           position[GLUON_BATCH] = {0};
    for (int i = 0; i < count; i++)
        eta[i] = vector_log(grid->glr.x0 / points->x[i]);
    for (int i = 0; i < count; i++)
        time[i] = lesser(greater(2 * vector_log(points->mu[i] / grid->csrg.q0), 0),
                         axis_top(&solution->time));
    for (int i = 0; i < count; i++)
        k[i] = lesser(greater(points->k[i], mesh.limits.low), mesh.limits.high);
    for (int i = 0; i < count; i++)
        position[i] = mesh_position(&mesh, k[i]);
    Stencils in_eta = {0}, in_time = {0};
    find_stencils(&solution->time, tables->in_time, time, count, &in_time);
    for (int i = 0; grid->csrg.momentum_loss && i < points->count; i++)
        eta[i] -= at_time(&in_time, i, tables->losses);
    for (int i = 0; i < count; i++)
        on_axis[i] = greater(eta[i], 0);
    find_stencils(&solution->eta, tables->in_eta, on_axis, count, &in_eta);
    Window windows[GLUON_BATCH];
    for (int i = 0; i < points->count; i++)
        windows[i] =
            collapse(solution, &in_time, &in_eta, i, 0, mesh_stencil_at(&mesh, position[i]).first);
    const double slope = sat_coherence_slope(&grid->glr) * square(grid->glr.x0);
    for (int i = 0; solution->has_incoherent && i < points->count; i++) {
        const Window singly = collapse(solution, &in_time, &in_eta, i, solution->eta.count,
                                       mesh_stencil_at(&mesh, position[i]).first);
        const double coherence = exp(-slope * exp(-2 * eta[i]));
        for (int j = 0; j < DOUBLES_IN_VECTOR; j++)
            windows[i].n[j] = coherence * windows[i].n[j] + (1 - coherence) * singly.n[j];
    }
    for (int i = 0; i < points->count; i++) {
        const Stencil in_k = mesh_stencil_at(&mesh, position[i]);
        gluons[i] = at_time(&in_time, i, tables->factors) *
                    sat_mesh_interpolate(&mesh, windows[i].n, &in_k, k[i]);
    }
    for (int i = 0; i < points->count; i++)
        if (eta[i] < 0)
            gluons[i] *= has_large_x(grid) ? large_x_factor(&grid->glr, eta[i])
                                           : grid_has_gluon_at(grid, eta[i]);
}

DISPATCHED(find_gluons, (const GluonTables *tables, const GluonPoints *points, double *gluons),
           (tables, points, gluons))

void sat_alpha_s_gluons(const GluonTables *tables, const GluonPoints *points, double *gluons)
{
    if (tables->factors)
        find_gluons(tables, points, gluons);
    for (int i = 0; !tables->factors && i < points->count; i++)
        gluons[i] = sat_alpha_s_gluon(tables->grid, tables->area, points->x[i], points->k[i],
                                      points->mu[i]);
}
