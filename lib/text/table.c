#include "text/table.h"

#include "base/number.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    Text *text;
    const TableRequest *request;
    const PickedColumns *picks; /* or NULL */
    const char *header;         /* with picks: the line that names the columns, or NULL */
    Table *table;
    Buffer preamble; /* the Lines above the first row */
    int width;       /* cells in the first row; 0 before it */
    int cell_of[MAX_TABLE_COLUMNS];
    DecimalMarks marks;
} Reading;

static void split_names(const Reading *reading, const char *line, Cells *names)
{
    const size_t label = strcspn(line, ":,; \t"); /* as in "columns: k N" */
    const char *list = line[label] == ':' ? line + label + 1 : line;
    sat_split_cells(list, names);
    if (names->count > reading->width)
        sat_split_row(list, names);
    /* In "#;k;N" the mark heads a column of row numbers, or has only been given a cell. */
    if ((*line == ',' || *line == ';') && names->count == reading->width + 1)
        sat_split_cells(line + 1, names);
}

/* The widest layouts that a line names, as bits: kt-hist's columns include those of grid-eval. */
static unsigned layouts_named(const Reading *reading, const Cells *names)
{
    unsigned found = 0;
    int cell_of[MAX_TABLE_COLUMNS], most = 0;
    for (int i = 0; names->count == reading->width && i < reading->request->layout_count; i++) {
        const Layout *layout = &reading->request->layouts[i];
        if (sat_layout_width(layout) < most || !sat_layout_find(layout, names, cell_of))
            continue;
        found = (sat_layout_width(layout) == most ? found : 0) | 1u << i;
        most = sat_layout_width(layout);
    }
    return found;
}

static void note_unit(Reading *reading, int column, const char *cell, bool bracketed_only)
{
    const char *bracket = strpbrk(cell, "([");
    const char *unit = bracket ? bracket + 1 : bracketed_only ? "" : cell;
    if (*unit && *unit != '-' && *unit != '=')
        snprintf(reading->table->units[column], CELL_SIZE, "%.*s", (int)strcspn(unit, ")]"), unit);
}

static void note_units(Reading *reading, const Cells *cells, bool bracketed_only)
{
    for (int column = 0; column < reading->table->columns; column++)
        if (reading->cell_of[column] < cells->count)
            note_unit(reading, column, cells->text[reading->cell_of[column]], bracketed_only);
}

static void choose_layout(Reading *reading, int layout)
{
    reading->table->layout = layout;
    reading->table->columns = sat_layout_width(&reading->request->layouts[layout]);
    for (int column = 0; column < reading->table->columns; column++)
        reading->cell_of[column] = column;
}

static bool fail_with_contradiction(const Reading *reading, const Line *line, SatError *error)
{
    return FAIL_AT(error, reading->text, line->number,
                   "these column names contradict the option given; mend one of them");
}

/* The layout that the user has given, and those that add columns to it, as bits. */
static unsigned layouts_allowed(const TableRequest *request)
{
    unsigned allowed = 0;
    for (int i = 0; i < request->layout_count; i++) {
        const Layout *given =
            &request->layouts[request->assumed == NO_LAYOUT ? i : request->assumed];
        bool extends = sat_layout_width(&request->layouts[i]) >= sat_layout_width(given);
        for (int column = 0; extends && column < sat_layout_width(given); column++)
            extends = strcmp(given->columns[column], request->layouts[i].columns[column]) == 0;
        allowed |= (unsigned)extends << i;
    }
    return allowed;
}

static bool use_header(Reading *reading, const Line *line, const Cells *names, SatError *error)
{
    const unsigned named = layouts_named(reading, names) & layouts_allowed(reading->request);
    if (!named)
        return fail_with_contradiction(reading, line, error);
    if (named & (named - 1))
        return FAIL_AT(error, reading->text, line->number, "these column names are ambiguous; %s",
                       reading->request->advice);
    choose_layout(reading, __builtin_ctz(named));
    sat_layout_find(&reading->request->layouts[reading->table->layout], names, reading->cell_of);
    note_units(reading, names, true);
    return true;
}

/* Names that make no whole layout, as in "r[fm] N", must still not be overruled in silence. */
static bool heed_partial_names(Reading *reading, const Line *line, bool is_last, SatError *error)
{
    const TableRequest *request = reading->request;
    Cells names;
    split_names(reading, line->text, &names);
    if (names.count != reading->width)
        return true;
    for (int layout = 0; layout < request->layout_count; layout++)
        for (int i = 0; i < names.count; i++)
            if (sat_cell_has_name(names.text[i], request->layouts[layout].columns[0]) &&
                (!(layouts_allowed(request) >> layout & 1) || i > 0))
                return fail_with_contradiction(reading, line, error);
    if (is_last || sat_cell_has_name(names.text[0], request->layouts[request->assumed].columns[0]))
        note_units(reading, &names, true);
    return true;
}

static bool assume_layout(Reading *reading, SatError *error)
{
    const TableRequest *request = reading->request;
    if (request->assumed == NO_LAYOUT ||
        sat_layout_width(&request->layouts[request->assumed]) != reading->width)
        return FAIL_AT(error, reading->text, reading->text->line,
                       "no line above this row names its %d columns; %s", reading->width,
                       request->advice);
    choose_layout(reading, request->assumed);
    const Line *lines = BUFFER_ITEMS(&reading->preamble, const Line);
    for (int i = 0, count = BUFFER_COUNT(&reading->preamble, Line); i < count; i++)
        if (!heed_partial_names(reading, &lines[i], i == count - 1, error))
            return false;
    return true;
}

/* A line between the names and the rows may give units, but must not be a damaged row. */
static bool check_skipped(Reading *reading, const Line *line, bool below_header, SatError *error)
{
    Cells cells;
    sat_split_cells(line->text, &cells);
    for (int i = 0; i < min_int(cells.count, MAX_CELLS); i++)
        if (sat_cell_is_numeric(cells.text[i]) && (below_header || cells.count == reading->width))
            return FAIL_AT(error, reading->text, line->number,
                           "'%.60s' is not a row of %d numbers; mend it, or start it with #",
                           line->text, reading->width);
    if (below_header)
        note_units(reading, &cells, false);
    return true;
}

/* The header is the last line above the first row that names as many columns as that row has. */
static bool read_preamble(Reading *reading, SatError *error)
{
    const Line *lines = BUFFER_ITEMS(&reading->preamble, const Line);
    const int count = BUFFER_COUNT(&reading->preamble, Line);
    Cells names;
    int header = count - 1;
    for (; header >= 0; header--) {
        split_names(reading, lines[header].text, &names);
        if (layouts_named(reading, &names))
            break;
    }
    bool ok = header >= 0 ? use_header(reading, &lines[header], &names, error)
                          : assume_layout(reading, error);
    for (int i = header + 1; ok && i < count; i++)
        ok = lines[i].is_comment || check_skipped(reading, &lines[i], header >= 0, error);
    return ok;
}

static bool check_picked_cells(const Reading *reading, SatError *error)
{
    for (int column = 0; column < reading->picks->count; column++) {
        const int cell = reading->cell_of[column];
        if (cell >= reading->width)
            return FAIL_AT(error, reading->text, reading->text->line,
                           "--columns asks for column %d, and this row has %d; mend the option",
                           cell + 1, reading->width);
        for (int other = 0; other < column; other++)
            if (reading->cell_of[other] == cell)
                return FAIL(error, "--columns takes column %d twice; mend the option", cell + 1);
    }
    return true;
}

/* Where numbers pick every column, a header is any line as wide as the rows with no number in it.
 */
static bool is_picked_header(const Reading *reading, const char *line, Cells *names, int *cell_of)
{
    split_names(reading, line, names);
    bool is_header =
        names->count == reading->width && sat_picks_find(reading->picks, names, cell_of);
    for (int i = 0; !reading->picks->by_name && i < min_int(names->count, MAX_CELLS); i++)
        is_header &= !sat_cell_is_numeric(names->text[i]);
    return is_header;
}

/* Where only numbers pick the columns, the last such line may be the units below the names. */
static bool is_line_of_units(const Reading *reading, int index)
{
    const Line *lines = BUFFER_ITEMS(&reading->preamble, const Line);
    Cells names;
    int cell_of[MAX_TABLE_COLUMNS];
    return !reading->picks->by_name && index > 0 && !lines[index].is_comment &&
           is_picked_header(reading, lines[index - 1].text, &names, cell_of) &&
           is_picked_header(reading, lines[index].text, &names, cell_of) &&
           cell_of[0] < names.count &&
           !sat_cell_has_name(names.text[cell_of[0]],
                              reading->request->layouts[reading->picks->layout].columns[0]);
}

/* Returns its place in the preamble, or -1. */
static int find_picked_header(Reading *reading)
{
    const Line *lines = BUFFER_ITEMS(&reading->preamble, const Line);
    Cells names;
    int cell_of[MAX_TABLE_COLUMNS] = {0}, header = BUFFER_COUNT(&reading->preamble, Line) - 1;
    while (header >= 0 && (is_line_of_units(reading, header) ||
                           !is_picked_header(reading, lines[header].text, &names, cell_of)))
        header--;
    if (header < 0)
        return header;
    memcpy(reading->cell_of, cell_of, sizeof cell_of);
    note_units(reading, &names, true);
    reading->header = lines[header].text;
    return header;
}

static bool read_picked_preamble(Reading *reading, SatError *error)
{
    const PickedColumns *picks = reading->picks;
    const Line *lines = BUFFER_ITEMS(&reading->preamble, const Line);
    choose_layout(reading, picks->layout);
    for (int column = 0; column < picks->count; column++)
        reading->cell_of[column] = picks->columns[column].cell;
    const int header = find_picked_header(reading);
    if (picks->by_name && header < 0)
        return FAIL_AT(error, reading->text, reading->text->line,
                       "no line above this row names its %d columns, with each name of --columns "
                       "once; pick them by number",
                       reading->width);
    bool ok = check_picked_cells(reading, error);
    for (int i = header + 1; ok && i < BUFFER_COUNT(&reading->preamble, Line); i++)
        ok = lines[i].is_comment || check_skipped(reading, &lines[i], header >= 0, error);
    for (int column = 0; column < picks->count; column++)
        note_unit(reading, column, picks->columns[column].key, true);
    return ok;
}

static bool starts_rows(const Cells *cells)
{
    int first = 0;
    while (first < min_int(cells->count, MAX_CELLS) - 1 && !*cells->text[first])
        first++;
    return first + 1 < min_int(cells->count, MAX_CELLS) &&
           sat_cell_is_numeric(cells->text[first]) && sat_cell_is_numeric(cells->text[first + 1]);
}

static bool add_cell(Reading *reading, const char *cell, SatError *error)
{
    double value;
    if (!sat_cell_number(cell, &value))
        return FAIL_AT(error, reading->text, reading->text->line,
                       "'%s' is not a finite number; mend or remove the row", cell);
    sat_buffer_add(&reading->table->values, &value, sizeof value);
    return sat_check_decimal_mark(&reading->marks, cell, reading->text, error);
}

static bool add_row(Reading *reading, const Cells *cells, SatError *error)
{
    Table *table = reading->table;
    const int line = reading->text->line;
    if (!cells_fill(cells, reading->width))
        return FAIL_AT(error, reading->text, line,
                       "%d cells, where the first row has %d; mend the line, or start it with #",
                       cells->count, reading->width);
    for (int column = 0; column < table->columns; column++)
        if (!add_cell(reading, cells->text[reading->cell_of[column]], error))
            return false;
    sat_buffer_add(&table->lines, &line, sizeof line);
    table->rows++;
    return true;
}

/* A header may come again further down, but not with other columns or in another order. */
static bool check_later_header(const Reading *reading, const char *line, bool *is_header,
                               SatError *error)
{
    Cells names;
    int cell_of[MAX_TABLE_COLUMNS] = {0};
    bool found = true;
    if (reading->picks) {
        *is_header =
            is_picked_header(reading, line, &names, cell_of) &&
            (reading->picks->by_name || (reading->header && strcmp(line, reading->header) == 0));
    } else {
        split_names(reading, line, &names);
        *is_header = layouts_named(reading, &names) != 0;
        found =
            sat_layout_find(&reading->request->layouts[reading->table->layout], &names, cell_of);
    }
    return !*is_header || (found && memcmp(cell_of, reading->cell_of, sizeof cell_of) == 0) ||
           FAIL_AT(error, reading->text, reading->text->line,
                   "the columns change here; put each table in a file of its own");
}

static bool read_line(Reading *reading, const char *line, SatError *error)
{
    const char *comment = sat_comment_text(line);
    Cells cells;
    sat_split_row(comment ? "" : line, &cells);
    if (comment)
        sat_buffer_printf(&reading->table->comments, "%s\n", comment);
    else if (cells.count == 0)
        return true;
    const bool is_row = starts_rows(&cells);
    if (reading->width == 0 && !is_row) {
        const Line above = {comment ? comment : line, reading->text->line, comment != NULL};
        sat_buffer_add(&reading->preamble, &above, sizeof above);
        return sat_buffer_ok(&reading->preamble, error);
    }
    if (reading->width == 0) {
        reading->width = cells.count;
        if (!(reading->picks ? read_picked_preamble : read_preamble)(reading, error))
            return false;
    }
    bool is_header = false;
    if (!is_row && !check_later_header(reading, comment ? comment : line, &is_header, error))
        return false;
    return comment || is_header || add_row(reading, &cells, error);
}

bool sat_table_read(Text *text, const TableRequest *request, Table *table, SatError *error)
{
    *table = (Table){0};
    Reading reading = {.text = text, .request = request, .picks = request->picks, .table = table};
    bool ok = true;
    for (const char *line; ok && (line = sat_text_next_line(text));)
        ok = read_line(&reading, line, error);
    sat_buffer_free(&reading.preamble);
    return ok && sat_buffer_ok(&table->values, error) && sat_buffer_ok(&table->lines, error) &&
           sat_buffer_ok(&table->comments, error) &&
           (table->rows > 0 ||
            FAIL(error, "%s has no rows of numbers; %s", text->name, request->advice));
}

void sat_table_free(Table *table)
{
    sat_buffer_free(&table->values);
    sat_buffer_free(&table->lines);
    sat_buffer_free(&table->comments);
}
