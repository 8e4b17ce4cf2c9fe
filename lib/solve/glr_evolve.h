/* The GLR equation, eq. (1), by Adams' method on uneven steps. The delayed N comes from the steps
 * made. */
#ifndef SAT_SOLVE_GLR_EVOLVE_H
#define SAT_SOLVE_GLR_EVOLVE_H

#include "grid/grid.h"
#include "solve/glr_kernel.h"

/* Fills a solution whose axes, and values at eta = 0, are set. */
SAT_CHECKED bool sat_glr_evolve(const GlrKernel *kernel, const GlrOptions *glr,
                                const Solution *solution, SatError *error);

#endif
