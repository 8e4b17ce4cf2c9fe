/* The curves of one or more tables in one panel, above their ratios. */
#include "plot/gather.h"
#include "plot/page.h"
#include "plot/script.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* A curve of more points than this is drawn without marks. */
enum { FEW_POINTS = 12 };

/* The error of a nearly empty bin must not set the scale of the ratio. */
static const double LONGEST_RATIO_BAR = 0.2;
static const SatRange CLOSURE_RATIOS = {0.5, 1.5};

typedef struct {
    Page page;
    const Overlay *overlay;
    const Sources *sources;
    Point *points, *end;
    int ratios;
} Drawing;

static int by_curve(const Point *a, const Point *b)
{
    return a->slice != b->slice ? a->slice - b->slice : a->source - b->source;
}

static int by_curve_and_x(const void *first, const void *second)
{
    const Point *a = first, *b = second;
    return by_curve(a, b)         ? by_curve(a, b)
           : a->x.low != b->x.low ? (a->x.low > b->x.low ? 1 : -1)
                                  : a->line - b->line;
}

static int curve_size(const Drawing *drawing, const Point *first)
{
    int size = 1;
    while (first + size < drawing->end && by_curve(first, first + size) == 0)
        size++;
    return size;
}

static bool check_repeats(const Drawing *drawing, SatError *error)
{
    for (const Point *point = drawing->points + 1; point < drawing->end; point++)
        if (by_curve(point - 1, point) == 0 && point->x.low == point[-1].x.low &&
            point->value != point[-1].value)
            return FAIL_AT(
                error, &drawing->sources->items[point->source].text, point->line,
                "line %d has this point with another value; put each table in a file of its own",
                point[-1].line);
    return true;
}

/* The tables count as independent samples. */
static void divide(Point *point, const Point *base)
{
    point->ratio = point->value / base->value;
    point->ratio_error = hypot(point->error, point->ratio * base->error) / fabs(base->value);
    if (!isfinite(point->ratio + point->ratio_error))
        point->ratio = point->ratio_error = NAN;
}

static void find_ratios(Drawing *drawing)
{
    int unmatched[MAX_SOURCES] = {0};
    const Point *slice = drawing->points, *base = slice;
    for (Point *point = drawing->points; point < drawing->end; point++) {
        slice = point->slice == slice->slice ? slice : point;
        if (drawing->overlay->look.ratio_to_curve)
            divide(point, &(Point){.value = point->curve});
        drawing->ratios += !isnan(point->ratio);
        if (point->source == 0)
            continue;
        base = point == slice || by_curve(point - 1, point) ? slice : base;
        while (base->source == 0 && base->x.low < point->x.low &&
               !sat_coincide(base->x.low, point->x.low))
            base++;
        if (base->source == 0 && sat_coincide(base->x.low, point->x.low) &&
            sat_coincide(base->x.high, point->x.high))
            divide(point, base);
        else
            unmatched[point->source]++;
        drawing->ratios += !isnan(point->ratio);
    }
    for (int i = 1; i < drawing->sources->count; i++)
        sat_warn_of_no_ratio(&drawing->sources->items[i], unmatched[i],
                             drawing->page.options->warnings);
}

/* Colours tell the slices apart, or the tables if there is one slice. Letters must do both. */
static Pen pen_of(const Drawing *drawing, int slice, int source)
{
    const int slices = slice_count(drawing->overlay), sources = drawing->sources->count;
    const int dash = source - (source > 0 && drawing->page.options->ratio_only);
    return (Pen){slices > 1 ? slice : source, slices, dash,
                 drawing->page.options->picture ? source : slice * sources + source};
}

/* Returns about how long it is when shown, and 0 if the slice needs no name. */
static int name_slice(const Overlay *overlay, int slice, char *title, size_t size)
{
    const SliceValues at = BUFFER_ITEMS(&overlay->slices, const SliceValues)[slice];
    switch (overlay->look.slicing) {
    case SLICES_ETA_Q:
        return snprintf(title, size, at.second > 0 ? "eta.' = %g, Q = %g GeV'" : "eta.' = %g'",
                        at.first, at.second) -
               3;
    case SLICES_Q:
        return at.second > 0 ? snprintf(title, size, "'Q = %g GeV'", at.second)
                             : snprintf(title, size, "'GLR'");
    case SLICES_Q2:
        return snprintf(title, size, "q2.' = %g '.gev2", at.second) - 4;
    case SLICES_X:
        return snprintf(title, size, "'x = %g'", at.second);
    case SLICES_X_Q2:
        return snprintf(title, size, "'x = %g, '.q2.' = %g '.gev2", at.first, at.second) - 7;
    case SLICES_XPOM_Q2:
    case SLICES_BETA_Q2:
        return snprintf(title, size, "%s.' = %g, '.q2.' = %g '.gev2",
                        overlay->look.slicing == SLICES_XPOM_Q2 ? "xpom" : "beta", at.first,
                        at.second) -
               10;
    case SLICES_XPOM_BETA:
        return snprintf(title, size, "xpom.' = %g, '.beta.' = %g'", at.first, at.second) - 10;
    default:
        return 0;
    }
}

static Stroke stroke_of(const Drawing *drawing, int points)
{
    return drawing->overlay->look.binned                             ? AS_ERROR_BARS
           : points <= FEW_POINTS || !drawing->page.options->picture ? AS_LINE_AND_MARKS
                                                                     : AS_LINE;
}

/* A table's name in the key, as a gnuplot expression. Returns its length when shown. */
static int name_table(const Drawing *drawing, int source, Buffer *title)
{
    const Buffer *own = &drawing->sources->items[source].label,
                 *first = &drawing->sources->items[0].label;
    sat_put_gnuplot_string(sat_buffer_text(own), title);
    if (drawing->page.options->ratio_only) {
        sat_buffer_puts(title, ".' / '.");
        sat_put_gnuplot_string(sat_buffer_text(first), title);
    }
    sat_buffer_puts(title, " noenhanced");
    return (int)(own->size + (drawing->page.options->ratio_only ? first->size + 3 : 0));
}

/* Without colours, every curve needs its own entry. */
static void fill_key_in_characters(Drawing *drawing)
{
    Page *page = &drawing->page;
    char title[CELL_SIZE] = "''";
    for (int slice = 0; slice < slice_count(drawing->overlay); slice++)
        for (int i = page->options->ratio_only; i < drawing->sources->count; i++) {
            Buffer table = {0};
            int length = name_slice(drawing->overlay, slice, title, sizeof title);
            if (drawing->sources->labelled) {
                sat_buffer_puts(&table, length > 0 ? ".', '." : ".");
                length += 2 + name_table(drawing, i, &table);
            }
            sat_key_add(page, AS_MARKS, pen_of(drawing, slice, i), title, length);
            sat_buffer_puts(&page->key, sat_buffer_text(&table));
            sat_buffer_free(&table);
        }
}

static void fill_key(Drawing *drawing)
{
    const Overlay *overlay = drawing->overlay;
    const Sources *sources = drawing->sources;
    Page *page = &drawing->page;
    char title[CELL_SIZE];
    for (int slice = 0; slice < slice_count(overlay); slice++) {
        const int length = name_slice(overlay, slice, title, sizeof title);
        const bool coloured = slice_count(overlay) > 1 || !sources->labelled;
        if (length > 0)
            sat_key_add(page, coloured ? AS_LINE : AS_NOTHING, pen_of(drawing, slice, 0), title,
                        length);
    }
    const Stroke stroke =
        overlay->look.binned ? AS_MARKS : stroke_of(drawing, curve_size(drawing, drawing->points));
    for (int i = page->options->ratio_only; sources->labelled && i < sources->count; i++) {
        Buffer table = {0};
        Pen pen = pen_of(drawing, 0, i);
        pen.colour = slice_count(overlay) > 1 ? NEUTRAL : pen.colour;
        const int length = name_table(drawing, i, &table);
        sat_key_add(page, stroke, pen, sat_buffer_text(&table), length);
        sat_buffer_free(&table);
    }
}

static void put_data(const Drawing *drawing)
{
    Buffer *script = drawing->page.script;
    sat_buffer_puts(script, "# x value error curve ratio error\n$data << END\n");
    for (const Point *point = drawing->points; point < drawing->end; point++)
        sat_buffer_printf(script, "%s%.9g %.9g %.9g %.9g %.9g %.9g\n",
                          point > drawing->points && by_curve(point - 1, point) ? "\n\n" : "",
                          drawing->overlay->look.log_x ? sqrt(point->x.low) * sqrt(point->x.high)
                                                       : (point->x.low + point->x.high) / 2,
                          point->value, point->error, point->curve, point->ratio,
                          point->ratio_error);
    sat_buffer_puts(script, "END\n");
}

static void set_y_axis(const Drawing *drawing, bool ratio)
{
    const AxesStyle *look = &drawing->overlay->look;
    SatRange all = {ratio, ratio}, positive = {INFINITY, 0};
    for (const Point *point = drawing->points; point < drawing->end; point++) {
        const double value = ratio ? point->ratio : point->value;
        widen(&all, value);
        const double bar = ratio ? fmin(point->ratio_error, LONGEST_RATIO_BAR) : point->error;
        widen(&all, value + bar);
        widen(&all, ratio ? value - bar : value);
        if (value > 0)
            widen(&positive, value);
    }
    if (ratio && look->ratio_to_curve)
        all = (SatRange){fmax(all.low, CLOSURE_RATIOS.low), fmin(all.high, CLOSURE_RATIOS.high)};
    const Page *page = &drawing->page;
    const bool logarithmic = !ratio && look->log_y && positive.high > 0;
    if (ratio && !page->options->picture) /* keeps the line at 1 off the frame */
        all = (SatRange){all.low - (all.high - all.low) / 8, all.high + (all.high - all.low) / 8};
    sat_page_axis(page, 'y', logarithmic ? positive : all, logarithmic);
    if (ratio && !page->options->ratio_only) {
        sat_page_few_tics(page, all);
        sat_buffer_printf(page->script, "set ylabel '%s'\n",
                          look->ratio_to_curve && page->options->picture ? "shower / solution"
                                                                         : "ratio");
    } else
        sat_buffer_printf(page->script, ratio ? "set ylabel %s.' ratio'\n" : "set ylabel %s\n",
                          ratio && look->y_symbol ? look->y_symbol : look->y_label);
}

static void put_panel(const Drawing *drawing, Panel panel, bool ratio, bool lowest)
{
    const AxesStyle *look = &drawing->overlay->look;
    const Page *page = &drawing->page;
    SatRange x = {INFINITY, -INFINITY};
    for (const Point *point = drawing->points; point < drawing->end; point++) {
        widen(&x, point->x.low);
        widen(&x, point->x.high);
    }
    sat_page_place(page, panel);
    sat_page_axis(page, 'x', x, look->log_x);
    sat_buffer_printf(page->script, lowest ? "set xlabel %s\n" : "set format x ''\n",
                      look->x_label ? look->x_label : "''");
    set_y_axis(drawing, ratio);
    Buffer clauses = {0};
    int index = 0, size;
    for (const Point *first = drawing->points; first < drawing->end; first += size, index++) {
        size = curve_size(drawing, first);
        const Pen pen = pen_of(drawing, first->slice, first->source);
        if (ratio && first->source == 0 && !look->ratio_to_curve)
            continue;
        if (!ratio && look->binned && !isnan(first->curve) &&
            (page->options->picture || look->ratio_to_curve)) {
            sat_buffer_printf(&clauses, ", $data index %d using 1:4", index);
            sat_put_stroke(page, AS_LINE, pen, &clauses);
        }
        int shown = 0;
        for (int i = 0; i < size; i++)
            shown += !ratio || !isnan(first[i].ratio);
        if (shown == 0)
            continue;
        sat_buffer_printf(&clauses, ", $data index %d using 1:%s%s", index, ratio ? "5" : "2",
                          !look->binned || !page->options->picture ? ""
                          : ratio                                  ? ":6"
                                                                   : ":3");
        sat_put_stroke(page, stroke_of(drawing, shown < size ? 1 : size), pen, &clauses);
    }
    sat_page_plot(page, ratio, &clauses);
}

static bool draw(Overlay *overlay, const Sources *sources, const PlotOptions *options,
                 Buffer *script, SatError *error)
{
    Point *points = BUFFER_ITEMS(&overlay->points, Point);
    const int count = BUFFER_COUNT(&overlay->points, Point);
    Drawing drawing = {
        {.options = options, .script = script}, overlay, sources, points, points + count, 0};
    qsort(points, (size_t)count, sizeof *points, by_curve_and_x);
    if (!overlay->as_written && !check_repeats(&drawing, error))
        return false;
    find_ratios(&drawing);
    if (options->ratio_only && drawing.ratios == 0)
        return FAIL(error, "the tables share no point where the first is not 0, so there is no "
                           "ratio; make them at the same points");
    (options->picture ? fill_key : fill_key_in_characters)(&drawing);
    const double columns = options->picture ? PAGE_COLUMNS : TERMINAL_COLUMNS,
                 top = options->picture ? 31 : 38;
    const double left = options->picture ? 12 : 20, right = columns - 3, bottom = 4, middle = 13;
    sat_page_begin(&drawing.page, columns, top);
    put_data(&drawing);
    const bool both = drawing.ratios > 0 && !options->ratio_only;
    put_panel(&drawing,
              (Panel){left, right, both ? middle + (options->picture ? 0.6 : 1) : bottom, top},
              options->ratio_only, !both);
    if (both)
        put_panel(&drawing, (Panel){left, right, bottom, middle}, true, true);
    sat_page_end(&drawing.page);
    return true;
}

bool sat_plot_overlay(const Sources *sources, const PlotOptions *options, Buffer *script,
                      SatError *error)
{
    Overlay overlay = {0};
    const bool ok = sat_overlay_gather(sources, options, &overlay, error) &&
                    draw(&overlay, sources, options, script, error);
    sat_buffer_free(&overlay.points);
    sat_buffer_free(&overlay.slices);
    return ok;
}
