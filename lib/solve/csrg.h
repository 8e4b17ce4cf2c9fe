/* Gives a grid its Q axis. */
#ifndef SAT_SOLVE_CSRG_H
#define SAT_SOLVE_CSRG_H

#include "grid/grid.h"

SAT_CHECKED SatGrid *sat_solve_csrg(const SatGrid *input, const SatCsrgOptions *options,
                                    SatError *error);

#endif
