/* HEPData's CSV: lines of "#: key: value" on a table, and then for each dependent variable its
 * qualifiers as "#: NAME,,,value", a header, and rows. */
#ifndef SAT_DATA_HEPDATA_H
#define SAT_DATA_HEPDATA_H

#include "data/sheet.h"

SAT_CHECKED bool sat_read_hepdata(Sheet *sheet, SatError *error);

#endif
