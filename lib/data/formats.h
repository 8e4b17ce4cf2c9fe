/* One reader for each format of data. formats/data.md states their rules. */
#ifndef SAT_DATA_FORMATS_H
#define SAT_DATA_FORMATS_H

#include "data/rows.h"

SAT_CHECKED bool sat_read_xfitter(Sheet *sheet, SatError *error);
SAT_CHECKED bool sat_read_hepdata(Sheet *sheet, SatError *error);
SAT_CHECKED bool sat_read_jam(Sheet *sheet, SatError *error);
SAT_CHECKED bool sat_read_plain_data(Sheet *sheet, SatError *error);

/* Whether the line is the header of a table from the CJ or JAM database. */
bool sat_is_jam_header(const char *line);

#endif
