#include "process/pair_cuts.h"

bool sat_pair_check(const Process *process, const ProcessOptions *options, SatError *error)
{
    const PairModel *model = process->model;
    return sat_check_between("--pt", options->pt.low, model->smallest_pt, 1e9, error);
}

double sat_least_transverse_mass2(const ProcessOptions *cuts, double mass)
{
    return square(cuts->qt.low) + 4 * (square(cuts->pt.low) + square(mass));
}

/* Of the events with x_g up to `x`. */
static double largest_pair_mass2(const ProcessOptions *cuts, double x)
{
    return fmax(x * cuts->y.high * sat_beam_invariant(cuts->collision.beams) - cuts->q2.low -
                    square(cuts->qt.low),
                0);
}

static double largest_scale(const PairModel *model, const ProcessOptions *cuts, double x)
{
    return cuts->dis.scale_factor * model->scale(cuts->q2.low, largest_pair_mass2(cuts, x));
}

bool sat_pair_reach(const Process *process, const ProcessOptions *cuts, const SatGrid *grid,
                    CascadeReach *reach, SatError *error)
{
    const Beams beams = cuts->collision.beams;
    const double invariant = cuts->y.high * sat_beam_invariant(beams);
    const double least_x =
        (cuts->q2.low + sat_least_transverse_mass2(cuts, cuts->collision.light_mass)) / invariant;
    if (!(cuts->q2.low / invariant < cuts->x.high))
        return FAIL(error,
                    "no phase space is left: these cuts need x >= %.3g at %gx%g; raise the beam "
                    "energies, lower --q2, or raise --x on a grid of --tune eic",
                    cuts->q2.low / invariant, beams.lepton, beams.nucleon);
    if (!(least_x < grid_largest_x(grid)))
        return FAIL(error,
                    "no phase space is left: these cuts need x_g >= %.3g at %gx%g, above %s%g; "
                    "lower --pt or --q2, or raise the beam energies",
                    least_x, beams.lepton, beams.nucleon,
                    has_large_x(grid) ? "" : "x0 = ", grid_largest_x(grid));
    *reach = (CascadeReach){fmax(log(grid->glr.x0 / fmax(least_x, cuts->x.low)), 0),
                            largest_scale(process->model, cuts, grid_largest_x(grid))};
    return true;
}

static void advise(const SatGrid *grid, double eta, double k, double scale, Buffer *advice)
{
    const bool resummed = grid_is_resummed(grid), imported = grid->origin == ORIGIN_IMPORTED;
    const double eta_max = fmax(ceil(10 * eta) / 10, grid->glr.eta_max);
    const double q_max = resummed ? fmax(ceil(scale), grid->csrg.q_max) : 0;
    const double uv_cutoff = fmax(fmax(ceil(k), q_max), grid->glr.uv_cutoff);
    if (eta_max > (imported ? grid->glr.eta_max : MAX_ETA) || uv_cutoff > MAX_UV_CUTOFF)
        return;
    sat_buffer_puts(advice, ", or use");
    if (imported && uv_cutoff > grid->glr.uv_cutoff)
        sat_buffer_printf(advice, " grid-import --uv-cutoff %.10g%s", uv_cutoff,
                          resummed ? " |" : "");
    else if (eta_max > grid->glr.eta_max || uv_cutoff > grid->glr.uv_cutoff)
        sat_buffer_printf(advice, " glr-solve --eta-max %.10g --uv-cutoff %.10g%s", eta_max,
                          uv_cutoff, resummed ? " |" : "");
    if (resummed)
        sat_buffer_printf(advice, " csrg-solve --q0 %.10g --q-max %.10g", grid->csrg.q0, q_max);
}

/* Above x0 the gluon is an extension anyway, so there a scale may be held at the grid's top. */
bool sat_grid_covers_cuts(const Process *process, const ProcessOptions *cuts, const SatGrid *grid,
                          SatError *error)
{
    CascadeReach reach;
    if (!sat_pair_reach(process, cuts, grid, &reach, error))
        return false;
    const bool inclusive = process->inclusive;
    const double k =
        inclusive ? 0 : fmin(cuts->qt.high, sqrt(largest_pair_mass2(cuts, grid->glr.x0)));
    const double scale = inclusive ? 0 : largest_scale(process->model, cuts, grid->glr.x0);
    if (reach.eta <= grid->glr.eta_max && k <= grid->glr.uv_cutoff &&
        (!grid_is_resummed(grid) || scale <= grid->csrg.q_max))
        return true;
    Buffer advice = {0};
    sat_buffer_printf(&advice,
                      inclusive ? "eta = %.3g" : "eta = %.3g, k = %.3g and a scale of %.3g",
                      reach.eta, k, scale);
    sat_buffer_puts(&advice, "; tighten them");
    advise(grid, reach.eta, k, scale, &advice);
    sat_error_raise(error, SAT_ERROR_OFF_GRID, "these cuts reach off the grid, to %s",
                    sat_buffer_text(&advice));
    sat_buffer_free(&advice);
    return false;
}
