/* xFitter's files: the namelist &Data, perhaps others, and rows. */
#include "data/sheet.h"

#include "base/number.h"
#include "physics/isotope.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    REACTION,
    N_DATA,
    N_COLUMN,
    COLUMN_TYPE,
    COLUMN_NAME,
    PERCENT,
    INFO_NAME,
    INFO,
    TERM_NAME,
    TERM_INFO,
    EXPRESSION,
    SCALES,
    KEY_COUNT
};
static const char *const KEYS[KEY_COUNT] = {"Reaction",   "NData",    "NColumn",   "ColumnType",
                                            "ColumnName", "Percent",  "CInfo",     "DataInfo",
                                            "TermName",   "TermInfo", "TheorExpr", "SystScales"};

/* False if CInfo does not have it. */
static bool find_info(const Cells *values, const char *name, double *info)
{
    for (int i = 0; i < min_int(values[INFO_NAME].count, values[INFO].count); i++)
        if (strcasecmp(values[INFO_NAME].text[i], name) == 0)
            return sat_cell_number(values[INFO].text[i], info);
    return false;
}

/* Many files give an atomic weight, such as 12.01. 0 if it is no nucleus's. */
static int mass_number_of(double weight)
{
    return weight >= 1 && weight <= HEAVIEST_NUCLEUS ? (int)lround(weight) : 0;
}

static bool read_nuclei(Sheet *sheet, const Cells *values, SatError *error)
{
    double first = 1, second = 0, is_ratio = 0, per_nucleus = 0;
    find_info(values, "A1", &first);
    find_info(values, "A2", &second);
    find_info(values, "ratio", &is_ratio);
    find_info(values, "pernucleus", &per_nucleus);
    if (mass_number_of(first) == 1 && is_ratio == 0)
        return true;
    if (is_ratio != 1 || per_nucleus != 0 || sheet->said.quantity == QUANTITY_CHARM ||
        !mass_number_of(first) || !mass_number_of(second))
        return FAIL_HEADER(
            error, sheet,
            "CInfo describes a nucleus or a ratio that cannot be used; give an inclusive "
            "one, with 'ratio' = 1, 'pernucleus' = 0 and the mass numbers 'A1' and 'A2'");
    sheet->said.quantity = QUANTITY_RATIO;
    sheet->said.numerator = mass_number_of(first);
    sheet->said.denominator = mass_number_of(second);
    return true;
}

static bool is_of_f2(const Cells *values)
{
    char reaction[CELL_SIZE];
    sat_name_to_key(values[REACTION].text[0], reaction);
    return strcmp(reaction, "ncepf2") == 0;
}

/* Older files have the info `reduced`. Newer ones have a term of "type=sigred:flav=incl". */
static bool read_quantity(Sheet *sheet, const Cells *values, SatError *error)
{
    char reaction[CELL_SIZE], term[CELL_SIZE];
    sat_name_to_key(values[REACTION].text[0], reaction);
    sat_name_to_key(values[TERM_INFO].text[0], term);
    if (strcmp(reaction, "ddis") == 0) {
        sheet->said.quantity = QUANTITY_DIFFRACTIVE;
        return true;
    }
    double reduced = strstr(term, "typesigred") != NULL, is_ratio = 0;
    find_info(values, "reduced", &reduced);
    find_info(values, "ratio", &is_ratio);
    if (!sat_is_one_of(reaction, "ncep|ncepcharm") && !(is_of_f2(values) && is_ratio == 1))
        return FAIL_HEADER(
            error, sheet,
            "the reaction '%s' cannot be used; give 'NC e+-p', 'NC e+-p charm' or 'DDIS', "
            "or for a ratio of nuclei 'NC e+-p F2'",
            values[REACTION].text[0]);
    const bool is_other_term = values[TERM_NAME].count > 1 || strstr(term, "flavb") ||
                               (strstr(term, "type") && !strstr(term, "typesigred")) ||
                               (values[EXPRESSION].count &&
                                strcmp(values[EXPRESSION].text[0], values[TERM_NAME].text[0]) != 0);
    /* What reduces a cross section cancels in a ratio. */
    if ((reduced != 1 && is_ratio != 1) || is_other_term)
        return FAIL_HEADER(error, sheet,
                           "the namelist does not describe an inclusive or charm reduced cross "
                           "section; give a file with 'reduced' = 1 or type=sigred");
    const bool is_charm = strstr(reaction, "charm") || strstr(term, "flavc");
    sheet->said.quantity = is_charm ? QUANTITY_CHARM : QUANTITY_INCLUSIVE;
    return read_nuclei(sheet, values, error);
}

/* After a colon come xFitter's own ways to treat a source, which is the same source still. */
static void describe_error(Column *column, const char *percent)
{
    char *key = column->key;
    size_t length = strcspn(column->name, ":");
    const char last = length > 0 ? column->name[length - 1] : '\0';
    column->side = (last == '+') - (last == '-');
    snprintf(key, CELL_SIZE, "%.*s", (int)length - (column->side != 0), column->name);
    const char truth = percent[*percent == '.'];
    column->unit = truth == 't' || truth == 'T'   ? ERRORS_PERCENT
                   : truth == 'f' || truth == 'F' ? ERRORS_ABSOLUTE
                                                  : ERRORS_UNSAID;
    column->role = strcasecmp(key, "ignore") == 0  ? ROLE_SKIPPED
                   : strcasecmp(key, "total") == 0 ? ROLE_TOTAL
                                                   : ROLE_SOURCE;
    if (!strcasecmp(key, "stat") || !strcasecmp(key, "stat const") || strcasestr(key, "uncor"))
        column->role = ROLE_UNCORRELATED_PART;
}

static bool read_columns(Sheet *sheet, const Cells *values, SatError *error)
{
    const Cells *types = &values[COLUMN_TYPE], *names = &values[COLUMN_NAME];
    uint64_t width;
    if (!sat_parse_count(values[N_COLUMN].text[0], &width) || width != (uint64_t)types->count ||
        names->count != types->count)
        return FAIL_HEADER(
            error, sheet,
            "NColumn is '%s', with %d ColumnTypes and %d ColumnNames; make them agree",
            values[N_COLUMN].text[0], types->count, names->count);
    sheet->width = types->count;
    for (int i = 0, errors = 0; i < sheet->width; i++) {
        const char *type = types->text[i];
        Column *column = &sheet->columns[i];
        *column = (Column){.role = ROLE_UNKNOWN};
        memcpy(column->name, names->text[i], CELL_SIZE);
        if (strcasecmp(type, "Error") == 0)
            describe_error(column, values[PERCENT].text[errors++]);
        else if (strcasecmp(type, "Sigma") == 0)
            column->role = ROLE_VALUE;
        else if (strcasecmp(type, "Flag") == 0)
            column->role = ROLE_FLAG;
        else if (strcasecmp(type, "Dummy") == 0)
            column->role = ROLE_SKIPPED;
        else if (strcasecmp(type, "Bin") == 0)
            column->role = sat_column_named(column->name, false).role;
        if (column->role == ROLE_UNKNOWN ||
            (!strcasecmp(type, "Bin") && (int)column->role >= KINEMATIC_ROLES))
            return FAIL_HEADER(
                error, sheet,
                "the column '%s' of type '%s' cannot be used; the bins must be x, Q2 "
                "and y, or those of diffraction",
                column->name, type);
        if (is_of_f2(values) && (column->role == ROLE_Y || column->role == ROLE_SQRT_S))
            column->role = ROLE_SKIPPED;
    }
    return true;
}

static bool open_table(Sheet *sheet, const char *start, Cells *values, SatError *error)
{
    if (sheet->header_line)
        return FAIL_ROW(error, sheet, "a second &Data; put each table in a file of its own");
    sheet->header_line = sheet->text->line;
    if (!sat_namelist_read(sheet->text, start, KEYS, KEY_COUNT, values, error))
        return false;
    if (values[SCALES].count > 0)
        return FAIL_HEADER(error, sheet, "SystScales is not supported; scale the columns instead");
    /* xFitter's sources have one name throughout its collection. */
    snprintf(sheet->said.publication, CELL_SIZE, "xFitter");
    double sqrt_s;
    if (!is_of_f2(values) && find_info(values, "sqrt(S)", &sqrt_s))
        sheet->said.kinematics[ROLE_SQRT_S] = sqrt_s;
    return read_quantity(sheet, values, error) && read_columns(sheet, values, error) &&
           sat_sheet_open(sheet, error);
}

/* xFitter stops after NData rows, and its files use that as a cut. */
static bool add_row(Sheet *sheet, const Cells *cells, const Cells *values, SatError *error)
{
    uint64_t rows;
    const bool is_beyond =
        sat_parse_count(values[N_DATA].text[0], &rows) && rows > 0 && rows == (uint64_t)sheet->rows;
    sheet->file->rows_skipped += is_beyond;
    return is_beyond || sat_sheet_add_row(sheet, cells, error);
}

static bool read_line(Sheet *sheet, char *line, Cells *values, SatError *error)
{
    if (*line == '&') {
        const size_t length = strcspn(line, " \t,");
        return length == strlen("&data") && strncasecmp(line, "&data", length) == 0
                   ? open_table(sheet, line + length, values, error)
                   : sat_namelist_read(sheet->text, line + length, NULL, 0, NULL, error);
    }
    const char *comment = *line == '*' ? line + 1 : sat_comment_text(line);
    if (comment && !sat_read_diffractive_comment(sheet, comment, &(bool){false}, error))
        return false;
    if (comment || !sheet->header_line)
        return true;
    line[strcspn(line, "!")] = '\0';
    Cells cells;
    sat_split_cells(line, &cells);
    const bool repeats_names = sheet->rows == 0 && cells.count > 0 &&
                               strcasecmp(cells.text[0], sheet->columns[0].name) == 0;
    return cells.count == 0 || repeats_names || add_row(sheet, &cells, values, error);
}

bool sat_read_xfitter(Sheet *sheet, SatError *error)
{
    Pool pool = {0};
    Cells *values = POOL_NEW(&pool, Cells, KEY_COUNT);
    bool ok = sat_pool_ok(&pool, error);
    for (char *line; ok && (line = sat_text_next_line(sheet->text));)
        ok = read_line(sheet, line, values, error);
    uint64_t rows;
    if (ok && (!sat_parse_count(values[N_DATA].text[0], &rows) || rows != (uint64_t)sheet->rows))
        ok = FAIL_HEADER(error, sheet,
                         "NData is '%s', but %d rows follow; mend it, or fetch the whole file",
                         values[N_DATA].text[0], sheet->rows);
    sat_pool_free(&pool);
    return ok;
}
