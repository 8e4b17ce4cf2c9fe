/* A picture of several panels, under its title and key. Lengths are in characters and lines. */
#ifndef SAT_PLOT_PAGE_H
#define SAT_PLOT_PAGE_H

#include "plot/source.h"

typedef struct {
    const PlotOptions *options;
    Buffer *script;
    Buffer key; /* gnuplot's clauses */
    int entries, longest_entry;
    double columns, lines;
} Page;

typedef struct {
    double left, right, bottom, top;
} Panel;

/* How a curve or its points are told from the others. */
typedef struct {
    int colour, colours; /* one of so many; NEUTRAL for a key's entry that stands for them all */
    int dash, mark;
} Pen;

enum { NEUTRAL = -1, PAGE_COLUMNS = 80, PAGE_LINES = 34 };

typedef enum { AS_LINE, AS_MARKS, AS_LINE_AND_MARKS, AS_ERROR_BARS, AS_NOTHING } Stroke;

/* gnuplot's "with ...". */
void sat_put_stroke(const Page *page, Stroke stroke, Pen pen, Buffer *clauses);
/* `title` is a gnuplot expression, which is about `length` characters long when shown. */
void sat_key_add(Page *page, Stroke stroke, Pen pen, const char *title, int length);

/* Starts the script, once the key is whole. The panels get this much room, below the key. */
void sat_page_begin(Page *page, double columns, double lines);
void sat_page_place(const Page *page, Panel panel);
/* Sets an axis to show these values, with a margin. */
void sat_page_axis(const Page *page, char axis, SatRange values, bool logarithmic);
/* For the y axis of a low panel. */
void sat_page_few_tics(const Page *page, SatRange values);
/* Draws the clauses, each of which starts with a comma, and frees them. */
void sat_page_plot(const Page *page, bool unit_line, Buffer *clauses);
void sat_page_end(Page *page);

static inline void widen(SatRange *range, double value)
{
    *range = (SatRange){value < range->low ? value : range->low,
                        value > range->high ? value : range->high};
}

#endif
