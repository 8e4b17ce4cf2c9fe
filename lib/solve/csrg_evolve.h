/* The CS-RG equation, solved step by step. */
#ifndef SAT_SOLVE_CSRG_EVOLVE_H
#define SAT_SOLVE_CSRG_EVOLVE_H

#include "grid/grid.h"

/* Fills grid->resummed, whose mesh, axes and values at Q0 are already set. */
SAT_CHECKED bool sat_csrg_evolve(SatGrid *grid, SatError *error);

#endif
