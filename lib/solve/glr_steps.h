/* The rapidities at which the GLR equation is solved, and at which the grid holds N. */
#ifndef SAT_SOLVE_GLR_STEPS_H
#define SAT_SOLVE_GLR_STEPS_H

#include "grid/grid.h"

/* How much finer than at the defaults the delay must be resolved. */
double sat_delay_refinement(const GlrOptions *glr, const Mesh *mesh);
/* The range of delays around ln 2, at l = k, within which a large k sees the whole peak of N. */
double sat_peak_delay_width(const GlrOptions *glr);

/* Returns their number, and stores them unless `nodes` is NULL. */
int sat_glr_steps(const GlrOptions *glr, const Spectrum *start, double *nodes);

#endif
