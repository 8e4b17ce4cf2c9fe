/* Fortran namelists, as far as xFitter's files use them. Internal to their reader. */
#ifndef SAT_DATA_NAMELIST_H
#define SAT_DATA_NAMELIST_H

#include "text/cells.h"
#include "text/text.h"

/* Reads on from `start`, the rest of the line that opens a namelist, to its end. values[i], which
 * must be empty, gets those of keys[i], with 3*"Bin" written out. Other keys are passed over. */
SAT_CHECKED bool sat_namelist_read(Text *text, const char *start, const char *const *keys,
                                   int key_count, Cells *values, SatError *error);

#endif
