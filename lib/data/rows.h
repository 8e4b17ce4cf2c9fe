/* From a table's names and cells to its points. */
#ifndef SAT_DATA_ROWS_H
#define SAT_DATA_ROWS_H

#include "data/sheet.h"

SAT_CHECKED bool sat_sheet_name_columns(Sheet *sheet, const Cells *names, int line,
                                        bool free_labels, SatError *error);
SAT_CHECKED bool sat_sheet_open(Sheet *sheet, SatError *error);
/* The row on the text's current line. */
SAT_CHECKED bool sat_sheet_add_row(Sheet *sheet, const Cells *cells, SatError *error);
SAT_CHECKED bool sat_sheet_close(Sheet *sheet, SatError *error);

#endif
