/* Plain columns, under a header or named by --columns. */
#ifndef SAT_DATA_PLAIN_H
#define SAT_DATA_PLAIN_H

#include "data/sheet.h"

SAT_CHECKED bool sat_read_plain_data(Sheet *sheet, SatError *error);

#endif
