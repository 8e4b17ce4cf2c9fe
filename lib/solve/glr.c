#include "solve/glr.h"

#include "solve/glr_evolve.h"
#include "solve/glr_steps.h"
#include "solve/initial.h"

#include <string.h>

bool sat_glr_solve_from(const GlrKernel *kernel, const GlrOptions *glr, const Spectrum *starts,
                        int layers, Solution *solution, Pool *pool, SatError *error)
{
    const Spectrum *densest = &starts[layers - 1];
    *solution = (Solution){.mesh = *densest->mesh};
    if (!sat_solution_allocate(solution, layers, sat_glr_steps(glr, densest, NULL), pool, error))
        return false;
    sat_glr_steps(glr, densest, solution->eta.nodes);
    for (int layer = 0; layer < layers; layer++) {
        Solution one = *solution;
        one.values = solution_row(solution, layer, 0);
        solution->time.nodes[layer] = layer;
        memcpy(one.values, starts[layer].n, (size_t)one.mesh.count * sizeof(double));
        if (one.eta.count > 1 && !sat_glr_evolve(kernel, glr, &one, error))
            return false;
    }
    return sat_solution_is_finite(solution) ||
           FAIL_AS(error, SAT_ERROR_NUMERICAL, "N is not finite; check the initial condition");
}

/* The mean over the covered area, with full coherence and, if that can fade, with none. */
static bool average_overlaps(SatGrid *grid, SatError *error)
{
    const Solution *layers = &grid->by_overlap;
    Solution *mean = &grid->small_x;
    mean->mesh = layers->mesh;
    mean->has_incoherent = sat_coherence_slope(&grid->glr) > 0;
    if (!sat_solution_allocate(mean, 1, layers->eta.count, &grid->pool, error))
        return false;
    memcpy(mean->eta.nodes, layers->eta.nodes, (size_t)layers->eta.count * sizeof(double));
    for (int singly = 0; singly <= mean->has_incoherent; singly++)
        for (int layer = 0; layer < grid->overlaps.count; layer++) {
            const double share = sat_layer_area(&grid->overlaps, &grid->glr, layer, 1 - singly) /
                                 sat_covered_area(&grid->overlaps);
            double *sum = solution_row(mean, 0, singly * mean->eta.count);
            for (int i = 0; i < mean->eta.count * mean->mesh.count; i++)
                sum[i] += share * solution_row(layers, layer, 0)[i];
        }
    return true;
}

static bool solve(SatGrid *grid, SatError *error)
{
    Pool pool = {0};
    Spectrum *starts = POOL_NEW(&pool, Spectrum, MAX_OVERLAPS);
    GlrKernel kernel = {0};
    const bool nuclear = grid_is_nuclear(grid);
    const bool ok =
        sat_pool_ok(&pool, error) && sat_initial_condition(grid, starts, error) &&
        (grid->glr.eta_max == 0 ||
         sat_glr_kernel_init(&kernel, &grid->glr, &grid->small_x.mesh, error)) &&
        sat_glr_solve_from(&kernel, &grid->glr, starts, grid_layers(grid),
                           nuclear ? &grid->by_overlap : &grid->small_x, &grid->pool, error) &&
        (!nuclear || average_overlaps(grid, error));
    if (ok)
        sat_warn_if_negative(grid);
    sat_glr_kernel_free(&kernel);
    sat_pool_free(&pool);
    return ok;
}

SatGrid *sat_solve_glr(const GlrOptions *options, SatError *error)
{
    SatGrid *grid = sat_grid_new(error);
    if (!grid)
        return NULL;
    grid->glr = *options;
    return sat_grid_keep_if(grid, solve(grid, error));
}

static bool take_layers(const SatGrid *heavier, SatGrid *grid, SatError *error)
{
    const bool nuclear = grid_is_nuclear(grid);
    if (!sat_target_check(&grid->glr, error) ||
        (nuclear && !sat_overlaps_init(&grid->overlaps, &grid->glr, error)))
        return false;
    if (!grid_is_nuclear(heavier) || grid_layers(grid) > grid_layers(heavier))
        return FAIL(error,
                    "the grid lacks the layers of mass number %d; solve for the heaviest target",
                    grid->glr.target);
    Solution layers = heavier->by_overlap;
    layers.time.count = grid_layers(grid);
    return sat_solution_copy(nuclear ? &grid->by_overlap : &grid->small_x, &layers, &grid->pool,
                             error) &&
           (!nuclear || average_overlaps(grid, error));
}

SatGrid *sat_lighter_target(const SatGrid *heavier, int target, SatError *error)
{
    SatGrid *grid = sat_grid_new(error);
    if (!grid)
        return NULL;
    grid->glr = heavier->glr;
    grid->glr.target = target;
    grid->tune = heavier->tune;
    return sat_grid_keep_if(grid, take_layers(heavier, grid, error));
}
