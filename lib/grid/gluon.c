#include "grid/gluon.h"

#include "physics/equations.h"

#include <string.h>

double sat_gluon_area(const SatGrid *grid, double mass_number)
{
    if (grid_is_nuclear(grid))
        return sat_covered_area(&grid->overlaps) / MILLIBARN_GEV2;
    return isnan(grid->glr.area) ? transverse_area(mass_number) : grid->glr.area / MILLIBARN_GEV2;
}

double sat_gluon_scale(const SatGrid *grid, double mu)
{
    return grid_is_resummed(grid) ? clamp(mu, grid->csrg.q0, grid->csrg.q_max) : 0;
}

bool sat_grid_covers_gluon(const SatGrid *grid, double x, double k, double mu, SatError *error)
{
    return sat_check_between("the scale", mu, 0, INFINITY, error) &&
           sat_grid_covers(grid, log(grid->glr.x0 / x),
                           grid_is_resummed(grid) ? fmax(mu, grid->csrg.q0) : 0, error) &&
           sat_grid_covers_k(grid, k, error);
}

static bool is_analytic(const SatGrid *grid)
{
    return grid_is_resummed(grid) && grid->csrg.method == SAT_METHOD_ANALYTIC;
}

/* The CS-RG equation's beta0 term lets N grow as 1/alpha_s. The hard process's coupling cancels
 * that, so the resummation moves k and adds no gluons. */
static double coupling_ratio(const SatGrid *grid, double mu)
{
    return grid_is_resummed(grid) && !is_analytic(grid)
               ? csrg_coupling_ratio(&grid->csrg, sat_gluon_scale(grid, mu))
               : 1;
}

/* A quark dipole scatters half as strongly as a gluon dipole on the same gluons. */
double sat_gluon_factor(const SatGrid *grid, double area, double mu)
{
    const double colour = grid->glr.amplitude == SAT_AMPLITUDE_QUARK ? 2 : 1;
    return colour * N_COLOURS * area / (2 * M_PI * M_PI * M_PI) * coupling_ratio(grid, mu);
}

double sat_momentum_loss(const SatGrid *grid, double mu)
{
    return grid_is_resummed(grid) ? csrg_momentum_loss(&grid->csrg, sat_gluon_scale(grid, mu)) : 0;
}

double sat_gluon_eta(const SatGrid *grid, double x, double mu)
{
    return log(grid->glr.x0 / x) - sat_momentum_loss(grid, mu);
}

double sat_alpha_s_gluon(const SatGrid *grid, double area, double x, double k, double mu)
{
    const double eta = sat_gluon_eta(grid, x, mu);
    return grid_has_gluon_at(grid, eta)
               ? sat_gluon_factor(grid, area, mu) *
                     sat_grid_value(grid, eta, sat_gluon_scale(grid, mu), k)
               : 0;
}

double sat_gluon_tmd(const SatGrid *grid, double area, double alpha_s, double x, double k,
                     double mu)
{
    if (isnan(alpha_s))
        alpha_s =
            alpha_s_of(!grid_is_resummed(grid) ? undamped_alphabar(&grid->glr, k * k)
                       : is_analytic(grid) ? csrg_alphabar(&grid->csrg, sat_gluon_scale(grid, mu))
                                           : csrg_alphabar(&grid->csrg, grid->csrg.q0));
    return sat_alpha_s_gluon(grid, area, x, k, mu) / (alpha_s * coupling_ratio(grid, mu));
}

static bool needs_own_area(const SatGrid *grid)
{
    return grid->origin == ORIGIN_IMPORTED || grid->glr.amplitude != SAT_AMPLITUDE_DEFAULT;
}

void sat_gluon_warnings(const SatGrid *grid, double mass_number, Buffer *warnings)
{
    if (grid->origin == ORIGIN_IMPORTED && grid->glr.amplitude == SAT_AMPLITUDE_DEFAULT)
        sat_buffer_puts(warnings, "satshower 1.0.0 imported this table as a gluon dipole's, which "
                                  "halves the gluon of a published fit; import it again\n");
    if (isnan(grid->glr.area) && needs_own_area(grid))
        sat_buffer_printf(
            warnings,
            "the grid has no area, so the gluon is scaled to the %.4g mb of mass number %g; "
            "a published fit has its own, sigma_0/2: make the grid with --area\n",
            transverse_area(mass_number) * MILLIBARN_GEV2, mass_number);
    if (strstr(grid->tune.lines, TUNE_PREFIX "model=kt\n") && !grid_is_resummed(grid))
        sat_buffer_puts(warnings, "the tune was fitted with the k_t resummation, which this grid "
                                  "lacks; pass it through csrg-solve\n");
    if (is_analytic(grid))
        sat_buffer_puts(
            warnings,
            "in a grid of --method analytic the coupling's running depends on b, and is left "
            "in N, so the gluon's size is not right; use --method evolve\n");
}

void sat_nucleon_gluon_warnings(const SatGrid *grid, DisModel model, double mass_number,
                                Buffer *warnings)
{
    sat_gluon_warnings(grid, mass_number, warnings);
    if (isnan(grid->glr.area) && !needs_own_area(grid))
        sat_buffer_printf(warnings,
                          "the grid has no area, so each nucleon gets the %.3g mb of mass number "
                          "%g; make the grid with --area or --tune\n",
                          transverse_area(mass_number) / mass_number * MILLIBARN_GEV2, mass_number);
    Word tuned;
    if (sat_find_value(grid->tune.lines, TUNE_PREFIX "model", &tuned) &&
        strcmp(tuned.text, sat_model_names[model]) != 0)
        sat_buffer_printf(
            warnings,
            "the tune was fitted with --model %s, and does not describe the data with this one\n",
            tuned.text);
}
