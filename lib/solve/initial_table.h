/* The initial condition from a user's file. */
#ifndef SAT_SOLVE_INITIAL_TABLE_H
#define SAT_SOLVE_INITIAL_TABLE_H

#include "solve/tabulated.h"

/* Reads glr->initial_file, and settles what the file decides: its kind, and perhaps x0. */
SAT_CHECKED bool sat_read_initial_table(SatGlrOptions *glr, TabulatedCurve *curve, SatError *error);

#endif
