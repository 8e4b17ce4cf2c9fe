/* The paper's b* formula. */
#ifndef SAT_SOLVE_CSRG_ANALYTIC_H
#define SAT_SOLVE_CSRG_ANALYTIC_H

#include "grid/grid.h"

/* Fills grid->resummed, whose mesh and axes are already set, at Q0 too. */
SAT_CHECKED bool sat_csrg_analytic(SatGrid *grid, SatError *error);

#endif
