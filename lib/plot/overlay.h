/* The curves of one or more tables in one panel, above their ratios to the first. */
#ifndef SAT_PLOT_OVERLAY_H
#define SAT_PLOT_OVERLAY_H

#include "plot/source.h"

enum { MAX_PLOT_SLICES = 48 };

/* What a slice's two numbers are. With one, it is the second. */
typedef enum { SLICES_NONE, SLICES_ETA_Q, SLICES_Q, SLICES_Q2, SLICES_X } Slicing;

typedef struct {
    const char *x_label, *y_label; /* gnuplot expressions */
    Slicing slicing;
    bool log_x, log_y, binned;
    const char *y_symbol; /* if y_label has a unit, which a ratio has not */
} Look;

typedef struct {
    double first, second;
} SliceValues;

typedef struct {
    SliceValues at;
    SatRange x; /* a bin, or one value twice */
    double value, error;
    double curve; /* where the line passes, or NaN */
    int line;
    int source, slice;
    double ratio, ratio_error;
} Point;

/* Starts zeroed. Free `points` afterwards. */
typedef struct {
    Look look;
    Buffer points;
    SliceValues slices[MAX_PLOT_SLICES];
    int slice_count;
} Overlay;

/* Takes a point that is filled in up to its line. */
SAT_CHECKED bool sat_overlay_add(Overlay *overlay, const Source *source, Point point,
                                 SatError *error);
SAT_CHECKED bool sat_plot_overlay(Overlay *overlay, const Sources *sources,
                                  const PlotOptions *options, Buffer *script, SatError *error);

#endif
