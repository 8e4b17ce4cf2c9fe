#include "plot/plot.h"

#include "base/number.h"
#include "histogram/closure_table.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* An export of cascades can be any size, and only one of them is drawn. */
enum { TABLE_START = 1 << 24 };

static const struct {
    const char *ending, *terminal;
} PICTURES[] = {
    {".png", "pngcairo size 1000,850 font 'sans,14' linewidth 1.5"},
    {".pdf", "pdfcairo size 14cm,12cm font 'sans,11'"},
    {".svg", "svg size 700,600 font 'sans,14' background 'white'"},
};

/* Okabe and Ito's colours, which stay apart for colour-blind readers. */
static const char *const COLOURS[] = {"0072B2", "D55E00", "009E73", "CC79A7",
                                      "E69F00", "56B4E9", "000000"};

static bool put_terminal(const char *picture, Buffer *script, SatError *error)
{
    const char *ending = picture ? strrchr(picture, '.') : NULL;
    const char *terminal = picture ? NULL : "dumb size 100,44 noenhanced";
    for (int i = 0; ending && i < COUNT_OF(PICTURES); i++)
        terminal = strcasecmp(ending, PICTURES[i].ending) == 0 ? PICTURES[i].terminal : terminal;
    if (!terminal)
        return FAIL(error, "the format of %s is unknown; end its name in .png, .pdf or .svg",
                    picture);
    sat_buffer_printf(script, "set encoding utf8\nset terminal %s\n", terminal);
    for (int i = 0; i < COUNT_OF(COLOURS); i++)
        sat_buffer_printf(script,
                          "set linetype %d linecolor rgb '#%s' pointtype %d pointsize 0.7\n", i + 1,
                          COLOURS[i], 5 + 2 * (i % 5));
    sat_buffer_printf(script, "set linetype cycle %d\nset bars 0\n", COUNT_OF(COLOURS));
    sat_buffer_puts(script, picture ? "eta = 'η'; kt = 'k_T'; qs = 'Q_s'; power = '10^{%L}'\n"
                                    : "eta = 'eta'; kt = 'kT'; qs = 'Qs'; power = '%g'\n");
    /* In characters, gnuplot drops a label that it cannot turn. */
    sat_buffer_puts(script, picture ? "" : "set ylabel norotate offset -3\nset lmargin 20\n");
    return true;
}

/* Octal escapes leave gnuplot no quote, backquote, macro or newline to act on. */
static void put_title(const char *title, Buffer *script)
{
    sat_buffer_puts(script, "set title \"");
    for (const char *c = title; *c; c++) {
        const unsigned char byte = (unsigned char)*c;
        const bool letter = (byte >= 'A' && byte <= 'Z') || (byte >= 'a' && byte <= 'z');
        /* gnuplot would copy "]]>" into an SVG, where XML forbids it. A word joiner is invisible.
         */
        if (c >= title + 2 && strncmp(c - 2, "]]>", 3) == 0)
            sat_buffer_puts(script, "\xe2\x81\xa0");
        sat_buffer_printf(script, letter || byte == ' ' || byte >= 0x80 ? "%c" : "\\%03o", byte);
    }
    sat_buffer_puts(script, "\" noenhanced\n");
}

static void put_slice_title(double eta, double q, Buffer *script)
{
    sat_buffer_printf(script, q > 0 ? " title eta.' = %g, Q = %g GeV'" : " title eta.' = %g'", eta,
                      q);
}

static void put_closure_data(const ClosureTable *closure, SatRange *shown, Buffer *script)
{
    *shown = (SatRange){INFINITY, 0};
    sat_buffer_puts(script, "$data << END\n");
    for (int first = 0, end; first < closure->count; first = end) {
        end = sat_slice_end(closure, first);
        for (const ClosureBin *bin = closure->bins + first; bin < closure->bins + end; bin++) {
            sat_buffer_printf(script, "%.9g %.9g %.9g %.9g\n", sqrt(bin->k.low * bin->k.high),
                              bin->n, bin->error, bin->solution);
            if (bin->n > 0)
                *shown = (SatRange){fmin(shown->low, bin->n), fmax(shown->high, bin->n)};
        }
        sat_buffer_puts(script, "\n\n");
    }
    sat_buffer_puts(script, "END\n");
}

static bool put_closure(const ClosureTable *closure, bool in_characters, Buffer *script,
                        SatError *error)
{
    SatRange shown, k = {INFINITY, 0};
    put_closure_data(closure, &shown, script);
    if (shown.high == 0)
        return FAIL(error,
                    "every bin is empty, so there is nothing to draw; change kt-hist's --range");
    for (int i = 0; i < closure->count; i++)
        k = (SatRange){fmin(k.low, closure->bins[i].k.low), fmax(k.high, closure->bins[i].k.high)};
    sat_buffer_printf(script,
                      "set multiplot\nset lmargin at screen 0.14\nset rmargin at screen 0.96\nset "
                      "bmargin at screen 0.35\n"
                      "set logscale xy\nset xrange [%.9g:%.9g]\nset yrange [%g:%g]\nset format x "
                      "''\nset format y power\n"
                      "set ylabel 'N'\nset key bottom left Left reverse\nplot ",
                      k.low, k.high, shown.low / 2, shown.high * 2);
    int slices = 0;
    for (int first = 0; first < closure->count; first = sat_slice_end(closure, first), slices++) {
        sat_buffer_printf(script,
                          "%s$data index %d using 1:4 with lines linetype %d notitle, $data index "
                          "%d using 1:2:3 with %s linetype %d",
                          slices ? ", " : "", slices, slices + 1, slices,
                          in_characters ? "points" : "yerrorbars", slices + 1);
        put_slice_title(closure->bins[first].slice.eta, closure->bins[first].slice.q, script);
    }
    sat_buffer_printf(script,
                      "\nunset title\nunset logscale y\nset tmargin at screen 0.33\nset bmargin at "
                      "screen 0.12\nset format xy '%%g'\n"
                      "set yrange [0.5<*<0.999:1.001<*<1.5]\nset xlabel kt.' (GeV)'\nset ylabel "
                      "'%s'\n"
                      "plot 1 linecolor 'gray' notitle, for [i=0:%d] $data index i using "
                      "1:($2/$4):($3/$4) with %s linetype i+1 notitle\n"
                      "unset multiplot\n",
                      in_characters ? "ratio" : "shower / solution", slices - 1,
                      in_characters ? "points" : "yerrorbars");
    return true;
}

static bool plot_closure(const Text *text, const Table *table, const PlotOptions *options,
                         Buffer *script, SatError *error)
{
    ClosureTable closure;
    const bool ok = sat_closure_table_init(&closure, text, table, options->warnings, error) &&
                    put_closure(&closure, !options->picture, script, error);
    sat_pool_free(&closure.pool);
    return ok;
}

static bool plot_observable(const Text *text, const Table *table, const PlotOptions *options,
                            Buffer *script, SatError *error)
{
    Histogram histogram;
    const Next next = sat_table_histogram(text, table, &histogram, options->warnings, error);
    const bool known = next == NEXT_READY,
               logarithmic = known && sat_binning_is_logarithmic(&histogram.binning);
    double lowest = INFINITY;
    sat_buffer_puts(script, "$data << END\n");
    for (int i = 0; i < table->rows; i++) {
        const double *row = table_row(table, i);
        lowest = row[2] > 0 ? fmin(lowest, row[2]) : lowest;
        sat_buffer_printf(script, "%.9g %.9g %.9g %.9g %.9g\n",
                          logarithmic ? sqrt(fabs(row[0] * row[1])) : (row[0] + row[1]) / 2, row[2],
                          row[0], row[1], row[3]);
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

/* One curve for each run of rows with the same q, and for N the same eta too. */
static void plot_curves(const Table *table, Buffer *script)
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
                put_slice_title(row[COLUMN_ETA], row[COLUMN_Q], &curves);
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

static bool plot_table(const Text *text, const Table *table, const PlotOptions *options,
                       Buffer *script, SatError *error)
{
    if (table->layout == TABLE_CASCADES)
        return sat_plot_cascade(text, table, options->event, script, error);
    if (text->shortened)
        return FAIL(error, "%s is beyond the limit of %d MiB for a plot; take fewer points",
                    text->name, TABLE_START >> 20);
    if (options->event != FIRST_EVENT)
        return FAIL(error, "--event needs the text of cascade-export; leave it out");
    if (table->layout == TABLE_CLOSURE)
        return plot_closure(text, table, options, script, error);
    if (table->layout == TABLE_OBSERVABLE)
        return plot_observable(text, table, options, script, error);
    plot_curves(table, script);
    return true;
}

bool sat_plot_script(const char *table_path, const PlotOptions *options, Buffer *script,
                     SatError *error)
{
    static const TableRequest REQUEST = {sat_table_layouts, TABLE_KINDS, NO_LAYOUT,
                                         "give a table from kt-hist, grid-eval or cascade-export"};
    Text text = {0};
    Table table = {0};
    bool ok = put_terminal(options->picture, script, error) &&
              sat_text_load_start(&text, table_path, TABLE_START, error) &&
              sat_table_read(&text, &REQUEST, &table, error);
    if (options->title)
        put_title(options->title, script);
    ok = ok && plot_table(&text, &table, options, script, error) && sat_buffer_ok(script, error);
    sat_table_free(&table);
    sat_text_free(&text);
    return ok;
}
