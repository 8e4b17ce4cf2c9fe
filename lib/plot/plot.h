/* Any table that the programs write, as a gnuplot script with its data inside, and as a picture. */
#ifndef SAT_PLOT_PLOT_H
#define SAT_PLOT_PLOT_H

#include "plot/options.h"

SAT_CHECKED bool sat_plot_script(const char *table_path, const PlotOptions *options, Buffer *script,
                                 SatError *error);
/* gnuplot runs with no shell and sees no file name: the script goes in, and the picture comes out.
 */
SAT_CHECKED bool sat_run_gnuplot(const Buffer *script, Buffer *picture, SatError *error);

#endif
