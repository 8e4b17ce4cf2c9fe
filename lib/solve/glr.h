/* Solves the Gribov-Levin-Ryskin (GLR) equation, eq. (1). */
#ifndef SAT_SOLVE_GLR_H
#define SAT_SOLVE_GLR_H

#include "grid/grid.h"
#include "solve/glr_kernel.h"

SAT_CHECKED SatGrid *sat_solve_glr(const GlrOptions *options, SatError *error);

/* The layers do not depend on the mass number. So this makes the grid of a lighter nucleus, or of
 * the proton, from those of a nucleus, without solving again. It has no Q axis and no history. */
SAT_CHECKED SatGrid *sat_lighter_target(const SatGrid *heavier, int target, SatError *error);

/* Evolves each start, on the kernel's mesh, into a layer of the solution. The kernel may have been
 * built for another coupling, and for a larger eta_max. */
SAT_CHECKED bool sat_glr_solve_from(const GlrKernel *kernel, const GlrOptions *glr,
                                    const Spectrum *starts, int layers, Solution *solution,
                                    Pool *pool, SatError *error);

#endif
