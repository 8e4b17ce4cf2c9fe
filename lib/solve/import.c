#include "solve/import.h"

#include "physics/options.h"
#include "solve/initial.h"

#include <math.h>

/* A table in k has the form of our own N, and so is a gluon's. The grid says so outright, since
 * an import with the default is one of version 1.0.0. */
static bool settle_options(const Text *text, const AmplitudeTable *table, SatGrid *grid,
                           SatError *error)
{
    GlrOptions *glr = &grid->glr;
    const RapidityBlock *last = &BUFFER_ITEMS(
        &table->blocks, const RapidityBlock)[BUFFER_COUNT(&table->blocks, RapidityBlock) - 1];
    if (table->is_histogram)
        return FAIL(error,
                    "%s is no dipole table, but means over the bins of kt-hist; for N at points, "
                    "use grid-eval",
                    text->name);
    sat_buffer_puts(&grid->warnings, sat_buffer_text(&table->warnings));
    glr->initial = SAT_INITIAL_FILE;
    glr->initial_columns = NULL; /* the caller's string may not last */
    if (!table->published && glr->amplitude == SAT_AMPLITUDE_DEFAULT) {
        glr->amplitude = SAT_AMPLITUDE_GLUON;
        if (table->is_dipole)
            sat_buffer_puts(&grid->warnings,
                            "a table in r with one rapidity is taken for a gluon dipole's; if it "
                            "is part of a published fit, give --amplitude quark\n");
    }
    sat_settle_amplitude(glr, true);
    glr->x0 = isnan(table->x0) ? DEFAULT_X0 : table->x0;
    if (isnan(table->x0))
        sat_buffer_printf(
            &grid->warnings,
            "the table does not say at which x it starts, so x0 is %g; --x0 sets it\n", glr->x0);
    glr->eta_max = last->rapidity;
    if (glr->eta_max > MAX_ETA)
        return FAIL_AT(error, text, last->line, "Y = %g is beyond the limit of %g", glr->eta_max,
                       MAX_ETA);
    return sat_glr_check(glr, error);
}

/* The first block is the sharpest, and so sets the mesh. */
static bool start_grid(const Amplitude *amplitude, int blocks, SatGrid *grid, SatError *error)
{
    Spectrum spectrum;
    return sat_choose_mesh(amplitude, grid, &spectrum, error) &&
           sat_solution_allocate(&grid->small_x, 1, blocks, &grid->pool, error);
}

/* Returns whether there was cause. */
static bool warn_of_ends(const TabulatedCurve *curve, double eta, SatGrid *grid)
{
    Buffer lines = {0}, place = {0};
    sat_tabulated_warn(curve, trusted_range(&grid->glr), &lines);
    if (eta > 0)
        sat_buffer_printf(&place, "at eta = %g, and perhaps above, ", eta);
    sat_buffer_add_lines(&grid->warnings, sat_buffer_text(&place), sat_buffer_text(&lines));
    const bool warned = lines.size > 0;
    sat_buffer_free(&lines);
    sat_buffer_free(&place);
    return warned;
}

static bool transform_blocks(const Text *text, const AmplitudeTable *table, SatGrid *grid,
                             SatError *error)
{
    const RapidityBlock *blocks = BUFFER_ITEMS(&table->blocks, const RapidityBlock);
    const int count = BUFFER_COUNT(&table->blocks, RapidityBlock);
    TabulatedCurve curve = {0};
    Amplitude amplitude;
    sat_amplitude_init(&amplitude, sat_tabulated_curve(&curve), table->is_dipole, grid->glr.cutoff);
    bool ok = true, warned = false;
    for (int i = 0; ok && i < count; i++) {
        ok = sat_tabulated_init(&curve, text, table, i, error) &&
             (i > 0 || start_grid(&amplitude, count, grid, error));
        if (ok) {
            warned = warned || warn_of_ends(&curve, blocks[i].rapidity, grid);
            grid->small_x.eta.nodes[i] = blocks[i].rapidity;
            sat_amplitude_fill(&amplitude, &grid->small_x.mesh, solution_row(&grid->small_x, 0, i));
            grid->glr.table_checksum = (uint32_t)(grid->glr.table_checksum * 31 + curve.checksum);
        }
        sat_tabulated_free(&curve);
    }
    return ok && (sat_solution_is_finite(&grid->small_x) ||
                  FAIL(error, "%s has no finite transform; check its values", text->name));
}

SatGrid *sat_grid_import(const char *path, const GlrOptions *options, SatError *error)
{
    SatGrid *grid = sat_grid_new(error);
    if (!grid)
        return NULL;
    grid->origin = ORIGIN_IMPORTED;
    grid->glr = *options;
    Text text;
    AmplitudeTable table = {0};
    const bool ok = sat_text_load(&text, path, error) &&
                    sat_amplitude_table_read(&text, options, &table, error) &&
                    settle_options(&text, &table, grid, error) &&
                    transform_blocks(&text, &table, grid, error);
    if (ok)
        sat_warn_if_negative(grid);
    sat_amplitude_table_free(&table);
    sat_text_free(&text);
    return sat_grid_keep_if(grid, ok);
}
