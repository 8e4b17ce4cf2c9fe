#include "plot/curves.h"

#include "base/number.h"
#include "plot/script.h"

#include <math.h>

/* One curve for each run of rows with the same q, and for N the same eta too. */
void sat_plot_curves(const Table *table, Buffer *script)
{
    const bool scale = table->layout == TABLE_SATURATION;
    Buffer curves = {0};
    sat_buffer_puts(script, "$data << END\n");
    for (int i = 0, count = 0; i < table->rows; i++) {
        const double *row = table_row(table, i), *before = table_row(table, max_int(i - 1, 0));
        if (i == 0 || row[COLUMN_Q] != before[COLUMN_Q] ||
            (!scale && row[COLUMN_ETA] != before[COLUMN_ETA])) {
            sat_buffer_puts(script, i ? "\n\n" : "");
            sat_buffer_printf(&curves, "%s$data index %d with linespoints", i ? ", " : "", count++);
            if (scale)
                sat_buffer_printf(&curves, row[COLUMN_Q] > 0 ? " title 'Q = %g GeV'" : " notitle",
                                  row[COLUMN_Q]);
            else
                sat_put_slice_title(row[COLUMN_ETA], row[COLUMN_Q], &curves);
        }
        sat_buffer_printf(script, "%.9g %.9g\n", row[scale ? COLUMN_ETA : table->columns - 2],
                          row[table->columns - 1]);
    }
    sat_buffer_printf(
        script, "END\n%s\nplot %s\n",
        scale ? "set xlabel eta\nset ylabel qs.' (GeV)'\nset key top left"
              : "set logscale xy\nset format y power\nset xlabel kt.' (GeV)'\nset ylabel 'N'",
        sat_buffer_text(&curves));
    sat_buffer_free(&curves);
}

bool sat_curve_points(const Source *source, Overlay *overlay, SatError *error)
{
    const Table *table = &source->table;
    const bool scale = table->layout == TABLE_SATURATION;
    overlay->look = scale
                        ? (Look){"eta", "qs.' (GeV)'", SLICES_Q, .y_symbol = "qs"}
                        : (Look){"kt.' (GeV)'", "'N'", SLICES_ETA_Q, .log_x = true, .log_y = true};
    bool ok = true;
    for (int i = 0; ok && i < table->rows; i++) {
        const double *row = table_row(table, i);
        const double x = row[scale ? COLUMN_ETA : table->columns - 2],
                     value = row[table->columns - 1];
        const Point point = {{scale ? 0 : row[COLUMN_ETA], row[COLUMN_Q]},
                             {x, x},
                             value,
                             0,
                             value,
                             .line = table_line(table, i)};
        ok = sat_overlay_add(overlay, source, point, error);
    }
    return ok;
}
