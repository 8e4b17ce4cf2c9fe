/* The density of one of kt-hist's other observables. */
#ifndef SAT_PLOT_OBSERVABLE_H
#define SAT_PLOT_OBSERVABLE_H

#include "plot/overlay.h"

SAT_CHECKED bool sat_plot_observable(const Source *source, const PlotOptions *options,
                                     Buffer *script, SatError *error);
SAT_CHECKED bool sat_observable_points(const Source *source, const PlotOptions *options,
                                       Overlay *overlay, SatError *error);

#endif
