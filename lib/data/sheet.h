/* What the readers of data share. Each fills in a Sheet's columns and what its file says, opens it,
 * and adds the rows, once for each table. It closes one table before the next. */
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
    int numerator, denominator;
    double break_up;
    SatRange t_range;
    double kinematics[KINEMATIC_ROLES]; /* common to all rows */
    char publication[CELL_SIZE];
    unsigned mentions;
} Statements;

typedef struct {
    const DataOptions *options;
    bool is_only_file;
    Buffer points, shifts, sources; /* all files' DataPoints, PointShifts and ErrorSources */

    Text *text; /* from here on, all starts afresh with each file */
    DataFile *file;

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

/* A reader for each format. formats/data.md states their rules. */
SAT_CHECKED bool sat_read_xfitter(Sheet *sheet, SatError *error);
SAT_CHECKED bool sat_read_hepdata(Sheet *sheet, SatError *error);
SAT_CHECKED bool sat_read_jam(Sheet *sheet, SatError *error);
SAT_CHECKED bool sat_read_plain_data(Sheet *sheet, SatError *error);
bool sat_is_jam_header(const char *line);

SAT_CHECKED bool sat_sheet_name_columns(Sheet *sheet, const Cells *names, int line,
                                        bool free_labels, SatError *error);
SAT_CHECKED bool sat_sheet_open(Sheet *sheet, SatError *error);
/* The row on the text's current line. */
SAT_CHECKED bool sat_sheet_add_row(Sheet *sheet, const Cells *cells, SatError *error);
/* Fails if what was taken for a sum does not agree with its parts. */
SAT_CHECKED bool sat_sheet_close(Sheet *sheet, SatError *error);

/* Pairs the halves of asymmetric errors, sets the sums aside, and registers the sources. */
SAT_CHECKED bool sat_plan_errors(Sheet *sheet, SatError *error);
/* Gives the next point its errors and shifts, from a row's absolute errors by column. */
SAT_CHECKED bool sat_add_up_errors(Sheet *sheet, const double *errors, DataPoint *point,
                                   SatError *error);
/* Fails if a point from `first` on, which are one file's, repeats one before it. */
SAT_CHECKED bool sat_check_repeats(const DataPoint *points, int first, int count, SatError *error);

/* Reads a namelist on from `start`. values[i] gets those of keys[i], with 3*"Bin" written out. */
SAT_CHECKED bool sat_namelist_read(Text *text, const char *start, const char *const *keys,
                                   int key_count, Cells *values, SatError *error);
/* The MENTIONS of any text. */
unsigned sat_mentions(const char *text);
/* Takes in a comment, and sets `is_statement` if it is one such as "errors: percent". */
SAT_CHECKED bool sat_read_comment(Sheet *sheet, const char *comment, bool *is_statement,
                                  SatError *error);

/* The same for "break-up: 1.2" and "t-range: 0.1:0.5" alone. */
SAT_CHECKED bool sat_read_diffractive_comment(Sheet *sheet, const char *comment, bool *is_statement,
                                              SatError *error);
/* The factor by which protons that break up raise a measurement. */
SAT_CHECKED bool sat_check_break_up(double factor, SatError *error);

/* Fails with the line of the header. */
#define FAIL_HEADER(error, sheet, ...)                                                             \
    FAIL_AT(error, (sheet)->text, (sheet)->header_line, __VA_ARGS__)
#define FAIL_ROW(error, sheet, ...) FAIL_AT(error, (sheet)->text, (sheet)->text->line, __VA_ARGS__)

#endif
