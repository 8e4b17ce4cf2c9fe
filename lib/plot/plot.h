/* Any table that the programs write, as a gnuplot script with its data inside. */
#ifndef SAT_PLOT_PLOT_H
#define SAT_PLOT_PLOT_H

#include "plot/cascade.h"

typedef struct {
    const char *picture; /* its ending picks the format; NULL draws in characters */
    const char *title;   /* or NULL */
    uint64_t event;      /* which cascade to draw */
    Buffer *warnings;    /* gets lines */
} PlotOptions;

SAT_CHECKED bool sat_plot_script(const char *table_path, const PlotOptions *options, Buffer *script,
                                 SatError *error);

#endif
