/* Any table that the programs write, as a gnuplot script with its data inside. */
#ifndef SAT_PLOT_PLOT_H
#define SAT_PLOT_PLOT_H

#include "plot/options.h"

SAT_CHECKED bool sat_plot_script(const char *table_path, const PlotOptions *options, Buffer *script,
                                 SatError *error);

#endif
