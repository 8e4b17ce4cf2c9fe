/* Plain columns, under a header or named by --columns. */
#include "data/sheet.h"

#include "base/number.h"

#include <string.h>

typedef struct {
    Sheet *sheet;
    Buffer above;       /* the Lines since the last row */
    int statement_line; /* of the last statement among them */
    unsigned mentions;  /* when the table was opened */
    bool is_open;
} Reading;

enum { ANY_WAY = 0 }; /* that of sat_split_cells */
static const char WAYS[] = {';', '\t', ',', ANY_WAY, ' '};

static void split(const char *line, char way, Cells *cells)
{
    if (way == ANY_WAY)
        sat_split_cells(line, cells);
    else
        sat_split_fields(line, way, cells);
}

typedef enum { NO_NAMES, SOME_NAMES, ALL_NAMES } Naming;

/* A header has Q2 and x or x_P, and is not a sentence about them. */
static Naming naming_of(const Cells *names)
{
    const int count = min_int(names->count, MAX_CELLS);
    int roles[ROLE_COUNT] = {0};
    for (int i = 0; i < count; i++)
        roles[sat_column_named(names->text[i], false).role]++;
    if (!(roles[ROLE_X] || roles[ROLE_XPOM]) || !roles[ROLE_Q2])
        return NO_NAMES;
    if (roles[ROLE_UNKNOWN] == 0 && count > 3)
        return ALL_NAMES;
    const bool has_value = roles[ROLE_VALUE] || roles[ROLE_FOREIGN];
    return has_value || 2 * roles[ROLE_UNKNOWN] <= count ? SOME_NAMES : NO_NAMES;
}

/* Finds the way to part a line into a name for each cell of `row`. `misfit` is set to the length of
 * a list of known names that does not fit. */
static bool split_header(const Line *line, const Cells *row, Cells *names, int *misfit)
{
    const size_t label = strcspn(line->text, ":,; \t"); /* as in "columns: x Q2" */
    const char *text = line->text[label] == ':' ? line->text + label + 1 : line->text;
    /* In "#;x;Q2" the mark heads a column of row numbers, or has only been given a cell. */
    for (int skip = 0; skip <= (line->is_comment && (*text == ',' || *text == ';')); skip++)
        for (int way = 0; way < COUNT_OF(WAYS); way++) {
            split(text + skip, WAYS[way], names);
            const Naming naming = naming_of(names);
            if (naming != NO_NAMES && cells_fill(row, names->count))
                return true;
            if (naming == ALL_NAMES)
                *misfit = names->count;
        }
    return false;
}

static ErrorUnit unit_named(const char *cell)
{
    char key[CELL_SIZE];
    sat_name_to_key(cell, key);
    if (sat_is_one_of(key, "abs|absolute"))
        return ERRORS_ABSOLUTE;
    return sat_is_one_of(key, "percent|pct") || (!*key && strchr(cell, '%')) ? ERRORS_PERCENT
                                                                             : ERRORS_UNSAID;
}

static bool is_unit(const Column *column, const char *cell)
{
    char key[CELL_SIZE];
    sat_name_to_key(cell, key);
    if (column->role >= FIRST_ERROR_ROLE)
        return !*key || unit_named(cell);
    return column->role > ROLE_VALUE ||
           (!strchr(cell, '%') &&
            sat_is_one_of(key, column->role == ROLE_Q2                                    ? "|gev2"
                               : column->role == ROLE_SQRT_S || column->role == ROLE_MASS ? "|gev"
                                                                                          : ""));
}

/* A line under the header may give each column's unit, or be a rule. */
static bool read_units(Sheet *sheet, const char *line)
{
    Cells cells;
    for (int way = 0; way < COUNT_OF(WAYS); way++) {
        split(line, WAYS[way], &cells);
        const bool is_delimited = WAYS[way] && strchr(";,", WAYS[way]) && strchr(line, WAYS[way]);
        bool fits = cells.count == sheet->width || (is_delimited && cells.count < sheet->width);
        for (int i = 0; fits && i < cells.count; i++)
            fits = is_unit(&sheet->columns[i], cells.text[i]);
        for (int i = 0; fits && i < cells.count; i++)
            if (unit_named(cells.text[i]))
                sheet->columns[i].unit = unit_named(cells.text[i]);
        if (fits)
            return true;
    }
    return !line[strspn(line, "-=_+|*,; \t")];
}

static int count_numbers(const Cells *cells)
{
    int numbers = 0;
    for (int i = 0; i < min_int(cells->count, MAX_CELLS); i++) {
        const char *digits = cells->text[i] + strspn(cells->text[i], "+-.");
        numbers += (*digits >= '0' && *digits <= '9') || sat_cell_is_numeric(cells->text[i]);
    }
    return numbers;
}

/* A line that is no comment may be a title above the first table, but not a damaged row. */
static bool check_others(Reading *reading, int header, SatError *error)
{
    Sheet *sheet = reading->sheet;
    const Line *lines = BUFFER_ITEMS(&reading->above, const Line);
    for (int i = 0; i < BUFFER_COUNT(&reading->above, Line); i++) {
        const bool is_below = header >= 0 && i > header;
        if (i == header || (is_below && read_units(sheet, lines[i].text)) || lines[i].is_comment)
            continue;
        Cells cells;
        sat_split_cells(lines[i].text, &cells);
        if (is_below || reading->is_open || (count_numbers(&cells) && cells.count == sheet->width))
            return FAIL_AT(error, sheet->text, lines[i].number,
                           "'%.60s' is not a row of %d numbers; mend it, or start it with #",
                           lines[i].text, sheet->width);
    }
    return true;
}

/* Beside "cor", "unc" stands for uncorrelated. */
static bool name_columns(Sheet *sheet, const Cells *names, int line, SatError *error)
{
    if (!sat_sheet_name_columns(sheet, names, line, false, error))
        return false;
    for (Column *column = sheet->columns; column < sheet->columns + sheet->width; column++)
        if (column->words & WORD_UNC && sat_sheet_column(sheet, ROLE_CORRELATED) &&
            (column->role == ROLE_ERROR || column->role == ROLE_SYSTEMATIC))
            column->role = ROLE_UNCORRELATED;
    return true;
}

/* Among several files, --columns is meant for those whose header is not understood. */
static bool choose_names(Sheet *sheet, const Cells *row, const Cells *given, const Cells *header,
                         int header_line, SatError *error)
{
    if (cells_fill(row, given->count) &&
        (!header || sheet->is_only_file || naming_of(header) != ALL_NAMES))
        return name_columns(sheet, given, sheet->text->line, error);
    if (header)
        return name_columns(sheet, header, header_line, error);
    if (given->count > 0)
        return FAIL_ROW(error, sheet, "%d cells, where --columns has %d names; mend one of them",
                        row->count, given->count);
    return FAIL_ROW(error, sheet,
                    "no line above this row names its %d columns, with x and Q2 among them; add "
                    "one, or give --columns LIST",
                    row->count);
}

/* Deals with all that stood between the last row and this one. */
static bool read_above(Reading *reading, const Cells *row, SatError *error)
{
    Sheet *sheet = reading->sheet;
    const Line *lines = BUFFER_ITEMS(&reading->above, const Line);
    Cells names, given;
    sat_split_fields(sheet->options->columns ? sheet->options->columns : "", ',', &given);
    int header = BUFFER_COUNT(&reading->above, Line) - 1;
    for (int misfit = 0; header >= 0 && !split_header(&lines[header], row, &names, &misfit);
         header--)
        if (misfit && !(sheet->is_only_file && cells_fill(row, given.count)))
            return FAIL_ROW(error, sheet,
                            "%d cells, where line %d names %d columns; mend one of them",
                            row->count, lines[header].number, misfit);
    const bool starts_table = header >= 0 || reading->statement_line || !reading->is_open ||
                              reading->mentions != sheet->said.mentions;
    if (starts_table && !sat_sheet_close(sheet, error))
        return false;
    const bool is_named =
        header >= 0 ? choose_names(sheet, row, &given, &names, lines[header].number, error)
                    : reading->is_open || choose_names(sheet, row, &given, NULL, 0, error);
    if (!is_named || !check_others(reading, header, error))
        return false;
    sat_buffer_clear(&reading->above);
    reading->statement_line = 0;
    reading->mentions = sheet->said.mentions;
    reading->is_open = true;
    return !starts_table || sat_sheet_open(sheet, error);
}

static bool read_line(Reading *reading, const char *line, SatError *error)
{
    Sheet *sheet = reading->sheet;
    const char *comment = sat_comment_text(line);
    Cells cells;
    sat_split_row(comment ? "" : line, &cells);
    if (!comment && cells.count == 0)
        return true;
    if (2 * count_numbers(&cells) > max_int(cells.count, 2))
        return read_above(reading, &cells, error) && sat_sheet_add_row(sheet, &cells, error);
    const Line above = {comment ? comment : line, sheet->text->line, comment != NULL};
    bool is_statement;
    if (!sat_read_comment(sheet, above.text, &is_statement, error))
        return false;
    if (is_statement)
        reading->statement_line = above.number;
    sat_buffer_add(&reading->above, &above, sizeof above);
    return sat_buffer_ok(&reading->above, error);
}

bool sat_read_plain_data(Sheet *sheet, SatError *error)
{
    const char *folder_end = strrchr(sheet->text->name, '/');
    sheet->said.mentions = sat_mentions(folder_end ? folder_end : sheet->text->name);
    sheet->only_sources_have_signs = true;
    Reading reading = {.sheet = sheet};
    bool ok = true;
    for (char *line; ok && (line = sat_text_next_line(sheet->text));)
        ok = read_line(&reading, line, error);
    if (ok && reading.is_open && reading.statement_line)
        ok = FAIL_AT(error, sheet->text, reading.statement_line,
                     "no row follows this statement; move it above the rows that it describes");
    ok = ok && (!reading.is_open || check_others(&reading, -1, error));
    sat_buffer_free(&reading.above);
    return ok;
}
