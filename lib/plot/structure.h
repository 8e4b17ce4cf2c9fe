/* One of dis-eval's structure functions, against x or Q^2. */
#ifndef SAT_PLOT_STRUCTURE_H
#define SAT_PLOT_STRUCTURE_H

#include "plot/overlay.h"

SAT_CHECKED bool sat_structure_points(const Sources *sources, const PlotOptions *options,
                                      Overlay *overlay, SatError *error);

#endif
