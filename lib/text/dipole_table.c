#include "text/dipole_table.h"

#include "text/cells.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { HEADER_LINES = 4, MIN_R_POINTS = 8, MAX_R_POINTS = 100000 };

static const char DATA_MARK[] = "###";
static const double RAPIDITY_DIGITS = 1e9;

double sat_round_rapidity(double rapidity)
{
    return round(rapidity * RAPIDITY_DIGITS) / RAPIDITY_DIGITS + 0.0;
}

/* A line that holds one number, with whatever a spreadsheet has put around it. */
static bool lone_number(const char *line, double *value)
{
    static const char PADDING[] = "\",; \t";
    line += strspn(line, PADDING);
    size_t length = strcspn(line, "#\n");
    while (length > 0 && strchr(PADDING, line[length - 1]))
        length--;
    char cell[CELL_SIZE] = {0};
    if (length < CELL_SIZE)
        memcpy(cell, line, length);
    return sat_cell_number(cell, value);
}

static const char *after_mark(const char *line)
{
    line += strspn(line, "\" \t");
    return strncmp(line, DATA_MARK, strlen(DATA_MARK)) == 0 ? line + strlen(DATA_MARK) : NULL;
}

bool sat_is_dipole_table(const Text *text)
{
    int marks = 0;
    for (const char *line = sat_buffer_text(&text->content); *line; line = sat_next_line(line)) {
        double value;
        marks += after_mark(line) && lone_number(after_mark(line), &value);
    }
    return marks >= HEADER_LINES;
}

static bool set_header(DipoleTable *table, int index, double value, SatError *error)
{
    switch (index) {
    case 0:
        table->r_min = value;
        return sat_check_between("the smallest r", value, 1e-30, 100, error);
    case 1:
        table->r_ratio = value;
        return sat_check_between("the ratio of neighbouring r", value, 1.00001, 10, error);
    case 2:
        if (!sat_check_between("the number of r points", value, MIN_R_POINTS, MAX_R_POINTS, error))
            return false;
        table->r_count = (int)value;
        return value == table->r_count || FAIL(error, "%g r points is no whole number", value);
    default:
        table->start = value;
        return true;
    }
}

static bool last_block_is_whole(const Text *text, const DipoleTable *table, SatError *error)
{
    const int blocks = BUFFER_COUNT(&table->blocks, RapidityBlock);
    if (blocks == 0)
        return true;
    const RapidityBlock *last = &BUFFER_ITEMS(&table->blocks, const RapidityBlock)[blocks - 1];
    return last->count == table->r_count ||
           FAIL_AT(error, text, last->line,
                   "the block for Y = %g has %d values, not %d; the file is cut off or damaged",
                   last->rapidity, last->count, table->r_count);
}

static bool read_marked(const Text *text, double value, int index, DipoleTable *table,
                        SatError *error)
{
    if (index == HEADER_LINES - 1)
        table->start_line = text->line;
    if (index < HEADER_LINES)
        return set_header(table, index, value, error) ||
               FAIL_IN(error, "%s:%d", text->name, text->line);
    if (!last_block_is_whole(text, table, error))
        return false;
    const RapidityBlock block = {sat_round_rapidity(value), text->line,
                                 BUFFER_COUNT(&table->points, Point), 0};
    sat_buffer_add(&table->blocks, &block, sizeof block);
    return sat_buffer_ok(&table->blocks, error);
}

static bool read_value(const Text *text, const char *line, DipoleTable *table, SatError *error)
{
    double value;
    if (!lone_number(line, &value) || !(value >= -DIPOLE_ROUND_OFF && value <= 1 + DIPOLE_EXCESS))
        return FAIL_AT(error, text, text->line,
                       "'%.60s' is not a dipole amplitude; give one number from 0 to 1", line);
    if (table->blocks.size == 0)
        return FAIL_AT(error, text, text->line,
                       "a value comes before the four ### lines of the header and a ###Y line");
    RapidityBlock *block = &BUFFER_ITEMS(
        &table->blocks, RapidityBlock)[BUFFER_COUNT(&table->blocks, RapidityBlock) - 1];
    const Point point = {table->r_min * pow(table->r_ratio, block->count++), value, text->line};
    sat_buffer_add(&table->points, &point, sizeof point);
    return sat_buffer_ok(&table->points, error);
}

static int by_rapidity(const void *a, const void *b)
{
    const RapidityBlock *x = a, *y = b;
    return x->rapidity != y->rapidity ? (x->rapidity > y->rapidity ? 1 : -1) : x->line - y->line;
}

static bool sort_blocks(const Text *text, DipoleTable *table, SatError *error)
{
    RapidityBlock *blocks = BUFFER_ITEMS(&table->blocks, RapidityBlock);
    const int count = BUFFER_COUNT(&table->blocks, RapidityBlock);
    if (count == 0)
        return FAIL(error, "%s is no dipole table: it needs four ### lines, and then a ###Y block",
                    text->name);
    qsort(blocks, (size_t)count, sizeof *blocks, by_rapidity);
    for (int i = 1; i < count; i++)
        if (blocks[i].rapidity == blocks[i - 1].rapidity)
            return FAIL_AT(error, text, blocks[i].line, "Y = %g repeats line %d; remove one block",
                           blocks[i].rapidity, blocks[i - 1].line);
    return blocks[0].rapidity == 0 ||
           FAIL_AT(error, text, blocks[0].line, "the lowest Y is %g; the table must start at Y = 0",
                   blocks[0].rapidity);
}

bool sat_dipole_table_read(Text *text, DipoleTable *table, SatError *error)
{
    *table = (DipoleTable){0};
    int marks = 0;
    bool ok = true;
    for (const char *line; ok && (line = sat_text_next_line(text));) {
        const char *marked = after_mark(line);
        double value;
        if (marked && lone_number(marked, &value))
            ok = read_marked(text, value, marks++, table, error);
        else if (marks == 0 || !line[strspn(line, "\",; \t")])
            continue; /* a title, or an empty row */
        else if (marked && *marked != '#')
            ok = FAIL_AT(error, text, text->line, "'%.60s' needs a finite number after ###", line);
        else if (!sat_comment_text(line))
            ok = read_value(text, line, table, error);
    }
    return ok && last_block_is_whole(text, table, error) && sort_blocks(text, table, error);
}
