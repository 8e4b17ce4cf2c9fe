#include "solve/csrg.h"

#include "physics/equations.h"
#include "solve/csrg_methods.h"
#include "solve/initial.h"

#include <string.h>

/* Nodes a decade, in k and in Q, that resolve the kinks at k = Q0 and k = Q. */
static const double KINK_PER_DECADE = 36;
static const double STEPS_PER_NODE = 1.4;
/* The kinks sharpen as Q0 rises above this many saturation scales. */
static const double SOFT_KINKS = 3;
/* The kink at k = Q sharpens more slowly, since the evolution itself widens the peak of N. */
static const double SOFT_TOP_KINK = 20, MAX_TOP_SHARPENING = 1.5;
static const double MAX_SHARPENING = 3;

static bool copy_input(const SatGrid *input, SatGrid *grid, SatError *error)
{
    grid->origin = input->origin;
    grid->glr = input->glr;
    grid->overlaps = input->overlaps;
    grid->tune = input->tune;
    sat_buffer_puts(&grid->history, sat_buffer_text(&input->history));
    return sat_solution_copy(&grid->small_x, &input->small_x, &grid->pool, error) &&
           (!grid_is_nuclear(input) ||
            sat_solution_copy(&grid->by_overlap, &input->by_overlap, &grid->pool, error));
}

/* The k below which the initial N holds most of its gluons: where k N peaks, doubled. */
static double peak_width(const Solution *solution)
{
    int peak = 0;
    for (int i = 1; i < solution->mesh.count; i++)
        if (solution->values[i] * solution->mesh.k[i] >
            solution->values[peak] * solution->mesh.k[peak])
            peak = i;
    return 2.5 * solution->mesh.k[peak];
}

/* For kinks that are sharper than the default ones by this factor. */
static double nodes_per_decade(const SatGrid *grid, double sharpening)
{
    const double at_q0 = pow(grid->csrg.q0 / (SOFT_KINKS * peak_width(&grid->small_x)), 0.6);
    const double for_kinks = KINK_PER_DECADE * sat_refinement(grid->glr.accuracy, 4) *
                             clamp(fmax(at_q0, sharpening), 1, MAX_SHARPENING);
    return fmax(for_kinks, sat_mesh_per_decade(&grid->small_x.mesh));
}

static int step_count(const SatGrid *grid)
{
    const double decades = log10(grid->csrg.q_max / grid->csrg.q0);
    const double per_node =
        fmax(STEPS_PER_NODE, 2 * sqrt(csrg_alphabar(&grid->csrg, grid->csrg.q0)));
    return max_int((int)ceil(decades * nodes_per_decade(grid, 1) * per_node), STENCIL_SIZE);
}

/* The mesh and the times suit the grid's own N, but the values at Q0 are those of `start`. */
static bool lay_out(SatGrid *grid, const Solution *start, SatError *error)
{
    Solution *solution = &grid->resummed;
    const double at_top =
        pow(grid->csrg.q_max / (SOFT_TOP_KINK * peak_width(&grid->small_x)), 0.25);
    const double per_decade = nodes_per_decade(grid, fmin(at_top, MAX_TOP_SHARPENING));
    const double span = csrg_time(&grid->csrg, grid->csrg.q_max);
    const int steps = step_count(grid);
    solution->has_incoherent = start->has_incoherent;
    if (!sat_mesh_init(&solution->mesh, grid_limits(grid), per_decade, &grid->pool, error) ||
        !sat_solution_allocate(solution, steps + 1, start->eta.count, &grid->pool, error))
        return false;
    for (int i = 0; i <= steps; i++)
        solution->time.nodes[i] = span * i / steps;
    memcpy(solution->eta.nodes, start->eta.nodes, (size_t)start->eta.count * sizeof(double));
    for (int i = 0; i < solution->mesh.count; i++) {
        const double k = solution->mesh.k[i];
        const Stencil stencil = sat_mesh_stencil(&start->mesh, k);
        for (int e = 0; e < solution_columns(start); e++)
            solution_row(solution, 0, e)[i] = sat_mesh_interpolate(
                &start->mesh, solution_row(start, 0, e) + stencil.first, &stencil, k);
    }
    return true;
}

static bool solve(const SatGrid *input, SatGrid *grid, SatError *error)
{
    if (grid_is_resummed(input))
        return FAIL(error, "the grid already has a Q axis; give the grid that it was made from");
    sat_buffer_puts(&grid->warnings, sat_buffer_text(&input->warnings));
    grid->inherited_warnings = grid->warnings.size;
    if (isnan(grid->csrg.alphabar) && input->origin == ORIGIN_IMPORTED)
        sat_buffer_printf(&grid->warnings,
                          "an imported grid has no coupling of its own, so alphabar is %g; choose "
                          "one with --alphabar\n",
                          input->glr.alphabar);
    if (isnan(grid->csrg.alphabar))
        grid->csrg.alphabar = input->glr.alphabar;
    return sat_csrg_check(&grid->csrg, &input->glr, error) && copy_input(input, grid, error) &&
           lay_out(grid, &grid->small_x, error) &&
           (grid->csrg.method == SAT_METHOD_EVOLVE ? sat_csrg_evolve(grid, error)
                                                   : sat_csrg_analytic(grid, error)) &&
           (sat_solution_is_finite(&grid->resummed) ||
            FAIL_AS(error, SAT_ERROR_NUMERICAL, "N overflows; lower --alphabar or --q-max"));
}

SatGrid *sat_solve_csrg(const SatGrid *input, const CsrgOptions *options, SatError *error)
{
    SatGrid *grid = sat_grid_new(error);
    if (!grid)
        return NULL;
    grid->csrg = *options;
    return sat_grid_keep_if(grid, solve(input, grid, error));
}

bool sat_csrg_propagate_nodes(SatGrid *grid, SatError *error)
{
    Solution units = {.mesh = grid->small_x.mesh};
    return sat_csrg_check(&grid->csrg, &grid->glr, error) &&
           sat_unit_solution(&units, &grid->pool, error) && lay_out(grid, &units, error) &&
           sat_csrg_evolve(grid, error);
}
