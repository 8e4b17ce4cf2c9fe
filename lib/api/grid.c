/* The grids of satshower.h. */
#include "api/wording.h"
#include "fit/tune.h"
#include "grid/gluon.h"
#include "physics/isotope.h"
#include "solve/csrg.h"
#include "solve/glr.h"
#include "stream/reader.h"
#include "stream/writer.h"

static SatGrid *with_api_wording(SatGrid *grid, const SatError *cause, SatError *error)
{
    if (sat_tell_caller(grid != NULL, cause, error))
        sat_reword(sat_buffer_text(&grid->warnings), &grid->api_warnings);
    return grid;
}

static SatGrid *with_history(SatGrid *grid, const char *function)
{
    if (grid)
        sat_buffer_printf(&grid->history, "%s  # satshower " SAT_VERSION "\n", function);
    return grid;
}

bool sat_tune_options(const char *tune, SatGlrOptions *glr, SatCsrgOptions *csrg,
                      double *scale_factor, SatError *error)
{
    SatError cause;
    Tune loaded;
    Buffer warnings = {0};
    const bool ok = (tune || FAIL(&cause, "the tune is NULL; name one")) &&
                    sat_tune_load(tune, &loaded, NULL, &warnings, &cause);
    if (ok) {
        *glr = loaded.glr;
        *csrg = loaded.csrg;
        *scale_factor = loaded.dis.scale_factor;
    }
    sat_buffer_free(&warnings);
    return sat_tell_caller(ok, &cause, error);
}

SatGrid *sat_glr_solve(const SatGlrOptions *options, SatError *error)
{
    SatError cause;
    const bool named = options->initial != SAT_INITIAL_FILE || options->initial_file ||
                       FAIL(&cause, "initial_file is NULL; name the table");
    return with_api_wording(named ? with_history(sat_solve_glr(options, &cause), __func__) : NULL,
                            &cause, error);
}

SatGrid *sat_csrg_solve(const SatGrid *input, const SatCsrgOptions *options, SatError *error)
{
    SatError cause;
    return with_api_wording(with_history(sat_solve_csrg(input, options, &cause), __func__), &cause,
                            error);
}

SatGrid *sat_grid_load(const char *path, SatError *error)
{
    SatError cause;
    return with_api_wording(sat_read_grid(path, &cause), &cause, error);
}

/* The host's standard output is not ours to close. */
static bool check_path(const char *path, SatError *error)
{
    return (path && *path && !sat_output_is_stdout(path)) ||
           FAIL(error, "a grid is saved to a file; name one");
}

bool sat_grid_save(const SatGrid *grid, const char *path, SatError *error)
{
    SatError cause;
    Output output = {0};
    /* Nothing here writes to the grid. */
    const bool ok = check_path(path, &cause) && sat_output_open(&output, path, &cause) &&
                    sat_stream_write(&output, &(Header){.grid = (SatGrid *)grid}, NULL,
                                     &(WriteOptions){.level = LEVEL_DEFAULT}, &cause) &&
                    sat_output_commit(&output, &cause);
    sat_output_close(&output);
    return sat_tell_caller(ok, &cause, error);
}

const char *sat_grid_warnings(const SatGrid *grid)
{
    return sat_buffer_text(&grid->api_warnings);
}

SatGridRanges sat_grid_ranges(const SatGrid *grid)
{
    const SatGlrOptions *glr = &grid->glr;
    return (SatGridRanges){.eta = {log(glr->x0 / grid_largest_x(grid)), glr->eta_max},
                           .x = {grid_smallest_x(grid), grid_largest_x(grid)},
                           .k = grid_limits(grid),
                           .q = {sat_gluon_scale(grid, 0), sat_gluon_scale(grid, INFINITY)}};
}

bool sat_grid_eval(const SatGrid *grid, double eta, double q, double k, double *n, SatError *error)
{
    SatError cause;
    const bool ok = sat_grid_covers(grid, eta, q, &cause) && sat_grid_covers_k(grid, k, &cause);
    if (ok)
        *n = sat_grid_value(grid, eta, q, k);
    return sat_tell_caller(ok, &cause, error);
}

bool sat_grid_saturation_scale(const SatGrid *grid, double eta, double q, double *scale,
                               SatError *error)
{
    SatError cause;
    return sat_tell_caller(sat_grid_covers(grid, eta, q, &cause) &&
                               sat_find_saturation_scale(grid, eta, q, scale, &cause),
                           &cause, error);
}

bool sat_grid_gluon(const SatGrid *grid, double mass_number, double x, double k, double scale,
                    SatGluon *gluon, SatError *error)
{
    SatError cause;
    const bool ok =
        (!isnan(grid->glr.area) ||
         sat_check_between("mass_number", mass_number, 1, HEAVIEST_NUCLEUS, &cause)) &&
        sat_grid_covers_gluon(grid, x, k, scale, &cause) &&
        (grid->origin == ORIGIN_SOLVED || grid_is_resummed(grid) ||
         FAIL(&cause, "an imported grid has no coupling, and xG goes as 1/alpha_s; pass it through "
                      "csrg-solve"));
    if (ok) {
        const double area = sat_gluon_area(grid, mass_number);
        *gluon = (SatGluon){sat_gluon_tmd(grid, area, NAN, x, k, scale),
                            sat_alpha_s_gluon(grid, area, x, k, scale)};
    }
    return sat_tell_caller(ok, &cause, error);
}
