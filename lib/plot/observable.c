#include "plot/observable.h"

#include "histogram/closure_table.h"

#include <math.h>
#include <string.h>

enum { AT_LOW, AT_HIGH, AT_VALUE, AT_ERROR };

bool sat_plot_observable(const Source *source, const PlotOptions *options, Buffer *script,
                         SatError *error)
{
    const Text *text = &source->text;
    const Table *table = &source->table;
    Histogram histogram;
    const Next next = sat_table_histogram(text, table, &histogram, options->warnings, error);
    const bool known = next == NEXT_READY,
               logarithmic = known && sat_binning_is_logarithmic(&histogram.binning);
    double lowest = INFINITY;
    sat_buffer_puts(script, "$data << END\n");
    for (int i = 0; i < table->rows; i++) {
        const double *row = table_row(table, i);
        lowest = row[AT_VALUE] > 0 ? fmin(lowest, row[AT_VALUE]) : lowest;
        sat_buffer_printf(script, "%.9g %.9g %.9g %.9g %.9g\n",
                          logarithmic ? sqrt(fabs(row[AT_LOW] * row[AT_HIGH]))
                                      : (row[AT_LOW] + row[AT_HIGH]) / 2,
                          row[AT_VALUE], row[AT_LOW], row[AT_HIGH], row[AT_ERROR]);
    }
    sat_buffer_puts(script, logarithmic ? "END\nset logscale x\n" : "END\n");
    /* The error bar of a lone entry would drag a logarithmic axis down by many decades. */
    if (logarithmic && isfinite(lowest))
        sat_buffer_printf(script, "set logscale y\nset format y power\nset yrange [%g:*]\n",
                          lowest / 3);
    sat_buffer_printf(script,
                      "set autoscale xfix\nset xlabel %s\nset ylabel 'density'\n"
                      "plot $data using 1:2:3:4:($2-$5):($2+$5) with xyerrorbars notitle\n",
                      known ? histogram.binning.observable->label : "''");
    sat_histogram_free(&histogram);
    return next != NEXT_FAILED;
}

/* A table that has lost its comments takes the others' word for what it holds. */
static bool take_look(const Source *source, const Binning *binning, Look *look, SatError *error)
{
    const char *label = binning->observable->label;
    if (look->x_label && strcmp(look->x_label, label) != 0)
        return FAIL(error, "%s holds %s, and an earlier table another observable; draw them apart",
                    source->text.name, binning->observable->name);
    look->log_x = look->log_y =
        sat_binning_is_logarithmic(binning) && (!look->x_label || look->log_x);
    look->x_label = label;
    return true;
}

bool sat_observable_points(const Source *source, const PlotOptions *options, Overlay *overlay,
                           SatError *error)
{
    overlay->look.y_label = "'density'";
    overlay->look.binned = true;
    Histogram histogram;
    const Next next =
        sat_table_histogram(&source->text, &source->table, &histogram, options->warnings, error);
    bool ok = next == NEXT_NONE ||
              (next == NEXT_READY && take_look(source, &histogram.binning, &overlay->look, error));
    sat_histogram_free(&histogram);
    for (int i = 0; ok && i < source->table.rows; i++) {
        const double *row = table_row(&source->table, i);
        const Point point = {{0, 0},        {row[AT_LOW], row[AT_HIGH]},
                             row[AT_VALUE], row[AT_ERROR],
                             NAN,           .line = table_line(&source->table, i)};
        ok = sat_overlay_add(overlay, source, point, error);
    }
    return ok;
}
