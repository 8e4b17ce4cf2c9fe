/* kt-hist's N(k), on its solution. */
#ifndef SAT_PLOT_CLOSURE_H
#define SAT_PLOT_CLOSURE_H

#include "plot/overlay.h"

SAT_CHECKED bool sat_plot_closure(const Source *source, const PlotOptions *options, Buffer *script,
                                  SatError *error);
SAT_CHECKED bool sat_closure_points(const Source *source, const PlotOptions *options,
                                    Overlay *overlay, SatError *error);

#endif
