/* The columns that make a kind of table, and how they are found among a line's names. */
#ifndef SAT_TEXT_LAYOUT_H
#define SAT_TEXT_LAYOUT_H

#include "text/cells.h"

enum { MAX_TABLE_COLUMNS = 16, NO_LAYOUT = -1 };

/* Each column lists its names, parted by '|'. Those after a '/' count only if none before it is
 * there. */
typedef struct {
    const char *columns[MAX_TABLE_COLUMNS];
} Layout;

int sat_layout_width(const Layout *layout);
/* Whether the cell, in any case and without its unit, is one of the names before any '/'. */
bool sat_cell_has_name(const char *cell, const char *names);
/* Each column must be named exactly once. */
bool sat_layout_find(const Layout *layout, const Cells *names, int *cell_of);

/* What the user says each column is, as in "Y=1,r[fm]=size,D=3". */
typedef struct {
    int layout;
    struct {
        char key[CELL_SIZE], name[CELL_SIZE]; /* as typed, on either side of the '=' */
        int cell;                             /* NO_CELL if it goes by name */
    } columns[MAX_TABLE_COLUMNS];
    int count;
    bool by_name; /* some column is */
} PickedColumns;

/* The keys must make one of the layouts. */
SAT_CHECKED bool sat_picks_parse(const char *list, const Layout *layouts, int layout_count,
                                 PickedColumns *picks, SatError *error);
bool sat_picks_find(const PickedColumns *picks, const Cells *names, int *cell_of);

#endif
