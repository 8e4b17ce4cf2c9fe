/* Each fills grid->resummed, whose mesh, axes and values at Q0 are already set. */
#ifndef SAT_SOLVE_CSRG_METHODS_H
#define SAT_SOLVE_CSRG_METHODS_H

#include "grid/grid.h"

/* Solves eq. (22) step by step. */
SAT_CHECKED bool sat_csrg_evolve(SatGrid *grid, SatError *error);
/* The b* formula, eq. (29). It changes the values at Q0 too. */
SAT_CHECKED bool sat_csrg_analytic(SatGrid *grid, SatError *error);

#endif
