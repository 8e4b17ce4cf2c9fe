/* The two ways to fill grid->resummed, whose mesh, axes and values at Q0 are already set. */
#ifndef SAT_SOLVE_CSRG_H
#define SAT_SOLVE_CSRG_H

#include "grid/grid.h"

SAT_CHECKED bool sat_csrg_evolve(SatGrid *grid, SatError *error);
/* The b* formula, which also replaces the values at Q0. */
SAT_CHECKED bool sat_csrg_analytic(SatGrid *grid, SatError *error);

#endif
