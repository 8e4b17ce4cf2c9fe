#include "solve/import.h"

#include "physics/options.h"
#include "solve/initial.h"

/* The first block is the sharpest, and so sets the mesh. */
static bool start_grid(const Amplitude *amplitude, const TabulatedCurve *curve, int blocks,
                       SatGrid *grid, SatError *error)
{
    Spectrum spectrum;
    sat_tabulated_warn(curve, trusted_range(&grid->glr), &grid->warnings);
    return sat_fit_mesh(amplitude, grid, &spectrum, error) &&
           sat_solution_allocate(&grid->small_x, 1, blocks, &grid->pool, error);
}

static bool transform_blocks(const Text *text, const DipoleTable *table, SatGrid *grid,
                             SatError *error)
{
    const DipoleBlock *blocks = BUFFER_ITEMS(&table->blocks, const DipoleBlock);
    const int count = BUFFER_COUNT(&table->blocks, DipoleBlock);
    grid->glr.x0 = table->x0;
    grid->glr.eta_max = blocks[count - 1].rapidity;
    if (grid->glr.eta_max > MAX_ETA)
        return FAIL_AT(error, text, blocks[count - 1].line, "Y = %g is beyond the limit of %g",
                       grid->glr.eta_max, MAX_ETA);
    if (!sat_glr_check(&grid->glr, error))
        return false;
    TabulatedCurve curve;
    Amplitude amplitude;
    sat_amplitude_init(&amplitude, sat_tabulated_curve(&curve), true, grid->glr.cutoff);
    bool ok = true;
    for (int i = 0; ok && i < count; i++) {
        ok = sat_tabulated_from_block(text, table, i, &curve, error) &&
             (i > 0 || start_grid(&amplitude, &curve, count, grid, error));
        if (ok) {
            grid->small_x.eta.nodes[i] = blocks[i].rapidity;
            sat_amplitude_fill(&amplitude, &grid->small_x.mesh, solution_row(&grid->small_x, 0, i));
            grid->table_checksum = (uint32_t)(grid->table_checksum * 31 + curve.checksum);
        }
        sat_tabulated_free(&curve);
    }
    return ok && (sat_solution_is_finite(&grid->small_x) ||
                  FAIL(error, "%s has no finite transform; check its values", text->name));
}

SatGrid *sat_grid_import(const char *path, const SatGlrOptions *options, SatError *error)
{
    SatGrid *grid = sat_grid_new(error);
    if (!grid)
        return NULL;
    grid->origin = ORIGIN_IMPORTED;
    grid->glr = *options;
    grid->glr.initial = SAT_INITIAL_FILE;
    sat_settle_amplitude(&grid->glr, true);
    Text text;
    DipoleTable table = {0};
    const bool ok = sat_text_load(&text, path, error) &&
                    sat_dipole_table_read(&text, &table, error) &&
                    transform_blocks(&text, &table, grid, error);
    if (ok)
        sat_warn_if_negative(grid);
    sat_dipole_table_free(&table);
    sat_text_free(&text);
    return sat_grid_keep_if(grid, ok);
}
