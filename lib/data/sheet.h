/* What the readers of data share. Each fills in a Sheet's columns and what its file says, opens it,
 * adds the rows and closes it, once for each table. */
#ifndef SAT_DATA_SHEET_H
#define SAT_DATA_SHEET_H

#include "data/column.h"

/* Sources are the same if all of this is. */
typedef struct {
    char name[CELL_SIZE], publication[CELL_SIZE];
    Quantity quantity;
} ErrorSource;

typedef struct {
    int point, source;
    double size;
} PointShift;

/* All files' DataPoints, PointShifts and ErrorSources. */
typedef struct {
    Buffer points, shifts, sources;
} Harvest;

/* What a file's prose speaks of. It never decides what a table holds, but may cast doubt. */
enum {
    MENTIONS_CHARM = 1,
    MENTIONS_OTHER = 2,
    MENTIONS_F2 = 4,
    MENTIONS_SIGMA = 8,
    MENTIONS_REDUCED = 16
};

/* What a file says of the table to come; zero where it does not. */
typedef struct {
    ErrorUnit errors;
    Quantity quantity;
    double kinematics[KINEMATIC_ROLES]; /* common to all rows */
    char publication[CELL_SIZE];
    unsigned mentions;
} Statements;

typedef struct {
    Text *text;
    const DataOptions *options;
    Harvest *harvest;
    DataFile *file;
    bool is_only_file;

    /* Set by the format's reader. */
    Statements said;
    bool has_gaps; /* "-" or nothing may stand for an error, or for a whole measurement */
    bool only_sources_have_signs;
    int header_line, width;
    Column columns[MAX_CELLS];

    unsigned counted, sums;    /* roles of errors, as bits */
    double misfit[ROLE_COUNT]; /* between a sum and its parts, added over the rows */
    Quantity quantity;
    int rows;
    DecimalMarks marks;
} Sheet;

/* The first column with this role, or NULL. */
static inline const Column *sat_sheet_column(const Sheet *sheet, Role role)
{
    for (int i = 0; i < sheet->width; i++)
        if (sheet->columns[i].role == role)
            return &sheet->columns[i];
    return NULL;
}

/* Fails with the line of the header. */
#define FAIL_HEADER(error, sheet, ...)                                                             \
    FAIL_AT(error, (sheet)->text, (sheet)->header_line, __VA_ARGS__)
#define FAIL_ROW(error, sheet, ...) FAIL_AT(error, (sheet)->text, (sheet)->text->line, __VA_ARGS__)

#endif
