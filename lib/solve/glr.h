/* Solves the small-x equation. */
#ifndef SAT_SOLVE_GLR_H
#define SAT_SOLVE_GLR_H

#include "grid/grid.h"

SAT_CHECKED SatGrid *sat_solve_glr(const SatGlrOptions *options, SatError *error);

#endif
