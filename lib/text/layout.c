#include "text/layout.h"

#include "base/number.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { SEVERAL_CELLS = -2 };

static const char PICKS_ADVICE[] = "give a list such as r=1,D=2 or Y=y,k=kt,N=3";

int sat_layout_width(const Layout *layout)
{
    int count = 0;
    while (count < MAX_TABLE_COLUMNS && layout->columns[count])
        count++;
    return count;
}

static size_t length_without_unit(const char *cell)
{
    size_t length = strcspn(cell, "([");
    while (length > 0 && cell[length - 1] == ' ')
        length--;
    return length;
}

bool sat_cell_has_name(const char *cell, const char *names)
{
    const size_t length = length_without_unit(cell);
    for (const char *name = names; *name && *name != '/'; name += *name == '|') {
        const size_t name_length = strcspn(name, "|/");
        if (name_length == length && strncasecmp(cell, name, length) == 0)
            return true;
        name += name_length;
    }
    return false;
}

/* A user's name has no alternatives, and may include the brackets. */
static bool has_picked_name(const char *cell, const char *name)
{
    const size_t length = length_without_unit(cell);
    return strcasecmp(cell, name) == 0 ||
           (strlen(name) == length && strncasecmp(cell, name, length) == 0);
}

static int find_cell(const Cells *cells, bool (*matches)(const char *, const char *),
                     const char *names)
{
    int found = NO_CELL;
    for (int i = 0; i < min_int(cells->count, MAX_CELLS); i++)
        if (matches(cells->text[i], names))
            found = found == NO_CELL ? i : SEVERAL_CELLS;
    return found;
}

bool sat_layout_find(const Layout *layout, const Cells *names, int *cell_of)
{
    for (int column = 0; column < sat_layout_width(layout); column++) {
        const char *others = strchr(layout->columns[column], '/');
        cell_of[column] = find_cell(names, sat_cell_has_name, layout->columns[column]);
        if (cell_of[column] == NO_CELL && others)
            cell_of[column] = find_cell(names, sat_cell_has_name, others + 1);
        if (cell_of[column] < 0)
            return false;
    }
    return true;
}

bool sat_picks_find(const PickedColumns *picks, const Cells *names, int *cell_of)
{
    for (int column = 0; column < picks->count; column++) {
        cell_of[column] = picks->columns[column].cell;
        if (cell_of[column] == NO_CELL)
            cell_of[column] = find_cell(names, has_picked_name, picks->columns[column].name);
        if (cell_of[column] < 0)
            return false;
    }
    return true;
}

/* Ends each cell at its '=', which leaves the key, with the value behind it. */
static bool split_keys(Cells *cells)
{
    for (int i = 0; i < min_int(cells->count, MAX_CELLS); i++) {
        char *sign = strchr(cells->text[i], '=');
        if (!sign || !sign[1])
            return false;
        *sign = '\0';
    }
    return true;
}

static bool set_pick(PickedColumns *picks, int column, const char *key, SatError *error)
{
    const char *value = key + strlen(key) + 1;
    snprintf(picks->columns[column].key, CELL_SIZE, "%.*s", CELL_SIZE - 1, key);
    snprintf(picks->columns[column].name, CELL_SIZE, "%.*s", CELL_SIZE - 1, value);
    double number;
    const bool numbered = sat_parse_real(value, &number);
    if (numbered && !(number >= 1 && number <= MAX_CELLS && number == (int)number))
        return FAIL(error, "--columns has %s=%s; number the columns from 1 to %d", key, value,
                    MAX_CELLS);
    picks->columns[column].cell = numbered ? (int)number - 1 : NO_CELL;
    picks->by_name |= !numbered;
    return true;
}

bool sat_picks_parse(const char *list, const Layout *layouts, int layout_count,
                     PickedColumns *picks, SatError *error)
{
    Cells keys;
    sat_split_cells(list, &keys);
    *picks = (PickedColumns){.layout = NO_LAYOUT, .count = keys.count};
    if (strpbrk(list, "\r\n") || !split_keys(&keys))
        return FAIL(error, "--columns needs NAME=COLUMN for each column; %s", PICKS_ADVICE);
    int key_of[MAX_TABLE_COLUMNS] = {0};
    for (int i = 0; picks->layout == NO_LAYOUT && i < layout_count; i++)
        if (sat_layout_width(&layouts[i]) == keys.count &&
            sat_layout_find(&layouts[i], &keys, key_of))
            picks->layout = i;
    if (picks->layout == NO_LAYOUT)
        return FAIL(error, "--columns '%.80s' makes no known table; %s", list, PICKS_ADVICE);
    for (int column = 0; column < picks->count; column++)
        if (!set_pick(picks, column, keys.text[key_of[column]], error))
            return false;
    return true;
}
