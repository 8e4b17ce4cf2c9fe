/* grid-eval's N or Q_s. */
#ifndef SAT_PLOT_CURVES_H
#define SAT_PLOT_CURVES_H

#include "plot/overlay.h"

void sat_plot_curves(const Table *table, Buffer *script);
SAT_CHECKED bool sat_curve_points(const Source *source, Overlay *overlay, SatError *error);

#endif
