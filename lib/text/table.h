/* Columns of numbers, found by their names. formats/tables.md has the rules. */
#ifndef SAT_TEXT_TABLE_H
#define SAT_TEXT_TABLE_H

#include "text/layout.h"
#include "text/text.h"

typedef struct {
    const Layout *layouts;
    int layout_count;
    int assumed;        /* what the user says it is, which then needs no names; or NO_LAYOUT */
    const char *advice; /* for a table that has none of the layouts */
    const PickedColumns
        *picks; /* the user's own choice of columns, whatever their names; or NULL */
} TableRequest;

typedef struct {
    int layout, columns, rows;
    Buffer values;                            /* doubles, by row */
    Buffer lines;                             /* ints: where each row stands */
    Buffer comments;                          /* every comment line, without its mark */
    char units[MAX_TABLE_COLUMNS][CELL_SIZE]; /* what stood in brackets after each name */
} Table;

/* Call sat_table_free whether or not this succeeds. */
SAT_CHECKED bool sat_table_read(Text *text, const TableRequest *request, Table *table,
                                SatError *error);
void sat_table_free(Table *table);

static inline const double *table_row(const Table *table, int row)
{
    return BUFFER_ITEMS(&table->values, const double) + (size_t)row * (size_t)table->columns;
}

static inline int table_line(const Table *table, int row)
{
    return BUFFER_ITEMS(&table->lines, const int)[row];
}

#endif
