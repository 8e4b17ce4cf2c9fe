/* From a table's names and cells to its points. */
#include "data/sheet.h"

#include "physics/isotope.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* Reduced cross sections are of order one. */
static const double MIN_VALUE = 1e-12, MAX_VALUE = 100, MAX_Q2 = 1e9, MAX_BREAK_UP = 3;

bool sat_sheet_name_columns(Sheet *sheet, const Cells *names, int line, bool free_labels,
                            SatError *error)
{
    sheet->header_line = line;
    if (names->count > MAX_CELLS)
        return FAIL_HEADER(error, sheet, "%d columns are beyond the limit of %d", names->count,
                           MAX_CELLS);
    sheet->width = names->count;
    bool is_foreign = false;
    for (int i = 0; i < names->count; i++) {
        Column *column = &sheet->columns[i];
        *column = sat_column_named(names->text[i], free_labels);
        if (column->role == ROLE_FOREIGN || column->role == ROLE_VALUE)
            is_foreign = column->role == ROLE_FOREIGN;
        else if (is_foreign && column->role >= FIRST_ERROR_ROLE)
            column->role = ROLE_SKIPPED; /* an error belongs to the observable on its left */
    }
    return true;
}

static bool has(const Sheet *sheet, Role role)
{
    return sat_sheet_column(sheet, role) || sheet->said.kinematics[role] > 0;
}

static bool has_diffractive_columns(const Sheet *sheet)
{
    return has(sheet, ROLE_XPOM) || has(sheet, ROLE_BETA) || has(sheet, ROLE_MASS);
}

static bool check_columns(const Sheet *sheet, SatError *error)
{
    const Column *foreign = sat_sheet_column(sheet, ROLE_FOREIGN);
    const Column *unknown = sat_sheet_column(sheet, ROLE_UNKNOWN);
    if (!sat_sheet_column(sheet, ROLE_VALUE) && foreign)
        return FAIL_HEADER(error, sheet,
                           "'%s' is no reduced cross section; give a table of sigma_r",
                           foreign->name);
    if (unknown)
        return FAIL_HEADER(error, sheet,
                           "the column '%s' is not understood; name it x, Q2, y, sigma_r (if it is "
                           "a reduced cross section), stat, uncor, total, sys_NAME or ignore, in "
                           "the file or by --columns",
                           unknown->name);
    static const char *const NAMES[] = {
        "x", "Q2", "y", "sqrt(s)", "xpom", "beta or MX, beside xpom", "MX", "sigma_r"};
    const bool diffractive = has_diffractive_columns(sheet);
    const bool needed[COUNT_OF(NAMES)] = {[ROLE_X] = !diffractive,
                                          [ROLE_Q2] = true,
                                          [ROLE_XPOM] = diffractive,
                                          [ROLE_BETA] = diffractive && !has(sheet, ROLE_MASS),
                                          [ROLE_VALUE] = true};
    for (int role = 0; role <= ROLE_VALUE; role++) {
        const bool is_given =
            !needed[role] || (role < KINEMATIC_ROLES && sheet->said.kinematics[role] > 0);
        int count = 0;
        for (int i = 0; i < sheet->width; i++)
            count += (int)sheet->columns[i].role == role;
        if (count > 1 || (count == 0 && !is_given))
            return FAIL_HEADER(error, sheet, "%d columns give %s; the table needs exactly one",
                               count, NAMES[role]);
    }
    return true;
}

static bool decide_quantity(Sheet *sheet, SatError *error)
{
    const Column *value = sat_sheet_column(sheet, ROLE_VALUE);
    const bool has_nuclei =
        sat_sheet_column(sheet, ROLE_NUMERATOR) || sat_sheet_column(sheet, ROLE_DENOMINATOR);
    const bool is_ratio = has_nuclei || value->words & WORD_RATIO;
    if (is_ratio && value->words & (WORD_CHARM | WORD_CC))
        return FAIL_HEADER(error, sheet, "'%s' cannot be used; only inclusive ratios can",
                           value->name);
    const Quantity named = is_ratio                        ? QUANTITY_RATIO
                           : value->words & WORD_CHARM     ? QUANTITY_CHARM
                           : value->words & WORD_INCLUSIVE ? QUANTITY_INCLUSIVE
                                                           : QUANTITY_UNSAID;
    const Quantity said = named ? named : sheet->said.quantity;
    const unsigned mentions = sheet->said.mentions;
    sheet->quantity = said ? said : sheet->options->quantity;
    if (sheet->said.quantity && said != sheet->said.quantity)
        return FAIL_HEADER(error, sheet, "'%s' contradicts the quantity stated; mend one of them",
                           value->name);
    if (value->words & WORD_CC && sheet->quantity != QUANTITY_CHARM)
        return FAIL_HEADER(error, sheet,
                           "'%s' may be charged-current data, which cannot be used; if it is "
                           "charm, give --quantity charm",
                           value->name);
    if (has_diffractive_columns(sheet) != (sheet->quantity == QUANTITY_DIFFRACTIVE))
        return FAIL_HEADER(
            error, sheet,
            sheet->quantity == QUANTITY_DIFFRACTIVE
                ? "diffractive data need the columns xpom, and beta or MX; add them, or state "
                  "another quantity"
                : "these are the columns of diffraction; if the values are x_P times sigma_r^D(3), "
                  "add the line '# quantity: diffractive' or give --quantity diffractive");
    const char *doubt = NULL;
    if (mentions & MENTIONS_OTHER)
        doubt = "charged currents, beauty, diffraction or nuclei";
    else if (mentions & MENTIONS_F2 && !(mentions & (MENTIONS_SIGMA | MENTIONS_REDUCED)))
        doubt = "a structure function";
    else if (mentions & MENTIONS_CHARM && sheet->quantity == QUANTITY_INCLUSIVE)
        doubt = "charm or CC";
    return said || !doubt || sheet->quantity == QUANTITY_DIFFRACTIVE ||
           FAIL_HEADER(error, sheet,
                       "the file's name or text speaks of %s; if it does hold neutral-current "
                       "reduced cross sections of the proton, add the line '# quantity: inclusive' "
                       "or '# quantity: charm'",
                       doubt);
}

bool sat_sheet_open(Sheet *sheet, SatError *error)
{
    return check_columns(sheet, error) && decide_quantity(sheet, error) &&
           sat_plan_errors(sheet, error);
}

static bool is_gap(const Sheet *sheet, const char *cell)
{
    return sheet->has_gaps && (!*cell || strcmp(cell, "-") == 0);
}

static ErrorUnit unit_of(const Sheet *sheet, const Column *column, const char *cell)
{
    if (*cell && cell[strlen(cell) - 1] == '%')
        return ERRORS_PERCENT;
    if (column->unit)
        return column->unit;
    return sheet->said.errors ? sheet->said.errors : sheet->options->errors;
}

/* Names all the missing options at once. Cells can state their unit, so this waits for a row. */
static bool check_said(const Sheet *sheet, const Cells *cells, SatError *error)
{
    bool has_units = true;
    for (int i = 0; i < sheet->width; i++)
        has_units &= sheet->columns[i].role < FIRST_ERROR_ROLE ||
                     unit_of(sheet, &sheet->columns[i], cells->text[i]) != ERRORS_UNSAID;
    const bool has_energy = has(sheet, ROLE_Y) || has(sheet, ROLE_SQRT_S) ||
                            sheet->options->sqrt_s > 0 || sheet->quantity == QUANTITY_RATIO;
    return (has_units && has_energy && sheet->quantity) ||
           FAIL_ROW(error, sheet, "the file leaves open%s%s%s give%s%s%s",
                    has_units ? "" : " the unit of its errors;", has_energy ? "" : " y or sqrt(s);",
                    sheet->quantity ? "" : " which reduced cross section it holds;",
                    has_units ? "" : " --errors percent|absolute",
                    has_energy ? "" : " --sqrt-s GEV",
                    sheet->quantity ? "" : " --quantity inclusive|charm");
}

static bool read_cell(Sheet *sheet, const Column *column, const char *cell, double *number,
                      SatError *error)
{
    const bool is_error = column->role >= FIRST_ERROR_ROLE;
    *number = 0;
    /* Only the first may have no name: it numbers the rows. */
    if (column->role == ROLE_SKIPPED && !*column->name && *cell && column > sheet->columns)
        return FAIL_ROW(error, sheet, "'%s' is in a column with no name; give it one, or ignore",
                        cell);
    if ((is_error && is_gap(sheet, cell)) || (!is_error && column->role > ROLE_FLAG))
        return true;
    char digits[CELL_SIZE];
    const size_t length = strlen(cell);
    memcpy(digits, cell, length + 1);
    if (is_error && length > 0 && cell[length - 1] == '%')
        digits[length - 1] = '\0';
    if (!sat_cell_number(digits, number))
        return FAIL_ROW(error, sheet,
                        "'%s' in the column '%s' is not a finite number; mend the row", cell,
                        column->name);
    if (column->role == ROLE_FLAG && *number != 1)
        return FAIL_ROW(error, sheet,
                        "the flag is not 1; set it to 1, or remove the row and lower NData");
    return sat_check_decimal_mark(&sheet->marks, cell, sheet->text, error);
}

static double number_of(const Sheet *sheet, const double *numbers, Role role, double otherwise)
{
    const Column *column = sat_sheet_column(sheet, role);
    return column ? numbers[column - sheet->columns] : otherwise;
}

bool sat_check_break_up(double factor, SatError *error)
{
    return (factor >= 1 && factor <= MAX_BREAK_UP) ||
           FAIL(error,
                "a factor of %g for break-up is not from 1 to %g; give the measured value over "
                "that for a whole proton",
                factor, MAX_BREAK_UP);
}

bool sat_check_t_range(SatRange range, SatError *error)
{
    return (range.low >= 0 && range.low < range.high) ||
           FAIL(error, "%g to %g is no window of |t|; give its edges without their sign, rising",
                range.low, range.high);
}

static SatRange t_range_of(const Sheet *sheet)
{
    if (sheet->said.t_range.high > 0)
        return sheet->said.t_range;
    return sheet->options->t_range.high > 0 ? sheet->options->t_range : (SatRange){0, INFINITY};
}

/* Sets x from x_P and beta. */
static bool place_diffractive(const Sheet *sheet, const double *numbers, DataPoint *point,
                              SatError *error)
{
    const double *common = sheet->said.kinematics;
    const double mass = number_of(sheet, numbers, ROLE_MASS, common[ROLE_MASS]);
    const double beta = has(sheet, ROLE_BETA)
                            ? number_of(sheet, numbers, ROLE_BETA, common[ROLE_BETA])
                            : point->q2 / (point->q2 + mass * fabs(mass));
    point->xpom = number_of(sheet, numbers, ROLE_XPOM, common[ROLE_XPOM]);
    point->x = beta * point->xpom;
    point->break_up = sheet->said.break_up > 0 ? sheet->said.break_up : sheet->options->break_up;
    point->t_range = t_range_of(sheet);
    if (!(point->xpom > 0 && point->xpom < 1 && beta > 0 && beta < 1))
        return FAIL_ROW(
            error, sheet,
            "x_P = %g and beta = %g are not physical; check the row and the columns' order",
            point->xpom, beta);
    return point->break_up > 0 ||
           FAIL_ROW(error, sheet,
                    "the file leaves open whether protons that break up are included; give "
                    "--break-up 1 if they are not, or else the factor that they add, such as 1.2");
}

static bool place_point(const Sheet *sheet, const double *numbers, DataPoint *point,
                        SatError *error)
{
    const double *common = sheet->said.kinematics;
    const double sqrt_s =
        number_of(sheet, numbers, ROLE_SQRT_S,
                  common[ROLE_SQRT_S] > 0 ? common[ROLE_SQRT_S] : sheet->options->sqrt_s);
    point->x = number_of(sheet, numbers, ROLE_X, common[ROLE_X]);
    point->q2 = number_of(sheet, numbers, ROLE_Q2, common[ROLE_Q2]);
    point->value = number_of(sheet, numbers, ROLE_VALUE, 0);
    if (sheet->quantity == QUANTITY_DIFFRACTIVE && !place_diffractive(sheet, numbers, point, error))
        return false;
    if (!(point->x > 0 && point->x < 1 && point->q2 > 0 && point->q2 < MAX_Q2))
        return FAIL_ROW(error, sheet,
                        "x = %g and Q2 = %g are not physical; check the row and the columns' order",
                        point->x, point->q2);
    const bool is_of_f2 =
        sheet->quantity == QUANTITY_RATIO && !has(sheet, ROLE_SQRT_S); /* unless it has y */
    point->y = has(sheet, ROLE_Y) || is_of_f2 ? number_of(sheet, numbers, ROLE_Y, common[ROLE_Y])
                                              : point->q2 / (point->x * sqrt_s * fabs(sqrt_s));
    if (!(point->y >= 0 && point->y <= 1))
        return FAIL_ROW(error, sheet, "y = %g is not between 0 and 1; check the row and %s",
                        point->y, has(sheet, ROLE_Y) ? "the columns' order" : "sqrt(s), in GeV");
    return (point->value >= MIN_VALUE && point->value <= MAX_VALUE) ||
           FAIL_ROW(error, sheet,
                    "%g cannot be a reduced cross section, which is positive and below %g; check "
                    "the row and the columns' order",
                    point->value, MAX_VALUE);
}

static bool name_nucleus(const Sheet *sheet, const Cells *cells, Role role, int *mass_number,
                         SatError *error)
{
    const Column *column = sat_sheet_column(sheet, role);
    if (!column)
        return *mass_number > 0 ||
               FAIL_HEADER(error, sheet,
                           "a ratio needs its two nuclei; add the columns numerator and "
                           "denominator, or a line such as '# quantity: ratio Ca/D'");
    const char *cell = cells->text[column - sheet->columns];
    *mass_number = sat_mass_number(cell, strlen(cell));
    return *mass_number > 0 ||
           FAIL_ROW(error, sheet,
                    "'%s' is no nucleus; give a symbol, an isotope such as Zr90, or a mass number",
                    cell);
}

static bool name_nuclei(const Sheet *sheet, const Cells *cells, DataPoint *point, SatError *error)
{
    point->numerator = sheet->said.numerator;
    point->denominator = sheet->said.denominator;
    return sheet->quantity != QUANTITY_RATIO ||
           (name_nucleus(sheet, cells, ROLE_NUMERATOR, &point->numerator, error) &&
            name_nucleus(sheet, cells, ROLE_DENOMINATOR, &point->denominator, error));
}

/* Each set is a publication, with sources of error of its own. */
static bool follow_set(Sheet *sheet, const Cells *cells, SatError *error)
{
    const Column *column = sat_sheet_column(sheet, ROLE_SET);
    if (!column || strcmp(sheet->said.publication, cells->text[column - sheet->columns]) == 0)
        return true;
    snprintf(sheet->said.publication, CELL_SIZE, "%s", cells->text[column - sheet->columns]);
    return sat_plan_errors(sheet, error);
}

static bool holds_no_measurement(const Sheet *sheet, const Cells *cells)
{
    for (int i = 0; i < sheet->width; i++) {
        const Role role = sheet->columns[i].role;
        if ((role == ROLE_VALUE || role >= FIRST_ERROR_ROLE) && !is_gap(sheet, cells->text[i]))
            return false;
    }
    return true;
}

bool sat_sheet_add_row(Sheet *sheet, const Cells *cells, SatError *error)
{
    if (!cells_fill(cells, sheet->width))
        return FAIL_ROW(
            error, sheet,
            "%d cells, where the table has %d columns; mend the line, or start it with #",
            cells->count, sheet->width);
    if (holds_no_measurement(sheet, cells))
        return true;
    Buffer *points = &sheet->points;
    if (BUFFER_COUNT(points, DataPoint) == MAX_DATA_POINTS)
        return FAIL_ROW(error, sheet, "this is beyond the limit of %d points", MAX_DATA_POINTS);
    double numbers[MAX_CELLS];
    for (int i = 0; i < sheet->width; i++)
        if (!read_cell(sheet, &sheet->columns[i], cells->text[i], &numbers[i], error))
            return false;
    DataPoint point = {
        .quantity = sheet->quantity, .file = sheet->file->name, .line = sheet->text->line};
    if (!check_said(sheet, cells, error) || !place_point(sheet, numbers, &point, error) ||
        !name_nuclei(sheet, cells, &point, error) || !follow_set(sheet, cells, error))
        return false;
    for (int i = 0; i < sheet->width; i++)
        if (unit_of(sheet, &sheet->columns[i], cells->text[i]) == ERRORS_PERCENT)
            numbers[i] *= point.value / 100;
    if (!sat_add_up_errors(sheet, numbers, &point, error))
        return false;
    sat_buffer_add(points, &point, sizeof point);
    sheet->rows++;
    return sat_buffer_ok(points, error);
}
