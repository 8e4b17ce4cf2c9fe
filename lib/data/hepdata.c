/* HEPData's CSV: lines of "#: key: value" on a table, and then for each dependent variable its
 * qualifiers as "#: NAME,,,value", a header, and rows. */
#include "data/sheet.h"

#include "base/number.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

typedef enum {
    REACTION_UNSAID,
    REACTION_INCLUSIVE,
    REACTION_CHARM,
    REACTION_OTHER,
    REACTION_MIXED
} Reaction;
typedef enum { ABOVE_HEADER, IN_DESCRIPTION, IN_ROWS, IN_SKIPPED_ROWS } Place;

typedef struct {
    Reaction reaction;
    double kinematics[KINEMATIC_ROLES];
} Qualifiers;

typedef struct {
    Sheet *sheet;
    Place place;
    char separator;
    Qualifiers keywords, qualifiers; /* of the table, and of the variable to come */
    Quantity stated;                 /* by a comment, for one table */
    bool is_stated_afresh;
    char skipped[CELL_SIZE]; /* the name of the last variable that was */
} Reading;

/* As "E+ P --> E+ CHARM X", in the first `length` characters. */
static Reaction reaction_of(const char *text, size_t length)
{
    char reaction[CELL_SIZE], key[CELL_SIZE];
    snprintf(reaction, sizeof reaction, "%.*s", (int)length, text);
    sat_name_to_key(reaction, key);
    if (sat_is_one_of(key, "epex|peex|eptoex|eprightarrowex"))
        return REACTION_INCLUSIVE;
    if (sat_is_one_of(key, "epecharmx|epecharmcharmbarx|epecqcqbarx|epeccbarx|epecbarcx|epecx"))
        return REACTION_CHARM;
    return *key ? REACTION_OTHER : REACTION_UNSAID;
}

static Reaction reaction_of_list(const char *list)
{
    Reaction common = reaction_of(list, strcspn(list, "|"));
    while ((list = strchr(list, '|'))) {
        list++;
        common = reaction_of(list, strcspn(list, "|")) == common ? common : REACTION_MIXED;
    }
    return common;
}

/* A positive number, perhaps with its unit; 0 for a range or a list. */
static double number_of(const char *text)
{
    char number[CELL_SIZE], unit[CELL_SIZE];
    text += strspn(text, " ");
    size_t length = strcspn(text, " \t\";");
    sat_name_to_key(text + length, unit);
    while (length > 0 && text[length - 1] == ',')
        length--;
    snprintf(number, sizeof number, "%.*s", (int)length, text);
    double value;
    const bool is_single = length < CELL_SIZE && sat_is_one_of(unit, "|gev|gev2");
    return is_single && sat_cell_number(number, &value) && value > 0 ? value : 0;
}

static char separator_of(const char *line)
{
    bool quoted = false;
    for (; *line; line++) {
        quoted ^= *line == '"';
        if (!quoted && (*line == ';' || *line == '\t'))
            return *line;
    }
    return ',';
}

static bool read_qualifier(Reading *reading, const char *line, SatError *error)
{
    Cells cells;
    sat_split_fields(line, separator_of(line), &cells);
    const char *name = cells.text[0], *value = cells.text[clamp_int(cells.count, 1, MAX_CELLS) - 1];
    char key[CELL_SIZE];
    sat_name_to_key(name, key);
    const Role role = sat_column_named(name, true).role;
    const bool is_reaction = sat_is_one_of(key, "re|reaction") && cells.count > 1;
    for (int i = 1; i < min_int(cells.count, MAX_CELLS); i++)
        if ((is_reaction || (int)role < KINEMATIC_ROLES) && *cells.text[i] &&
            strcmp(cells.text[i], value) != 0)
            return FAIL_ROW(error, reading->sheet,
                            "'%s' has several values; give each variable a table of its own", name);
    if (is_reaction)
        reading->qualifiers.reaction = reaction_of(value, strlen(value));
    else if ((int)role < KINEMATIC_ROLES && number_of(value) > 0)
        reading->qualifiers.kinematics[role] = number_of(value);
    else if (role == ROLE_SQRT_S)
        reading->qualifiers.kinematics[role] = -1; /* a range, which no keyword may overrule */
    else if (strncmp(key, "sqrts", strlen("sqrts")) == 0)
        return FAIL_ROW(error, reading->sheet, "'%s' is not understood; give SQRT(S) in GeV", name);
    else
        reading->sheet->said.mentions |= sat_mentions(line);
    return true;
}

static const char *after_label(const char *text, const char *label)
{
    const size_t length = strlen(label);
    return strncasecmp(text, label, length) == 0 ? text + length + strspn(text + length, " ")
                                                 : NULL;
}

/* The tables of one record share their sources: its DOI is theirs up to the version. */
static void name_record(Statements *said, const char *doi)
{
    const char *record = strstr(doi, "hepdata.");
    record = record ? record + strlen("hepdata.") : doi;
    snprintf(said->publication, CELL_SIZE, "hepdata %.*s", (int)strcspn(record, "./\",;"), record);
}

static bool read_marked_line(Reading *reading, const char *line, const char *text, SatError *error)
{
    Statements *said = &reading->sheet->said;
    const char *rest;
    const bool is_in_description = reading->place == IN_DESCRIPTION;
    reading->place = ABOVE_HEADER;
    if ((rest = after_label(text, "table_doi:"))) {
        name_record(said, rest);
    } else if ((rest = after_label(text, "name:"))) {
        reading->keywords = reading->qualifiers = (Qualifiers){0};
        reading->stated = reading->is_stated_afresh ? reading->stated : QUANTITY_UNSAID;
        said->mentions = sat_mentions(rest);
    } else if ((rest = after_label(text, "description:"))) {
        said->mentions |= sat_mentions(rest);
        reading->place = IN_DESCRIPTION;
    } else if ((rest = after_label(text, "keyword reactions:"))) {
        reading->keywords.reaction = reaction_of_list(rest);
    } else if ((rest = after_label(text, "keyword cmenergies:"))) {
        reading->keywords.kinematics[ROLE_SQRT_S] = number_of(rest);
    } else if (!after_label(text, "keyword ") && !after_label(text, "data_")) {
        reading->place = is_in_description ? IN_DESCRIPTION : ABOVE_HEADER;
        return read_qualifier(reading, line, error);
    }
    return true;
}

/* The reaction says what is measured only of a variable known to be a reduced cross section. */
static bool settle_quantity(const Reading *reading, Reaction own, SatError *error)
{
    Sheet *sheet = reading->sheet;
    Statements *said = &sheet->said;
    const Reaction reaction = own ? own : reading->keywords.reaction;
    const Column *value = sat_sheet_column(sheet, ROLE_VALUE);
    const unsigned words = value ? value->words : 0;
    if (reaction == REACTION_OTHER)
        return FAIL_HEADER(error, sheet,
                           "the reaction is not E P --> E X or E P --> E CHARM X; give a table of "
                           "neutral-current reduced cross sections");
    said->quantity = reading->stated;
    said->mentions |= reaction == REACTION_CHARM ? MENTIONS_CHARM : 0;
    if (said->quantity || !(words & WORD_REDUCED || said->mentions & MENTIONS_REDUCED))
        return true;
    if (reaction == REACTION_CHARM)
        said->quantity = QUANTITY_CHARM;
    else if (reaction == REACTION_INCLUSIVE && !(words & WORD_CHARM) &&
             !(said->mentions & MENTIONS_CHARM))
        said->quantity = QUANTITY_INCLUSIVE;
    return true;
}

static bool open_table(Reading *reading, const Cells *names, SatError *error)
{
    Sheet *sheet = reading->sheet;
    const Qualifiers qualifiers = reading->qualifiers;
    reading->qualifiers = (Qualifiers){0};
    reading->is_stated_afresh = false;
    if (!sat_sheet_close(sheet, error) ||
        !sat_sheet_name_columns(sheet, names, sheet->text->line, true, error))
        return false;
    const Column *foreign = sat_sheet_column(sheet, ROLE_FOREIGN);
    const Column *last = &sheet->columns[sheet->width - 1];
    if (!sat_sheet_column(sheet, ROLE_VALUE) && !sat_sheet_column(sheet, ROLE_UNKNOWN) &&
        (foreign || last->role == ROLE_Y)) {
        memcpy(reading->skipped, foreign ? foreign->name : last->name, CELL_SIZE);
        sheet->file->tables_skipped++;
        reading->place = IN_SKIPPED_ROWS;
        return true;
    }
    for (int role = 0; role < KINEMATIC_ROLES; role++) {
        const double own = qualifiers.kinematics[role];
        sheet->said.kinematics[role] = own != 0 ? own : reading->keywords.kinematics[role];
    }
    /* Each labelled error counts, unless it is called a total. */
    for (Column *column = sheet->columns; column < sheet->columns + sheet->width; column++)
        if (column->role > ROLE_TOTAL && column->role < ROLE_STATISTICAL &&
            !(column->words & WORD_TOTAL))
            column->role = ROLE_UNCORRELATED_PART;
    sheet->said.errors = ERRORS_ABSOLUTE; /* HEPData marks each percentage */
    reading->place = IN_ROWS;
    return settle_quantity(reading, qualifiers.reaction, error) && sat_sheet_open(sheet, error);
}

static bool is_header(const Cells *cells)
{
    bool has_kinematics = false;
    for (int i = 0; i < min_int(cells->count, MAX_CELLS); i++) {
        if (sat_cell_is_numeric(cells->text[i]))
            return false;
        const Column column = sat_column_named(cells->text[i], true);
        has_kinematics |= column.role <= ROLE_VALUE || column.side;
    }
    return has_kinematics && cells->count > 1;
}

static bool read_comment(Reading *reading, const char *comment, SatError *error)
{
    Sheet *sheet = reading->sheet;
    const Statements before = sheet->said;
    bool is_statement;
    sheet->said.quantity = QUANTITY_UNSAID;
    if (!sat_read_comment(sheet, comment, &is_statement, error))
        return false;
    if (sheet->said.quantity) {
        reading->stated = sheet->said.quantity;
        reading->is_stated_afresh = true;
    }
    /* The format has places of its own for these. */
    sheet->said.errors = before.errors;
    sheet->said.kinematics[ROLE_SQRT_S] = before.kinematics[ROLE_SQRT_S];
    return true;
}

static bool read_line(Reading *reading, const char *line, SatError *error)
{
    Sheet *sheet = reading->sheet;
    const char *comment = sat_comment_text(line);
    if (comment && *comment == ':')
        return read_marked_line(reading, line, comment + 1 + strspn(comment + 1, " "), error);
    if (comment)
        return read_comment(reading, comment, error);
    if (!line[strspn(line, "\",; \t")])
        return true;
    Cells cells;
    sat_split_fields(line, separator_of(line), &cells);
    if (is_header(&cells)) {
        reading->separator = separator_of(line);
        return open_table(reading, &cells, error);
    }
    const bool may_be_prose = reading->place == IN_DESCRIPTION || !sheet->header_line;
    if (may_be_prose && !sat_cell_is_numeric(cells.text[0])) {
        sheet->said.mentions |= sat_mentions(line);
        return true;
    }
    if (reading->place != IN_ROWS && reading->place != IN_SKIPPED_ROWS)
        return FAIL_ROW(error, sheet,
                        "'%.60s' has no header above it; use HEPData's CSV as it comes", line);
    sat_split_fields(line, reading->separator, &cells);
    return reading->place == IN_SKIPPED_ROWS || sat_sheet_add_row(sheet, &cells, error);
}

bool sat_read_hepdata(Sheet *sheet, SatError *error)
{
    Reading reading = {.sheet = sheet};
    const size_t size_before = sheet->points.size;
    sheet->has_gaps = true;
    for (const char *line; (line = sat_text_next_line(sheet->text));)
        if (!read_line(&reading, line, error))
            return false;
    return !*reading.skipped || sheet->points.size > size_before ||
           FAIL_HEADER(error, sheet, "'%s' is no reduced cross section; give a table of sigma_r",
                       reading.skipped);
}
