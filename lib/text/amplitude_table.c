#include "text/amplitude_table.h"

#include "text/table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LAYOUT_K, LAYOUT_R, LAYOUT_LONG_K, LAYOUT_LONG_R, LAYOUT_GRID };
enum { AT_POSITION, AT_VALUE, AT_RAPIDITY, AT_SCALE };

static const char K_NAMES[] = "k|kt|k_t|kperp|k_perp", R_NAMES[] = "r|rt|r_t|rperp|r_perp",
                  RAPIDITY_NAMES[] = "Y|eta|rapidity";

static const Layout LAYOUTS[] = {
    [LAYOUT_K] = {{K_NAMES, "N"}},
    [LAYOUT_R] = {{R_NAMES, "D/N"}},
    [LAYOUT_LONG_K] = {{K_NAMES, "N", RAPIDITY_NAMES}},
    [LAYOUT_LONG_R] = {{R_NAMES, "D/N", RAPIDITY_NAMES}},
    [LAYOUT_GRID] = {{K_NAMES, "N", "eta", "q"}},
};

static const double FERMI_IN_INVERSE_GEV = 5.067730718;
static const double SMALLEST_X0 = 1e-12;
/* Six digits of an x0 make it the same, and three that of a rapidity. */
static const double SAME_X0 = 1e-6, SAME_IMPLIED_X0 = 1e-2;

static const struct {
    bool is_dipole;
    const char *name;
    double factor;
} UNITS[] = {
    {false, "", 1},      {false, "GeV", 1},
    {false, "GeV/c", 1}, {false, "MeV", 1e-3},
    {true, "", 1},       {true, "1/GeV", 1},
    {true, "GeV^-1", 1}, {true, "GeV^{-1}", 1},
    {true, "GeV-1", 1},  {true, "fm", FERMI_IN_INVERSE_GEV},
};

typedef struct {
    double rapidity;
    Point point;
} Row;

static bool is_in_r(int layout)
{
    return layout == LAYOUT_R || layout == LAYOUT_LONG_R;
}

/* The NLO fits of arXiv:2007.01645 put a rapidity where the others have x0, and nothing in a file
 * says so. */
static bool settle_x0(const Text *text, const DipoleTable *marked, AmplitudeTable *table,
                      SatError *error)
{
    const double start = marked->start, implied = exp(-start), given = table->x0;
    const bool is_x0 = start >= SMALLEST_X0 && start <= 1;
    const bool is_rapidity = !is_x0 && start >= 0 && implied >= SMALLEST_X0;
    if (isnan(given) && is_rapidity)
        return FAIL_AT(
            error, text, marked->start_line,
            "%g is no x0, but may be the rapidity Y0 of the first block, as in NLO fits; "
            "give --x0, which is %.4g if Y0 = ln(1/x0)",
            start, implied);
    if (isnan(given) && !is_x0)
        return FAIL_AT(error, text, marked->start_line,
                       "%g is no x0; mend it, or give --x0, the x of the first block", start);
    /* A 1 may as well be a rapidity, or stand for no x0 at all. */
    if (is_x0 && start < 1 && fabs(given / start - 1) > SAME_X0)
        return FAIL(error, "%s starts at x0 = %g, not at --x0 %g; leave the option out", text->name,
                    start, given);
    if (is_rapidity && fabs(given / implied - 1) > SAME_IMPLIED_X0)
        sat_buffer_printf(&table->warnings,
                          "the first block is put at --x0 %g, but if %g on line %d is its "
                          "rapidity ln(1/x), it is at %.4g\n",
                          given, start, marked->start_line, implied);
    table->x0 = isnan(given) || (is_x0 && start < 1) ? start : given;
    return true;
}

/* The solvers that write these tables distort the first r point, so it is left out. */
static bool read_marked(Text *text, AmplitudeTable *table, SatError *error)
{
    DipoleTable marked;
    const bool ok =
        sat_dipole_table_read(text, &marked, error) && settle_x0(text, &marked, table, error);
    table->is_dipole = table->published = true;
    table->blocks = marked.blocks;
    table->points = marked.points;
    RapidityBlock *blocks = BUFFER_ITEMS(&table->blocks, RapidityBlock);
    for (int i = 0; ok && i < BUFFER_COUNT(&table->blocks, RapidityBlock); i++) {
        blocks[i].first++;
        blocks[i].count--;
    }
    return ok;
}

static bool unit_factor(const Text *text, const Table *columns, double *factor, SatError *error)
{
    const char *unit = columns->units[AT_POSITION];
    for (int i = 0; i < COUNT_OF(UNITS); i++)
        if (UNITS[i].is_dipole == is_in_r(columns->layout) &&
            strcasecmp(UNITS[i].name, unit) == 0) {
            *factor = UNITS[i].factor;
            return true;
        }
    return FAIL(error, "%s gives %s in '%s'; use GeV or MeV for k, 1/GeV or fm for r", text->name,
                columns->columns > AT_RAPIDITY ? "its k or r" : "its first column", unit);
}

static int by_rapidity_and_position(const void *a, const void *b)
{
    const Row *p = a, *q = b;
    if (p->rapidity != q->rapidity)
        return p->rapidity > q->rapidity ? 1 : -1;
    return p->point.x != q->point.x ? (p->point.x > q->point.x ? 1 : -1)
                                    : p->point.line - q->point.line;
}

static void add_blocks(const Row *rows, int count, AmplitudeTable *table)
{
    for (int first = 0, end = 0; first < count; first = end) {
        RapidityBlock block = {sat_round_rapidity(rows[first].rapidity - rows[0].rapidity),
                               rows[first].point.line, first, 0};
        do {
            block.line = rows[end].point.line < block.line ? rows[end].point.line : block.line;
            sat_buffer_add(&table->points, &rows[end++].point, sizeof(Point));
        } while (end < count && rows[end].rapidity == rows[first].rapidity);
        block.count = end - first;
        sat_buffer_add(&table->blocks, &block, sizeof block);
    }
}

/* Y may be ln(1/x) or ln(x0/x), so a table that starts elsewhere than at 0 needs the user's word.
 * A lone rapidity is only a label. */
static bool check_lowest_rapidity(const Text *text, double lowest, AmplitudeTable *table,
                                  SatError *error)
{
    if (lowest == 0 || BUFFER_COUNT(&table->blocks, RapidityBlock) == 1)
        return true;
    if (isnan(table->x0))
        return FAIL_AT(
            error, text, BUFFER_ITEMS(&table->blocks, const RapidityBlock)->line,
            "the lowest Y is %g, and not 0; give --x0, the x at that Y, which is %.4g if "
            "Y = ln(1/x)",
            lowest, exp(-lowest));
    sat_buffer_printf(&table->warnings, "eta counts from the table's lowest Y, %g, at x0 = %g\n",
                      lowest, table->x0);
    return true;
}

/* Every rapidity of a solver's table reaches as far, unless the file is cut off. */
static void warn_if_uneven(AmplitudeTable *table)
{
    const RapidityBlock *blocks = BUFFER_ITEMS(&table->blocks, const RapidityBlock);
    for (int i = 1; i < BUFFER_COUNT(&table->blocks, RapidityBlock); i++)
        if (blocks[i].count < blocks[0].count) {
            sat_buffer_printf(&table->warnings,
                              "the rapidity of line %d has %d rows, and the lowest has %d; check "
                              "that the table is whole\n",
                              blocks[i].line, blocks[i].count, blocks[0].count);
            return;
        }
}

/* grid-eval's table of a later stage looks like one of the first. */
static void warn_if_resummed(const Table *columns, AmplitudeTable *table)
{
    for (int i = 0; columns->layout == LAYOUT_GRID && i < columns->rows; i++)
        if (table_row(columns, i)[AT_SCALE] != 0) {
            sat_buffer_printf(&table->warnings,
                              "line %d has q = %g, and its N is taken for that before the CS-RG "
                              "stage; make the table with --q 0\n",
                              table_line(columns, i), table_row(columns, i)[AT_SCALE]);
            return;
        }
}

static bool take_rows(const Text *text, const Table *columns, AmplitudeTable *table,
                      SatError *error)
{
    Pool pool = {0};
    Row *rows = POOL_NEW(&pool, Row, columns->rows);
    double unit = 1;
    bool ok = sat_pool_ok(&pool, error) && unit_factor(text, columns, &unit, error);
    for (int i = 0; ok && i < columns->rows; i++) {
        const double *row = table_row(columns, i);
        rows[i] = (Row){columns->columns > AT_RAPIDITY ? sat_round_rapidity(row[AT_RAPIDITY]) : 0,
                        {unit * row[AT_POSITION], row[AT_VALUE], table_line(columns, i)}};
        ok = isfinite(rows[i].rapidity) ||
             FAIL_AT(error, text, rows[i].point.line, "Y = %g is no rapidity; mend the row",
                     row[AT_RAPIDITY]);
    }
    if (ok) {
        qsort(rows, (size_t)columns->rows, sizeof *rows, by_rapidity_and_position);
        add_blocks(rows, columns->rows, table);
        warn_if_uneven(table);
        warn_if_resummed(columns, table);
    }
    ok = ok && sat_buffer_ok(&table->points, error) && sat_buffer_ok(&table->blocks, error) &&
         check_lowest_rapidity(text, rows[0].rapidity, table, error);
    sat_pool_free(&pool);
    return ok;
}

static bool read_columns(Text *text, const GlrOptions *options, AmplitudeTable *table,
                         SatError *error)
{
    const SatTableKind kind = options->initial_kind;
    const char *list = options->initial_columns;
    PickedColumns picks = {0};
    const TableRequest request = {
        LAYOUTS, COUNT_OF(LAYOUTS),
        kind == SAT_TABLE_K   ? LAYOUT_K
        : kind == SAT_TABLE_R ? LAYOUT_R
                              : NO_LAYOUT,
        options->initial_file
            ? "name them 'k N', 'r D', 'Y k N' or 'Y r D', pick them as in --columns Y=1,r=2,D=3, "
              "or give two columns and --initial-kind k or r"
            : "name them 'Y r D' or 'Y k N', or pick them as in --columns Y=1,r=2,D=3",
        list ? &picks : NULL};
    if (list && !sat_picks_parse(list, LAYOUTS, COUNT_OF(LAYOUTS), &picks, error))
        return false;
    if (list && kind != SAT_TABLE_BY_NAMES && is_in_r(picks.layout) != (kind == SAT_TABLE_R))
        return FAIL(error, "--columns contradicts --initial-kind; leave the latter out");
    Table columns;
    const bool ok =
        sat_table_read(text, &request, &columns, error) && take_rows(text, &columns, table, error);
    table->is_histogram = strstr(sat_buffer_text(&columns.comments), "satshower-histogram:");
    table->is_dipole = is_in_r(columns.layout);
    table->published = table->is_dipole && BUFFER_COUNT(&table->blocks, RapidityBlock) > 1;
    sat_table_free(&columns);
    return ok;
}

bool sat_amplitude_table_read(Text *text, const GlrOptions *options, AmplitudeTable *table,
                              SatError *error)
{
    *table = (AmplitudeTable){.x0 = options->x0};
    const bool marked = options->initial_kind == SAT_TABLE_DIPOLE ||
                        (options->initial_kind == SAT_TABLE_BY_NAMES && sat_is_dipole_table(text));
    if (marked && options->initial_columns)
        return FAIL(error, "a dipole table with ### lines has no columns; leave out --columns");
    return marked ? read_marked(text, table, error) : read_columns(text, options, table, error);
}

void sat_amplitude_table_free(AmplitudeTable *table)
{
    sat_buffer_free(&table->blocks);
    sat_buffer_free(&table->points);
    sat_buffer_free(&table->warnings);
}
