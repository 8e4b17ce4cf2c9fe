/* Gives a grid its Q axis, by the Collins-Soper and renormalisation group (CS-RG) equation. */
#ifndef SAT_SOLVE_CSRG_H
#define SAT_SOLVE_CSRG_H

#include "grid/grid.h"

SAT_CHECKED SatGrid *sat_solve_csrg(const SatGrid *input, const CsrgOptions *options,
                                    SatError *error);

/* The equation is linear. For a grid that has small_x and csrg, this fills `resummed` with what
 * becomes of a 1 at each node of small_x's mesh: those nodes take the place of eta. */
SAT_CHECKED bool sat_csrg_propagate_nodes(SatGrid *grid, SatError *error);

#endif
