#include "solve/initial_table.h"

#include <math.h>

/* A dipole table says at which x its rapidity starts. */
static bool read_first_block(Text *text, double *x0, TabulatedCurve *curve, SatError *error)
{
    DipoleTable table;
    const bool ok = sat_dipole_table_read(text, &table, error) &&
                    sat_tabulated_from_block(text, &table, 0, curve, error);
    sat_dipole_table_free(&table);
    if (ok && fabs(*x0 / table.x0 - 1) > 1e-6)
        return FAIL(error, "%s starts at x0 = %g, not at --x0 %g; leave the option out", text->name,
                    table.x0, *x0);
    *x0 = table.x0;
    return ok;
}

bool sat_read_initial_table(SatGlrOptions *glr, TabulatedCurve *curve, SatError *error)
{
    Text text;
    bool ok = sat_text_load(&text, glr->initial_file, error);
    if (ok && glr->initial_kind == SAT_TABLE_BY_NAMES && sat_is_dipole_table(&text))
        glr->initial_kind = SAT_TABLE_DIPOLE;
    if (ok && glr->initial_kind == SAT_TABLE_DIPOLE)
        ok = read_first_block(&text, &glr->x0, curve, error);
    else if (ok)
        ok = sat_tabulated_from_table(&text, glr->initial_kind, curve, error);
    sat_text_free(&text);
    return ok;
}
