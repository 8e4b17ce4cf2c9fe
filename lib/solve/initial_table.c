#include "solve/initial_table.h"

bool sat_read_initial_table(SatGlrOptions *glr, TabulatedCurve *curve, SatError *error)
{
    Text text;
    AmplitudeTable table = {0};
    const bool ok = sat_text_load(&text, glr->initial_file, error) &&
                    sat_amplitude_table_read(&text, glr, &table, error) &&
                    sat_tabulated_init(curve, &text, &table, 0, error);
    if (ok) {
        glr->x0 = table.x0;
        sat_buffer_puts(&curve->warnings, sat_buffer_text(&table.warnings));
    }
    if (table.published)
        glr->initial_kind = SAT_TABLE_DIPOLE;
    sat_amplitude_table_free(&table);
    sat_text_free(&text);
    return ok;
}
