/* xFitter's files: the namelist &Data, perhaps others, and rows. */
#ifndef SAT_DATA_XFITTER_H
#define SAT_DATA_XFITTER_H

#include "data/sheet.h"

SAT_CHECKED bool sat_read_xfitter(Sheet *sheet, SatError *error);

#endif
