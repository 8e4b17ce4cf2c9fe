#include "base/number.h"
#include "plot/measurements.h"
#include "plot/page.h"
#include "plot/script.h"

#include <math.h>
#include <stdio.h>

/* Among more points than this, the longest error bar must not set the ratio's scale. */
enum { WHOLE_BARS = 14 };
/* Of the script's data. Each ratio is to the first table's prediction. */
enum { VALUE = 2, PREDICTION = 4, VALUE_RATIO = 5, PREDICTION_RATIO = 7 };

/* The room for a row of panels, in characters and lines. */
typedef struct {
    int most_across;
    double left, width, height, ratio_height, gap;
} Spacing;

static const Spacing ONE_PANEL = {1, 12, 65, 18, 8, 3}, MANY_PANELS = {6, 11, 24, 8, 4.5, 3};
static const Spacing ONE_IN_CHARACTERS = {1, 18, 79, 20, 10, 4},
                     MANY_IN_CHARACTERS = {3, 16, 27, 12, 9, 4};

/* The panels of one quantity that stand side by side. */
typedef struct {
    const MeasuredPoint *first, *end;
} Row;

typedef struct {
    Page page;
    const Measurements *all;
    Spacing spacing;
    int across;
    SatRange x;
    bool overlaid;
} Drawing;

static const MeasuredPoint *panel_end(const Drawing *drawing, const MeasuredPoint *first)
{
    const MeasuredPoint *end = first;
    while (end < drawing->all->points + drawing->all->count && same_panel(first, end))
        end++;
    return end;
}

static Row row_from(const Drawing *drawing, const MeasuredPoint *first)
{
    const MeasuredPoint *end = first, *last = drawing->all->points + drawing->all->count;
    for (int i = 0; i < drawing->across && end < last && end->shown.kind == first->shown.kind; i++)
        end = panel_end(drawing, end);
    return (Row){first, end};
}

static bool same_curve(const MeasuredPoint *a, const MeasuredPoint *b)
{
    return same_panel(a, b) && a->series == b->series && a->source == b->source;
}

static Pen pen_of(int series, int source)
{
    return (Pen){series, MAX_SERIES, source, series};
}

static void fill_key(Drawing *drawing, const Sources *sources)
{
    Page *page = &drawing->page;
    for (int i = 0; i < drawing->all->series_count; i++) {
        const Series *series = &drawing->all->series[i];
        char q2[CELL_SIZE] = "", energy[CELL_SIZE] = "data", title[3 * CELL_SIZE];
        if (series->q2 > 0)
            snprintf(q2, sizeof q2, "q2.' = %g '.gev2.', '.", series->q2);
        if (series->root_s > 0)
            snprintf(energy, sizeof energy, "%s = %.*g GeV",
                     page->options->picture ? "√s" : "sqrt(s)", series->root_s < 999 ? 3 : 4,
                     series->root_s);
        if (series->xpom > 0)
            snprintf(energy, sizeof energy, "x_P = %g", series->xpom);
        const int length = snprintf(title, sizeof title, "%s'%s'", q2, energy);
        sat_key_add(page, AS_MARKS, pen_of(i, 0), title, length - (*q2 ? 10 : 2));
    }
    if (!sources->labelled && !page->options->ratio_only)
        sat_key_add(page, AS_LINE, pen_of(NEUTRAL, 0), "'prediction'", (int)sizeof "prediction");
    for (int i = 0; sources->labelled && i < sources->count; i++) {
        sat_key_add(page, AS_LINE, pen_of(NEUTRAL, i), "", (int)sources->items[i].label.size);
        sat_put_verbatim(sat_buffer_text(&sources->items[i].label), &page->key);
    }
}

static double finite_or_nan(double value)
{
    return isfinite(value) ? value : NAN;
}

/* A block for each curve, named by its first point. */
static void put_data(const Drawing *drawing)
{
    const MeasuredPoint *points = drawing->all->points;
    Buffer *script = drawing->page.script;
    sat_buffer_puts(
        script,
        "# x sigma_r error prediction, and those three over the first table's prediction\n");
    for (int i = 0; i < drawing->all->count; i++) {
        const MeasuredPoint *point = &points[i];
        const double value = point->repeated ? NAN : point->value;
        if (i == 0 || !same_curve(point - 1, point))
            sat_buffer_printf(script, "%s$from%d << END\n", i ? "END\n" : "", i);
        sat_buffer_printf(script, "%.9g %.9g %.9g %.9g %.9g %.9g %.9g\n", point->abscissa, value,
                          point->error, point->prediction, finite_or_nan(value / point->base),
                          finite_or_nan(point->error / fabs(point->base)),
                          finite_or_nan(point->prediction / point->base));
    }
    sat_buffer_puts(script, "END\n");
}

/* A lone point has no curve, so its prediction is a short level line. */
static void add_prediction(const Drawing *drawing, const MeasuredPoint *first, int size, int column,
                           Buffer *clauses)
{
    const int block = (int)(first - drawing->all->points);
    const double level = column == PREDICTION ? first->prediction : first->prediction / first->base;
    const double reach = 0.03 * fmax(log(drawing->x.high / drawing->x.low), 0.4);
    if (size > 1)
        sat_buffer_printf(clauses, ", $from%d using 1:%d", block, column);
    else if (isfinite(level))
        sat_buffer_printf(clauses, ", [%.9g:%.9g] '+' using 1:(%.9g)",
                          first->abscissa * exp(-reach), first->abscissa * exp(reach), level);
    else
        return;
    sat_put_stroke(&drawing->page, AS_LINE, pen_of(first->series, first->source), clauses);
}

static void put_curves(const Drawing *drawing, const MeasuredPoint *start, bool ratio)
{
    const MeasuredPoint *end = panel_end(drawing, start);
    Buffer lines = {0}, marks = {0};
    for (const MeasuredPoint *first = start, *next = start; first < end; first = next) {
        bool has_data = false;
        for (; next < end && same_curve(first, next); next++)
            has_data |= !next->repeated && (!ratio || isfinite(next->value / next->base));
        if (!ratio || first->source > 0)
            add_prediction(drawing, first, (int)(next - first),
                           ratio ? PREDICTION_RATIO : PREDICTION, &lines);
        if (!has_data)
            continue;
        sat_buffer_printf(&marks, ", $from%d using 1:%d", (int)(first - drawing->all->points),
                          ratio ? VALUE_RATIO : VALUE);
        sat_buffer_puts(&marks, !drawing->page.options->picture ? "" : ratio ? ":6" : ":3");
        sat_put_stroke(&drawing->page, AS_ERROR_BARS, pen_of(first->series, first->source), &marks);
    }
    sat_buffer_puts(&lines, sat_buffer_text(&marks));
    lines.failed |= marks.failed;
    sat_buffer_free(&marks);
    sat_page_plot(&drawing->page, ratio, &lines);
}

/* Every point of the row is in view, and the panel's name finds room above them. */
static SatRange y_range(Row row, bool ratio, bool named)
{
    const bool around_one = ratio || row.first->shown.kind == SHOWS_NUCLEI;
    SatRange range = around_one ? (SatRange){0.94, 1.06} : (SatRange){0, 0};
    for (const MeasuredPoint *point = row.first; point < row.end; point++) {
        const double unit = ratio ? point->base : 1,
                     bar = ratio && row.end - row.first > WHOLE_BARS ? 0 : point->error;
        widen(&range, finite_or_nan((point->value + bar) / unit));
        widen(&range, finite_or_nan((point->value - (around_one ? bar : 0)) / unit));
        widen(&range, finite_or_nan(point->prediction / unit));
    }
    const double span = range.high - range.low;
    return (SatRange){range.low - (around_one ? 0.08 * span : 0),
                      range.high + (named ? 0.18 : 0.08) * span};
}

static void name_panel(const Drawing *drawing, const MeasuredPoint *first)
{
    Buffer *script = drawing->page.script;
    if (first->shown.kind == SHOWS_NUCLEI)
        sat_buffer_printf(script, "set label 1 'A = %d over %d'", first->shown.numerator,
                          first->shown.denominator);
    else
        sat_buffer_printf(script, "set label 1 '%s'",
                          first->shown.kind != SHOWS_CHARM ? ""
                          : first->panel_q2 > 0            ? "charm, "
                                                           : "charm");
    if (first->panel_q2 > 0)
        sat_buffer_printf(script, ".q2.' = %g '.gev2", first->panel_q2);
    sat_buffer_puts(script, " at graph 1, graph 1 right offset -1, -1 front\n");
}

static void put_strip(const Drawing *drawing, Row row, SatRange height, bool ratio)
{
    const Page *page = &drawing->page;
    const bool picture = page->options->picture, alone = page->options->ratio_only,
               named = !ratio || alone;
    const SatRange y = y_range(row, ratio, named);
    const char *quantity = row.first->shown.kind == SHOWS_NUCLEI        ? "nuclear ratio"
                           : !picture                                   ? "sigma_r"
                           : row.first->shown.kind == SHOWS_DIFFRACTIVE ? "x_P σ@_r^D"
                           : row.first->shown.kind == SHOWS_CHARM       ? "σ@_r^c"
                                                                        : "σ_r";
    sat_page_axis(page, 'x', drawing->x, true);
    sat_page_axis(page, 'y', y, false);
    sat_page_few_tics(page, y);
    if (!ratio && y.low == 0 && y.high > 0) /* a 0 would run into the ratio's top number */
        sat_buffer_printf(page->script, "set yrange [%g:]\n", y.high / 100);
    sat_buffer_printf(page->script, "set ylabel '%s'\n",
                      !ratio                 ? quantity
                      : !picture             ? "ratio"
                      : drawing->overlaid    ? "ratio to first"
                      : drawing->across == 1 ? "data / prediction"
                                             : "data / pred.");
    sat_buffer_printf(page->script,
                      ratio ? "set xlabel %s offset 0, %g\n" : "unset xlabel\nset format x ''\n",
                      drawing->all->against_q2 ? "q2.' ('.gev2.')'"
                      : row.first->xpom > 0    ? "beta"
                                               : "'x'",
                      picture ? 0.5 : 0.0);
    double left = drawing->spacing.left;
    for (const MeasuredPoint *first = row.first; first < row.end;
         first = panel_end(drawing, first)) {
        sat_page_place(page, (Panel){left, left + drawing->spacing.width, height.low, height.high});
        if (named)
            name_panel(drawing, first);
        put_curves(drawing, first, ratio);
        sat_buffer_puts(page->script, "unset label\nunset ylabel\nset format y ''\n");
        left += drawing->spacing.width;
    }
}

/* Returns the number of rows. */
static int lay_out(Drawing *drawing)
{
    const MeasuredPoint *points = drawing->all->points, *end = points + drawing->all->count;
    int panels[SHOWN_KINDS] = {0}, rows = 0;
    for (const MeasuredPoint *first = points; first < end; first = panel_end(drawing, first))
        panels[first->shown.kind]++;
    int most = 1;
    for (QuantityKind kind = 0; kind < SHOWN_KINDS; kind++)
        most = max_int(most, panels[kind]);
    const bool picture = drawing->page.options->picture;
    drawing->spacing = most == 1 ? (picture ? ONE_PANEL : ONE_IN_CHARACTERS)
                       : picture ? MANY_PANELS
                                 : MANY_IN_CHARACTERS;
    const int least_rows = (most - 1) / drawing->spacing.most_across + 1;
    drawing->across = most <= 3 ? most : (most - 1) / max_int(least_rows, 2) + 1;
    drawing->spacing.width = fmax(
        drawing->spacing.width, (picture ? ONE_PANEL : ONE_IN_CHARACTERS).width / drawing->across);
    if (!picture)
        drawing->spacing.width = floor(drawing->spacing.width);
    for (const MeasuredPoint *first = points; first < end; first = row_from(drawing, first).end)
        rows++;
    drawing->x = (SatRange){INFINITY, 0};
    for (const MeasuredPoint *point = points; point < end; point++)
        widen(&drawing->x, point->abscissa);
    if (drawing->across > 1) /* keeps neighbours' numbers apart */
        drawing->x = (SatRange){drawing->x.low / 1.15, drawing->x.high * 1.4};
    return rows;
}

static void draw(const Measurements *all, const Sources *sources, const PlotOptions *options,
                 Buffer *script)
{
    Drawing drawing = {
        {.options = options, .script = script}, .all = all, .overlaid = sources->count > 1};
    const int rows = lay_out(&drawing);
    const Spacing *spacing = &drawing.spacing;
    const double below = options->ratio_only ? 0 : spacing->ratio_height, gap = spacing->gap;
    double top = rows * (spacing->height + below + gap) + 1;
    fill_key(&drawing, sources);
    sat_page_begin(&drawing.page, spacing->left + drawing.across * spacing->width + 3, top);
    put_data(&drawing);
    for (const MeasuredPoint *first = all->points; first < all->points + all->count;) {
        const Row row = row_from(&drawing, first);
        const double middle = top - spacing->height;
        put_strip(&drawing, row, (SatRange){middle, top}, options->ratio_only);
        if (!options->ratio_only)
            put_strip(&drawing, row, (SatRange){middle - below, middle - !options->picture}, true);
        top = middle - below - gap;
        first = row.end;
    }
    sat_page_end(&drawing.page);
}

bool sat_plot_reduced(Sources *sources, const PlotOptions *options, Buffer *script, SatError *error)
{
    Measurements all;
    const bool ok = sat_measurements_init(&all, sources, options->warnings, error);
    if (ok)
        draw(&all, sources, options, script);
    sat_pool_free(&all.pool);
    return ok;
}
