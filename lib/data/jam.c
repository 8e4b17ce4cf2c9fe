/* The tables of the CJ and JAM databases: a header, and rows that each say what they measure. */
#include "data/sheet.h"

#include "base/number.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* A star marks a column that the database has derived. Returns NO_CELL if there is none. */
static int find_name(const Cells *names, const char *name)
{
    for (int i = 0; i < min_int(names->count, MAX_CELLS); i++)
        if (strcasecmp(names->text[i] + (*names->text[i] == '*'), name) == 0)
            return i;
    return NO_CELL;
}

bool sat_is_jam_header(const char *line)
{
    Cells names;
    sat_split_row(line, &names);
    return find_name(&names, "obs") != NO_CELL && find_name(&names, "value") != NO_CELL;
}

static void name_columns(Sheet *sheet, const Cells *names)
{
    static const char *const NAMES[] = {[ROLE_X] = "x",
                                        [ROLE_Q2] = "Q2",
                                        [ROLE_Y] = "y",
                                        [ROLE_SQRT_S] = "RS",
                                        [ROLE_VALUE] = "value"};
    sheet->width = min_int(names->count, MAX_CELLS);
    for (int i = 0; i < sheet->width; i++) {
        const char *name = names->text[i], *suffix = strrchr(name, '_');
        Column *column = &sheet->columns[i];
        *column = (Column){.role = ROLE_SKIPPED,
                           .unit = strchr(name, '%') ? ERRORS_PERCENT : ERRORS_ABSOLUTE};
        snprintf(column->name, CELL_SIZE, "%s", name);
        sat_name_to_key(name, column->key);
        if (suffix && (!strcasecmp(suffix, "_u") || !strcasecmp(suffix, "_c")))
            column->role = !strcasecmp(suffix, "_c") ? ROLE_SOURCE : ROLE_UNCORRELATED_PART;
    }
    for (int role = 0; role < COUNT_OF(NAMES); role++)
        if (NAMES[role] && find_name(names, NAMES[role]) != NO_CELL)
            sheet->columns[find_name(names, NAMES[role])].role = (Role)role;
}

static const char *cell_under(const Cells *names, const Cells *row, const char *name,
                              const char *otherwise)
{
    const int cell = find_name(names, name);
    return cell != NO_CELL && cell < row->count ? row->text[cell] : otherwise;
}

static bool read_row(Sheet *sheet, const Cells *names, const Cells *row, SatError *error)
{
    const char *observable = cell_under(names, row, "obs", "?"),
               *target = cell_under(names, row, "target", "?"),
               *current = cell_under(names, row, "current", "NC");
    const Quantity quantity = !strcasecmp(observable, "sig_r")     ? QUANTITY_INCLUSIVE
                              : !strcasecmp(observable, "sigcc_r") ? QUANTITY_CHARM
                                                                   : QUANTITY_UNSAID;
    if (!quantity || strcasecmp(target, "p") != 0 || strcasecmp(current, "NC") != 0)
        return FAIL_ROW(error, sheet,
                        "obs is '%s', target '%s' and current '%s'; only sig_r or sigcc_r, p and "
                        "NC can be used",
                        observable, target, current);
    const bool is_open = sheet->rows > 0 && quantity == sheet->quantity;
    sheet->said.quantity = quantity;
    snprintf(sheet->said.publication, CELL_SIZE, "%s",
             cell_under(names, row, "exp", cell_under(names, row, "col", "")));
    return (is_open || sat_sheet_open(sheet, error)) && sat_sheet_add_row(sheet, row, error);
}

bool sat_read_jam(Sheet *sheet, SatError *error)
{
    Cells names = {0}, row;
    for (const char *line; (line = sat_text_next_line(sheet->text));) {
        sat_split_row(line, &row);
        /* Between tabs, the row numbers' empty name is lost. */
        if (strchr(line, '\t') && row.count == names.count + 1 && names.count &&
            row.count <= MAX_CELLS)
            memmove(row.text[0], row.text[1], (size_t)--row.count * CELL_SIZE);
        if (sat_is_jam_header(line)) {
            sheet->rows = 0;
            names = row;
            sheet->header_line = sheet->text->line;
            name_columns(sheet, &names);
        } else if (names.count && row.count && !sat_comment_text(line) &&
                   !read_row(sheet, &names, &row, error)) {
            return false;
        }
    }
    return true;
}
