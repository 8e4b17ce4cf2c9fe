#include "grid/grid.h"

#include "base/simd.h"
#include "physics/equations.h"

#include <stdlib.h>
#include <string.h>

enum { BISECTIONS = 50 };

/* A value typed from ten printed digits still counts as the grid's edge. */
static const double EDGE_TOLERANCE = 1e-9;

SatGrid *sat_grid_new(SatError *error)
{
    SatGrid *grid = calloc(1, sizeof *grid);
    if (!grid)
        (void)FAIL_MEMORY(error);
    return grid;
}

void sat_grid_free(SatGrid *grid)
{
    if (!grid)
        return;
    sat_buffer_free(&grid->history);
    sat_buffer_free(&grid->warnings);
    sat_pool_free(&grid->pool);
    free(grid);
}

SatGrid *sat_grid_keep_if(SatGrid *grid, bool ok)
{
    if (!ok)
        sat_grid_free(grid);
    return ok ? grid : NULL;
}

bool sat_solution_allocate(Solution *solution, int time_count, int eta_count, Pool *pool,
                           SatError *error)
{
    const double values =
        (double)time_count * eta_count * (1 + solution->has_incoherent) * solution->mesh.count;
    if (values > MAX_SOLUTION_VALUES || max_int(time_count, eta_count) > MAX_AXIS_NODES)
        return FAIL(error,
                    "a grid of %d x %d x %d values is beyond the limit of %d, with %d on an axis; "
                    "narrow the ranges or loosen --accuracy",
                    time_count, eta_count, solution->mesh.count, MAX_SOLUTION_VALUES,
                    MAX_AXIS_NODES);
    solution->time = (Axis){time_count, POOL_NEW(pool, double, time_count)};
    solution->eta = (Axis){eta_count, POOL_NEW(pool, double, eta_count)};
    solution->values = POOL_NEW(pool, double, values + DOUBLES_IN_VECTOR);
    return sat_pool_ok(pool, error);
}

bool sat_unit_solution(Solution *solution, Pool *pool, SatError *error)
{
    const bool ok = sat_solution_allocate(solution, 1, solution->mesh.count, pool, error);
    for (int i = 0; ok && i < solution->mesh.count; i++)
        solution_row(solution, 0, i)[i] = 1;
    return ok;
}

bool sat_solution_copy(Solution *to, const Solution *from, Pool *pool, SatError *error)
{
    to->mesh = from->mesh;
    to->has_incoherent = from->has_incoherent;
    if (!sat_mesh_place_nodes(&to->mesh, pool, error) ||
        !sat_solution_allocate(to, from->time.count, from->eta.count, pool, error))
        return false;
    memcpy(to->time.nodes, from->time.nodes, (size_t)from->time.count * sizeof(double));
    memcpy(to->eta.nodes, from->eta.nodes, (size_t)from->eta.count * sizeof(double));
    memcpy(to->values, from->values, solution_size(from) * sizeof(double));
    return true;
}

bool sat_solution_is_finite(const Solution *solution)
{
    bool finite = true;
    for (size_t i = 0; i < solution_size(solution); i++)
        finite &= isfinite(solution->values[i]) != 0;
    return finite;
}

static bool within(double value, double low, double high)
{
    return value >= low * (1 - EDGE_TOLERANCE) && value <= high * (1 + EDGE_TOLERANCE);
}

bool sat_grid_covers(const SatGrid *grid, double eta, double q, SatError *error)
{
    if (eta < 0 && has_large_x(grid) && eta < log(grid->glr.x0) - EDGE_TOLERANCE)
        return FAIL_AS(error, SAT_ERROR_OFF_GRID,
                       "eta = %.10g is at x above 1; give at least %.10g", eta, log(grid->glr.x0));
    if (!(eta < 0 && has_large_x(grid)) && !within(eta, 0, grid->glr.eta_max))
        return FAIL_AS(error, SAT_ERROR_OFF_GRID,
                       "eta = %.10g is off the grid, which has 0 to %.10g%s", eta,
                       grid->glr.eta_max,
                       eta < 0 ? "; make it with --large-x"
                       : eta > 0 && eta <= MAX_ETA && grid->origin == ORIGIN_SOLVED
                           ? "; raise glr-solve's --eta-max"
                           : "");
    if (q != 0 && !grid_is_resummed(grid))
        return FAIL_AS(error, SAT_ERROR_OFF_GRID,
                       "Q = %g is off the grid, which has no Q axis; pass it through csrg-solve",
                       q);
    if (q != 0 && !within(q, grid->csrg.q0, grid->csrg.q_max))
        return FAIL_AS(
            error, SAT_ERROR_OFF_GRID,
            "Q = %.10g is off the grid, which has %.10g to %.10g; change csrg-solve's %s", q,
            grid->csrg.q0, grid->csrg.q_max, q < grid->csrg.q0 ? "--q0" : "--q-max");
    return true;
}

bool sat_grid_covers_k(const SatGrid *grid, double k, SatError *error)
{
    return within(k, grid->glr.cutoff, grid->glr.uv_cutoff) ||
           FAIL_AS(error, SAT_ERROR_OFF_GRID,
                   "k = %.10g is off the grid, which has %.10g to %.10g; change its %s", k,
                   grid->glr.cutoff, grid->glr.uv_cutoff,
                   k < grid->glr.cutoff ? "--cutoff" : "--uv-cutoff");
}

static const Solution *solution_at(const SatGrid *grid, double q)
{
    return q == 0 ? &grid->small_x : &grid->resummed;
}

/* Fills n[first] to n[first + count - 1]. */
ALWAYS_INLINE void combine_rows(const Solution *solution, const Stencil *in_time,
                                const Stencil *in_eta, int first, int count, double *restrict n)
{
    n += first;
    for (int i = 0; i < count; i++)
        n[i] = 0;
    for (int t = 0; t < in_time->count; t++)
        for (int e = 0; e < in_eta->count; e++) {
            const double weight = in_time->weight[t] * in_eta->weight[e];
            const double *row =
                solution_row(solution, in_time->first + t, in_eta->first + e) + first;
            for (int i = 0; i < count; i++)
                n[i] += weight * row[i];
        }
}

Stencil sat_eta_stencil(const GlrOptions *glr, const Axis *etas, double eta)
{
    if (eta < 0)
        return (Stencil){0, 1, {isnan(glr->large_x) ? 1 : large_x_factor(glr, eta)}};
    return sat_axis_stencil(etas, STENCIL_SIZE, eta);
}

ALWAYS_INLINE void collapse(const SatGrid *grid, double eta, double coherence, double q, int first,
                            int count, double *n)
{
    const Solution *solution = solution_at(grid, q);
    Stencil in_eta = sat_eta_stencil(&grid->glr, &solution->eta, eta);
    const Stencil in_time =
        sat_axis_stencil(&solution->time, STENCIL_SIZE, q == 0 ? 0 : csrg_time(&grid->csrg, q));
    combine_rows(solution, &in_time, &in_eta, first, count, n);
    if (!solution->has_incoherent)
        return;
    double singly[MAX_MESH_NODES];
    in_eta.first += solution->eta.count;
    combine_rows(solution, &in_time, &in_eta, first, count, singly);
    for (int i = first; i < first + count; i++)
        n[i] = coherence * n[i] + (1 - coherence) * singly[i];
}

void sat_layer_spectrum(const SatGrid *grid, int layer, double eta, Spectrum *spectrum)
{
    const Solution *solution = grid_is_nuclear(grid) ? &grid->by_overlap : &grid->small_x;
    const Stencil in_eta = sat_eta_stencil(&grid->glr, &solution->eta, eta);
    spectrum->mesh = &solution->mesh;
    combine_rows(solution, &(Stencil){layer, 1, {1}}, &in_eta, 0, solution->mesh.count,
                 spectrum->n);
}

double sat_layer_weight(const SatGrid *grid, int layer, double eta)
{
    return grid_is_nuclear(grid) ? sat_layer_area(&grid->overlaps, &grid->glr, layer,
                                                  sat_coherence_at(&grid->glr, eta))
                                 : 1;
}

void sat_spectrum_at_coherence(const SatGrid *grid, double eta, double coherence, double q,
                               Spectrum *spectrum)
{
    spectrum->mesh = &solution_at(grid, q)->mesh;
    collapse(grid, eta, coherence, q, 0, spectrum->mesh->count, spectrum->n);
}

void sat_grid_spectrum(const SatGrid *grid, double eta, double q, Spectrum *spectrum)
{
    sat_spectrum_at_coherence(grid, eta, sat_coherence_at(&grid->glr, eta), q, spectrum);
}

double sat_grid_value(const SatGrid *grid, double eta, double q, double k)
{
    const Mesh *mesh = &solution_at(grid, q)->mesh;
    k = clamp(k, mesh->limits.low, mesh->limits.high);
    const Stencil stencil = sat_mesh_stencil(mesh, k);
    double n[MAX_MESH_NODES];
    collapse(grid, eta, sat_coherence_at(&grid->glr, eta), q, stencil.first, STENCIL_SIZE, n);
    return sat_mesh_interpolate(mesh, n + stencil.first, &stencil, k);
}

double sat_saturation_scale(const SatGrid *grid, double eta, double q)
{
    Spectrum spectrum = {0};
    sat_grid_spectrum(grid, eta, q, &spectrum);
    const Mesh *mesh = spectrum.mesh;
    int last = -1;
    for (int i = 0; i < mesh->count; i++)
        last = spectrum.n[i] >= SATURATION_LEVEL ? i : last;
    if (last < 0)
        return 0;
    SatRange bracket = {mesh->k[last], mesh->k[min_int(last + 1, mesh->count - 1)]};
    for (int i = 0; i < BISECTIONS; i++) {
        const double k = (bracket.low + bracket.high) / 2;
        *(sat_mesh_value(mesh, spectrum.n, k) >= SATURATION_LEVEL ? &bracket.low : &bracket.high) =
            k;
    }
    return bracket.low;
}

bool sat_find_saturation_scale(const SatGrid *grid, double eta, double q, double *scale,
                               SatError *error)
{
    *scale = sat_saturation_scale(grid, eta, q);
    return (*scale > 0 && *scale < grid->glr.uv_cutoff) ||
           FAIL_AS(error, SAT_ERROR_OFF_GRID,
                   "N does not fall through %g between the cutoffs at eta = %g; widen them",
                   SATURATION_LEVEL, eta);
}

/* Where the row first crosses zero on its way below the noise; infinity if it does not. Noise is
 * measured against the peak of k^2 N. */
static double first_zero(const Mesh *mesh, const double *n, double noise)
{
    double peak = 0, zero = mesh->k[0];
    for (int i = 0; i < mesh->count; i++) {
        const double k2_n = n[i] * square(mesh->k[i]);
        if (i > 0 && n[i] < 0 && n[i - 1] >= 0) {
            const double before = n[i - 1] * square(mesh->k[i - 1]);
            zero = mesh->k[i - 1] + (mesh->k[i] - mesh->k[i - 1]) * before / (before - k2_n);
        }
        if (k2_n < -noise * peak)
            return zero;
        peak = k2_n > peak ? k2_n : peak;
    }
    return INFINITY;
}

/* Our equations keep N positive, so only what was put in can be truly negative. */
bool sat_grid_turns_negative(const SatGrid *grid, SatRange etas, double *eta, double *k)
{
    const Solution *solution = &grid->small_x;
    const bool solved = grid->origin == ORIGIN_SOLVED;
    const int first = solved ? 0 : sat_axis_find(&solution->eta, etas.low);
    *k = INFINITY;
    for (int e = first; e == first || (!solved && e < solution->eta.count &&
                                       solution->eta.nodes[e - 1] < etas.high);
         e++) {
        const double zero =
            first_zero(&solution->mesh, solution_row(solution, 0, e), grid->glr.accuracy);
        if (zero < *k) {
            *k = zero;
            *eta = solution->eta.nodes[e];
        }
    }
    return isfinite(*k);
}

double sat_cutoff_below(double k)
{
    const double unit = pow(10, floor(log10(k)) - 1);
    return unit * floor(0.98 * k / unit);
}
