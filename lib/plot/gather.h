/* Each kind of table as the points of an overlay. */
#ifndef SAT_PLOT_GATHER_H
#define SAT_PLOT_GATHER_H

#include "plot/source.h"

enum { MAX_PLOT_SLICES = 48 };

/* What a slice's two numbers are. With one, it is the second. */
typedef enum {
    SLICES_NONE,
    SLICES_ETA_Q,
    SLICES_Q,
    SLICES_Q2,
    SLICES_X,
    SLICES_X_Q2,
    SLICES_XPOM_Q2,
    SLICES_BETA_Q2,
    SLICES_XPOM_BETA
} Slicing;

/* Of the axes and the key. */
typedef struct {
    const char *x_label, *y_label; /* gnuplot expressions */
    Slicing slicing;
    bool log_x, log_y, binned;
    bool ratio_to_curve;  /* in place of that to the first table */
    const char *y_symbol; /* if y_label has a unit, which a ratio has not */
} AxesStyle;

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

/* Starts zeroed. Free both buffers afterwards. */
typedef struct {
    AxesStyle look;
    bool as_written; /* a table drawn alone: each run of rows is a slice, even if it comes again */
    Buffer points, slices; /* Points and SliceValues */
} Overlay;

static inline int slice_count(const Overlay *overlay)
{
    return BUFFER_COUNT(&overlay->slices, SliceValues);
}

SAT_CHECKED bool sat_overlay_gather(const Sources *sources, const PlotOptions *options,
                                    Overlay *overlay, SatError *error);

#endif
