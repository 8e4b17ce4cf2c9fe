/* One line of a table, as cells, and one cell as a number. */
#ifndef SAT_TEXT_CELLS_H
#define SAT_TEXT_CELLS_H

#include "text/text.h"

/* HERA's tables have 170 errors, to each of which HEPData gives two columns. */
enum { MAX_CELLS = 512, CELL_SIZE = 80, NO_CELL = -1 };

typedef struct {
    int count;          /* may exceed MAX_CELLS; only that many are kept */
    int with_empty_end; /* the count with the empty cells that end the line, as in "1,2,," */
    char text[MAX_CELLS][CELL_SIZE];
} Cells;

/* Cells are parted by blanks, semicolons, or commas that are not decimal commas. Quotes come off,
 * a unit in brackets stays with its name and a % with its number, and '#' ends the line. */
void sat_split_cells(const char *line, Cells *cells);
/* The same, but in a line that has semicolons, commas or tabs between its cells, a space parts only
 * two numbers. */
void sat_split_row(const char *line, Cells *cells);
/* Only `separator` parts these cells, so they may hold blanks, and empty ones count, but not at the
 * end. If it is ' ', any run of blanks does. Quotes of either kind come off. Too long a cell loses
 * its middle. */
void sat_split_fields(const char *line, char separator, Cells *cells);

static inline bool cells_fill(const Cells *cells, int width)
{
    return cells->count <= width && width <= cells->with_empty_end;
}

/* The text after a line's comment mark, or NULL if it is no comment. */
const char *sat_comment_text(const char *line);

/* Reads 1e-3, 1,0E-3, Fortran's 1.0D-3 and 1.0-100, and Mathematica's 1.*^-3. Finite only. */
SAT_CHECKED bool sat_cell_number(const char *cell, double *value);
/* True for those, and for NaN and infinity. */
bool sat_cell_is_numeric(const char *cell);

/* The last lines of a table with each decimal mark. Starts zeroed. */
typedef struct {
    int point_line, comma_line;
} DecimalMarks;

/* Fails once a table has both, as one of them may then part thousands. */
SAT_CHECKED bool sat_check_decimal_mark(DecimalMarks *marks, const char *cell, const Text *text,
                                        SatError *error);

#endif
