#include "text/cells.h"

#include "base/number.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Braces are Mathematica's, around each row. */
static const char BLANKS[] = " \t{}";

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_blank(char c)
{
    return c && strchr(BLANKS, c);
}

/* A spreadsheet's failed cell looks like a comment, but skipping it would lose a row unseen. */
static bool starts_comment(const char *text)
{
    static const char *const FAILED_CELLS[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#NUM!",  "#NULL!",
                                               "#REF!", "#NAME?",  "#SPILL!", "#ERROR!"};
    for (int i = 0; *text == '#' && i < COUNT_OF(FAILED_CELLS); i++)
        if (strncmp(text, FAILED_CELLS[i], strlen(FAILED_CELLS[i])) == 0)
            return false;
    return *text == '#';
}

/* "0,1 2,5" has decimal commas. "0,1", "0.1,2 3" and "1, 2" have separators. */
static bool has_decimal_commas(const char *line)
{
    int words = 0;
    for (line += strspn(line, BLANKS); *line && *line != '#'; line += strspn(line, BLANKS)) {
        int commas = 0, points = 0;
        for (const char *start = line; *line && !is_blank(*line) && *line != '#'; line++) {
            if (*line == ',' && (line == start || !is_digit(line[-1]) || !is_digit(line[1])))
                return false;
            commas += *line == ',';
            points += *line == '.';
        }
        if (commas > 0 && commas + points > 1)
            return false;
        words++;
    }
    return words > 1;
}

static char separator_of(const char *line)
{
    const size_t length = *line ? 1 + strcspn(line + 1, "#") : 0;
    return memchr(line, ';', length) || has_decimal_commas(line) ? ';' : ',';
}

/* Too long a cell ends in dots, so that it is not taken for a number. */
static void add_character(char *cell, char c)
{
    const size_t length = strlen(cell);
    if (length + 1 < CELL_SIZE) {
        cell[length] = c;
        cell[length + 1] = '\0';
    } else {
        memset(cell + length - 3, '.', 3);
    }
}

/* Whether the spaces at `line` stand within a cell that starts as `cell`. */
static bool is_inner_space(const char *cell, const char *line, char separator)
{
    char next[CELL_SIZE];
    line += strspn(line, " ");
    snprintf(next, sizeof next, "%.*s",
             (int)strcspn(line, separator == ',' ? " \t{}#," : " \t{}#;"), line);
    return *next && !(sat_cell_is_numeric(cell) && sat_cell_is_numeric(next));
}

static const char *take_cell(const char *line, char separator, bool keeps_spaces, char *cell)
{
    bool quoted = false;
    int brackets = 0;
    for (*cell = '\0'; *line; line++) {
        if (!quoted && keeps_spaces && *line == ' ' && !strchr("([", line[strspn(line, " ")]) &&
            brackets == 0 && is_inner_space(cell, line, separator)) {
            add_character(cell, ' ');
            continue;
        }
        if (!quoted && brackets == 0) {
            const char after_blanks = line[strspn(line, BLANKS)];
            const bool unit_follows =
                after_blanks == '(' || after_blanks == '[' ||
                (after_blanks == '%' && *line == ' ' && sat_cell_is_numeric(cell) &&
                 strchr(" \t,;", line[strspn(line, BLANKS) + 1]));
            if (*line == separator || starts_comment(line) || (is_blank(*line) && !unit_follows))
                break;
        }
        brackets += (*line == '(' || *line == '[') - (brackets && (*line == ')' || *line == ']'));
        if (*line == '"')
            quoted = !quoted;
        else if (quoted ? *line != ' ' || *cell : !is_blank(*line))
            add_character(cell, *line);
        else if (!quoted)
            line += strspn(line, BLANKS) - 1;
    }
    return line;
}

static void split_line(const char *line, bool is_row, Cells *cells)
{
    const char separator = separator_of(line);
    char overflow[CELL_SIZE];
    line += strspn(line, BLANKS);
    const bool keeps_spaces =
        is_row && strcspn(line, separator == ',' ? "\t," : "\t;") < strcspn(line, "#");
    cells->count = cells->with_empty_end = 0;
    for (bool more = true; more || (*line && !starts_comment(line));) {
        const int i = cells->with_empty_end++;
        char *cell = i < MAX_CELLS ? cells->text[i] : overflow;
        line = take_cell(line, separator, keeps_spaces, cell);
        if (*cell)
            cells->count = i + 1;
        line += strspn(line, BLANKS);
        more = *line == separator;
        line += more + strspn(line + more, BLANKS);
    }
}

void sat_split_cells(const char *line, Cells *cells)
{
    split_line(line, false, cells);
}

void sat_split_row(const char *line, Cells *cells)
{
    split_line(line, true, cells);
}

static void keep_field(const char *start, const char *end, char *cell)
{
    enum { KEPT_END = CELL_SIZE / 2 - 2 };
    while (start < end && (*start == ' ' || *start == '\t'))
        start++;
    while (end > start && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    if (end - start < CELL_SIZE)
        snprintf(cell, CELL_SIZE, "%.*s", (int)(end - start), start);
    else
        snprintf(cell, CELL_SIZE, "%.*s...%.*s", KEPT_END, start, KEPT_END, end - KEPT_END);
}

/* Where a field that starts with a quote has its last one, or NULL. */
static const char *closing_quote(const char *field, const char *separators)
{
    if (*field != '"' && *field != '\'')
        return NULL;
    for (const char *quote = field; (quote = strchr(quote + 1, *field));) {
        if (quote[1] == *field)
            quote++; /* a doubled one is text */
        else if (strchr(separators, quote[1 + (*separators == ' ' ? 0 : strspn(quote + 1, " "))]))
            return quote;
    }
    return NULL;
}

void sat_split_fields(const char *line, char separator, Cells *cells)
{
    const char separators[] = {separator, separator == ' ' ? '\t' : '\0', '\0'};
    char overflow[CELL_SIZE];
    cells->count = cells->with_empty_end = 0;
    do {
        line += strspn(line, separator == ' ' ? separators : " ");
        const char *quote = closing_quote(line, separators);
        const char *end = quote ? quote : line;
        end += strcspn(end, separators);
        const int i = cells->with_empty_end++;
        char *cell = i < MAX_CELLS ? cells->text[i] : overflow;
        keep_field(quote ? line + 1 : line, quote ? quote : end, cell);
        if (*cell)
            cells->count = i + 1;
        line = end;
    } while (*line++);
}

const char *sat_comment_text(const char *line)
{
    line += strspn(line, "\",; \t"); /* as a spreadsheet may have left it */
    const size_t mark = *line == '#' && !starts_comment(line) ? 0 : strspn(line, "#%!");
    return mark ? line + mark + strspn(line + mark, " \t") : NULL;
}

bool sat_cell_number(const char *cell, double *value)
{
    char plain[2 * CELL_SIZE];
    size_t length = 0;
    for (const char *c = cell; *c; c++) {
        if (length + 3 > sizeof plain)
            return false;
        /* Fortran leaves the letter out of an exponent of three digits. */
        if ((*c == '-' || *c == '+') && c > cell && is_digit(c[-1]) && strchr(cell, '.') &&
            strlen(c + 1) == 3)
            plain[length++] = 'e';
        const size_t times_ten = strncmp(c, "*^", 2) == 0 ? 1 : strncmp(c, "*10^", 4) == 0 ? 3 : 0;
        plain[length++] = (char)(times_ten || *c == 'D' || *c == 'd' ? 'e' : *c == ',' ? '.' : *c);
        c += times_ten;
    }
    while (length > 0 && plain[length - 1] == ' ')
        length--;
    plain[length] = '\0';
    return sat_parse_real(plain, value);
}

bool sat_cell_is_numeric(const char *cell)
{
    double value;
    const char *word = cell + (*cell == '-' || *cell == '+');
    return sat_cell_number(cell, &value) || strcasecmp(word, "nan") == 0 ||
           strcasecmp(word, "inf") == 0 || strcasecmp(word, "infinity") == 0;
}

bool sat_check_decimal_mark(DecimalMarks *marks, const char *cell, const Text *text,
                            SatError *error)
{
    marks->point_line = strchr(cell, '.') ? text->line : marks->point_line;
    marks->comma_line = strchr(cell, ',') ? text->line : marks->comma_line;
    return !marks->point_line || !marks->comma_line ||
           FAIL_AT(error, text, text->line,
                   "'%s' is ambiguous, with a decimal point on line %d and a comma on line %d; "
                   "use one decimal mark, and no thousands separator",
                   cell, marks->point_line, marks->comma_line);
}
