/* Any table that the programs write, as a gnuplot script with its data inside. */
#ifndef SAT_ANALYSIS_PLOT_H
#define SAT_ANALYSIS_PLOT_H

#include "analysis/closure_table.h"

static const uint64_t FIRST_EVENT = UINT64_MAX;

typedef struct {
    const char *picture; /* its ending picks the format; NULL draws in characters */
    const char *title;   /* or NULL */
    uint64_t event;      /* which cascade to draw */
} PlotOptions;

SAT_CHECKED bool sat_plot_script(const char *table_path, const PlotOptions *options, Buffer *script,
                                 SatError *error);

/* The part of the script that draws one cascade. */
SAT_CHECKED bool sat_plot_cascade(const Text *text, const Table *table, uint64_t event,
                                  Buffer *script, SatError *error);

/* Runs a script, and returns what gnuplot draws. */
SAT_CHECKED bool sat_run_gnuplot(const Buffer *script, Buffer *picture, SatError *error);

#endif
