/* The reduced cross section against data: rows of panels, each above its ratio. */
#ifndef SAT_PLOT_REDUCED_H
#define SAT_PLOT_REDUCED_H

#include "plot/source.h"

SAT_CHECKED bool sat_plot_reduced(Sources *sources, const PlotOptions *options, Buffer *script,
                                  SatError *error);

#endif
