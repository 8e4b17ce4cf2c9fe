/* The initial condition from a user's file. */
#ifndef SAT_SOLVE_INITIAL_TABLE_H
#define SAT_SOLVE_INITIAL_TABLE_H

#include "solve/tabulated.h"

/* Reads the lowest rapidity of glr->initial_file, and settles what the file decides: perhaps x0,
 * and the kind, which becomes SAT_TABLE_DIPOLE for any table that counts as published. */
SAT_CHECKED bool sat_read_initial_table(SatGlrOptions *glr, TabulatedCurve *curve, SatError *error);

#endif
