/* The tables of one picture: their kinds, and their names in the key. */
#ifndef SAT_PLOT_SOURCE_H
#define SAT_PLOT_SOURCE_H

#include "histogram/text.h"
#include "plot/options.h"

/* The columns of dis-eval's tables. */
enum { DIS_X, DIS_Q2, DIS_Y, DIS_FIRST_VALUE };
/* Those of diffraction start with x_P, and go on with beta in the place of x. */
enum { AT_XPOM, AFTER_XPOM };

enum { MAX_SOURCES = 7 };

typedef struct {
    Text text;
    Text unread; /* a copy, since Table does not say where its comments stand */
    Table table;
    Buffer label;
    int index;
} Source;

typedef struct {
    Source items[MAX_SOURCES];
    int count;
    bool labelled; /* the key names them */
} Sources;

/* All are of one kind. Call sat_sources_free whether or not this succeeds. */
SAT_CHECKED bool sat_sources_load(Sources *sources, const char *first_path,
                                  const PlotOptions *options, SatError *error);
void sat_sources_free(Sources *sources);

/* For a row of any of dis-eval's tables. */
SAT_CHECKED bool sat_check_dis_row(const Source *source, int row, SatError *error);
/* Equal, but for the digits that a spreadsheet drops. */
bool sat_coincide(double a, double b);
/* Says that a table has no ratio to the first. */
void sat_warn_of_no_ratio(const Source *source, int points, Buffer *warnings);

/* The three kinds of picture. One cascade: the k of its links and of its gluons against ln(1/x). */
SAT_CHECKED bool sat_plot_cascade(const Source *source, const PlotOptions *options, Buffer *script,
                                  SatError *error);
/* The reduced cross section against data: rows of panels, each above its ratio. */
SAT_CHECKED bool sat_plot_reduced(Sources *sources, const PlotOptions *options, Buffer *script,
                                  SatError *error);
/* Every other table: its curves in one panel, above their ratios. */
SAT_CHECKED bool sat_plot_overlay(const Sources *sources, const PlotOptions *options,
                                  Buffer *script, SatError *error);

#endif
