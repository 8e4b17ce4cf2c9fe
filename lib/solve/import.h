/* A table of D(Y, r) or N(Y, k), with all its rapidities, as a grid. */
#ifndef SAT_SOLVE_IMPORT_H
#define SAT_SOLVE_IMPORT_H

#include "physics/solver_options.h"

/* Of the options, x0, the columns, the cutoffs and the gluon's count. A NULL path is standard
 * input. */
SAT_CHECKED SatGrid *sat_grid_import(const char *path, const GlrOptions *options, SatError *error);

#endif
