/* gnuplot runs with no shell and sees no file name: the script goes in, and the picture comes out.
 */
#ifndef SAT_PLOT_GNUPLOT_H
#define SAT_PLOT_GNUPLOT_H

#include "base/buffer.h"

/* Runs a script, and returns what gnuplot draws. */
SAT_CHECKED bool sat_run_gnuplot(const Buffer *script, Buffer *picture, SatError *error);

#endif
