#include "solve/glr.h"

#include "solve/glr_evolve.h"
#include "solve/glr_steps.h"
#include "solve/initial.h"

#include <string.h>

bool sat_glr_solve_from(const GlrKernel *kernel, const SatGlrOptions *glr, const Spectrum *starts,
                        int layers, Solution *solution, Pool *pool, SatError *error)
{
    const Spectrum *densest = &starts[layers - 1];
    solution->mesh = *densest->mesh;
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

static bool average_overlaps(SatGrid *grid, SatError *error)
{
    const Solution *layers = &grid->by_overlap;
    Solution *mean = &grid->small_x;
    if (!sat_solution_allocate(mean, 1, layers->eta.count, &grid->pool, error))
        return false;
    memcpy(mean->eta.nodes, layers->eta.nodes, (size_t)layers->eta.count * sizeof(double));
    for (int layer = 0; layer < grid->overlaps.count; layer++) {
        const double share = grid->overlaps.area[layer] / sat_covered_area(&grid->overlaps);
        for (int i = 0; i < mean->eta.count * mean->mesh.count; i++)
            mean->values[i] += share * solution_row(layers, layer, 0)[i];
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

SatGrid *sat_solve_glr(const SatGlrOptions *options, SatError *error)
{
    SatGrid *grid = sat_grid_new(error);
    if (!grid)
        return NULL;
    grid->glr = *options;
    return sat_grid_keep_if(grid, solve(grid, error));
}
