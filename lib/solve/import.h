/* A published dipole table, with all its rapidities, as a grid. */
#ifndef SAT_SOLVE_IMPORT_H
#define SAT_SOLVE_IMPORT_H

#include "satshower.h"

/* `limits` are the cutoffs in k. A NULL path is standard input. */
SAT_CHECKED SatGrid *sat_grid_import(const char *path, SatRange limits, SatError *error);

#endif
