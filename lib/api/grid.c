/* The grids of satshower.h. */
#include "api/errors.h"
#include "fit/tune.h"
#include "grid/gluon.h"
#include "physics/isotope.h"
#include "solve/csrg.h"
#include "solve/glr.h"
#include "stream/reader.h"
#include "stream/writer.h"

/* The members of the public structs, which are frozen. */
/* clang-format off */
#define COPY(member) to.member = from->member
#define GLR_MEMBERS \
    COPY(eta_max), COPY(constraint), COPY(alphabar), COPY(initial), COPY(initial_file), \
    COPY(initial_kind), COPY(qs2), COPY(lambda), COPY(gamma), COPY(ec), COPY(x0), COPY(cutoff), \
    COPY(uv_cutoff), COPY(accuracy), COPY(amplitude), COPY(area), COPY(initial_columns), \
    COPY(large_x), COPY(target), COPY(damping), COPY(no_fusion), COPY(coherence)
#define CSRG_MEMBERS COPY(q0), COPY(q_max), COPY(alphabar), COPY(method), COPY(momentum_loss)
/* clang-format on */

static SatGlrOptions public_glr(const GlrOptions *from)
{
    SatGlrOptions to = {0};
    GLR_MEMBERS;
    return to;
}

static SatCsrgOptions public_csrg(const CsrgOptions *from)
{
    SatCsrgOptions to = {0};
    CSRG_MEMBERS;
    return to;
}

SatGlrOptions sat_glr_defaults(void)
{
    const GlrOptions glr = sat_usual_glr();
    return public_glr(&glr);
}

SatCsrgOptions sat_csrg_defaults(void)
{
    const CsrgOptions csrg = sat_usual_csrg();
    return public_csrg(&csrg);
}

static SatGrid *with_history(SatGrid *grid, const char *function)
{
    if (grid)
        sat_buffer_printf(&grid->history, "%s  # satshower " SAT_VERSION "\n", function);
    return grid;
}

static bool fits_structs(const char *name, const Tune *tune, SatError *error)
{
    enum { FROZEN_AT_STREAM = 3 };
    SettingList list = {.use = IN_TUNES};
    sat_bind(sat_bind(&list, sat_glr_settings, &tune->glr), sat_csrg_settings, &tune->csrg);
    for (const Bound *bound = list.at; bound < list.at + list.count; bound++)
        if (bound->row->stream > FROZEN_AT_STREAM && !sat_is_usual(bound))
            return FAIL_AS(error, SAT_ERROR_VERSION,
                           "the tune %s sets %s, which the structs lack; use sat_set and sat_solve",
                           name, bound->field.name);
    return true;
}

bool sat_tune_options(const char *tune, SatGlrOptions *glr, SatCsrgOptions *csrg,
                      double *scale_factor, SatError *error)
{
    error = MAY_BE_NULL(error);
    Tune loaded;
    Buffer warnings = {0};
    const bool ok = (tune || FAIL(error, "the tune is NULL; name one")) &&
                    sat_tune_load(tune, &loaded, NULL, &warnings, error) &&
                    fits_structs(tune, &loaded, error);
    if (ok) {
        *glr = public_glr(&loaded.glr);
        *csrg = public_csrg(&loaded.csrg);
        *scale_factor = loaded.hard.dis.scale_factor;
    }
    sat_buffer_free(&warnings);
    return ok;
}

SatGrid *sat_glr_solve(const SatGlrOptions *options, SatError *error)
{
    error = MAY_BE_NULL(error);
    const SatGlrOptions *from = options;
    GlrOptions to = sat_usual_glr();
    GLR_MEMBERS;
    const bool named = to.initial != SAT_INITIAL_FILE || to.initial_file ||
                       FAIL(error, "initial_file is NULL; name the table");
    return named ? with_history(sat_solve_glr(&to, error), __func__) : NULL;
}

SatGrid *sat_csrg_solve(const SatGrid *input, const SatCsrgOptions *options, SatError *error)
{
    const SatCsrgOptions *from = options;
    CsrgOptions to = sat_usual_csrg();
    CSRG_MEMBERS;
    return with_history(sat_solve_csrg(input, &to, MAY_BE_NULL(error)), __func__);
}

SatGrid *sat_grid_load(const char *path, SatError *error)
{
    return sat_read_grid(path, MAY_BE_NULL(error));
}

/* The host's standard output is not ours to close. */
static bool check_path(const char *path, SatError *error)
{
    return (path && *path && !sat_output_is_stdout(path)) ||
           FAIL(error, "a grid is saved to a file; name one");
}

bool sat_grid_save(const SatGrid *grid, const char *path, SatError *error)
{
    error = MAY_BE_NULL(error);
    Output output = {0};
    /* Nothing here writes to the grid. */
    const bool ok = check_path(path, error) && sat_output_open(&output, path, error) &&
                    sat_stream_write(&output, &(Header){.grid = (SatGrid *)grid}, NULL,
                                     &(WriteOptions){.level = LEVEL_DEFAULT}, error) &&
                    sat_output_commit(&output, error);
    sat_output_close(&output);
    return ok;
}

const char *sat_grid_warnings(const SatGrid *grid)
{
    return sat_buffer_text(&grid->warnings);
}

SatGridRanges sat_grid_ranges(const SatGrid *grid)
{
    const GlrOptions *glr = &grid->glr;
    return (SatGridRanges){.eta = {log(glr->x0 / grid_largest_x(grid)), glr->eta_max},
                           .x = {grid_smallest_x(grid), grid_largest_x(grid)},
                           .k = grid_limits(grid),
                           .q = {sat_gluon_scale(grid, 0), sat_gluon_scale(grid, INFINITY)}};
}

bool sat_grid_eval(const SatGrid *grid, double eta, double q, double k, double *n, SatError *error)
{
    error = MAY_BE_NULL(error);
    const bool ok = sat_grid_covers(grid, eta, q, error) && sat_grid_covers_k(grid, k, error);
    if (ok)
        *n = sat_grid_value(grid, eta, q, k);
    return ok;
}

bool sat_grid_saturation_scale(const SatGrid *grid, double eta, double q, double *scale,
                               SatError *error)
{
    error = MAY_BE_NULL(error);
    return sat_grid_covers(grid, eta, q, error) &&
           sat_find_saturation_scale(grid, eta, q, scale, error);
}

bool sat_grid_gluon(const SatGrid *grid, double mass_number, double x, double k, double scale,
                    SatGluon *gluon, SatError *error)
{
    error = MAY_BE_NULL(error);
    const bool ok =
        (!isnan(grid->glr.area) ||
         sat_check_between("mass_number", mass_number, 1, HEAVIEST_NUCLEUS, error)) &&
        sat_grid_covers_gluon(grid, x, k, scale, error) &&
        (grid->origin == ORIGIN_SOLVED || grid_is_resummed(grid) ||
         FAIL(error, "an imported grid has no coupling, and xG goes as 1/alpha_s; pass it through "
                     "csrg-solve"));
    if (ok) {
        const double area = sat_gluon_area(grid, mass_number);
        *gluon = (SatGluon){sat_gluon_tmd(grid, area, NAN, x, k, scale),
                            sat_alpha_s_gluon(grid, area, x, k, scale)};
    }
    return ok;
}
