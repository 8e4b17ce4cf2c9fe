/* A table's errors: which count, and which are sums of others. */
#include "data/sheet.h"

#include "base/number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <zlib.h>

/* Rounding parts a sum from its parts by less than this, on a table's average. */
static const double MAX_MISFIT = 0.05;
/* A published total often leaves out the procedural errors or the luminosity. */
static const double MAX_PARTS_OVER_TOTAL = 1.5;
/* These keep the covariance well conditioned, and its squares within range. */
static const double MIN_UNCORRELATED_SHARE = 1e-4, MIN_RELATIVE_ERROR = 1e-9,
                    MAX_RELATIVE_ERROR = 1e6;

/* Sets of roles, as bits. */
enum {
    SOURCES = 1 << ROLE_SOURCE | 1 << ROLE_NORMALISATION,
    SYSTEMATICS = 1 << ROLE_CORRELATED | 1 << ROLE_UNCORRELATED | 1 << ROLE_UNCORRELATED_PART |
                  1 << ROLE_SOURCE,
    STAT_AND_SYS = 1 << ROLE_STATISTICAL | 1 << ROLE_SYSTEMATIC | SYSTEMATICS,
};
static const unsigned PARTS[ROLE_COUNT] = {
    [ROLE_TOTAL] = 1 << ROLE_ERROR | STAT_AND_SYS | SOURCES,
    [ROLE_ERROR] = STAT_AND_SYS,
    [ROLE_SYSTEMATIC] = SYSTEMATICS,
    [ROLE_CORRELATED] = 1 << ROLE_SOURCE,
    [ROLE_UNCORRELATED] = 1 << ROLE_UNCORRELATED_PART,
};

static bool is_among(unsigned roles, Role role)
{
    return roles >> role & 1;
}

/* Each half of an asymmetric error takes the first other half that is still free. */
static bool find_partner(Sheet *sheet, int index, SatError *error)
{
    Column *column = &sheet->columns[index];
    for (int i = index + 1; i < sheet->width; i++) {
        Column *other = &sheet->columns[i];
        if (other->role != column->role ||
            (column->role >= ROLE_UNCORRELATED_PART && strcmp(column->key, other->key) != 0))
            continue;
        if (column->side * other->side < 0 && !column->partner && !other->partner) {
            column->partner = other;
            other->partner = column;
        } else if (column->role != ROLE_UNCORRELATED_PART) {
            return FAIL_HEADER(error, sheet,
                               "'%s' and '%s' are the same error; name them apart, or one ignore",
                               column->name, other->name);
        }
    }
    return !column->side || column->partner ||
           FAIL_HEADER(error, sheet, "'%s' is one side of an error; give the other side too",
                       column->name);
}

/* Files that name no publication are taken to be of one if they have the same list of sources. */
static void name_publication(const Sheet *sheet, char publication[CELL_SIZE])
{
    uLong crc = 0;
    for (const Column *column = sheet->columns; column < sheet->columns + sheet->width; column++)
        if (is_among(SOURCES, column->role) && column->side >= 0)
            crc += crc32(0, (const Bytef *)column->key, (uInt)strlen(column->key));
    if (*sheet->said.publication)
        snprintf(publication, CELL_SIZE, "%s", sheet->said.publication);
    else
        snprintf(publication, CELL_SIZE, "list %lx", crc);
}

static bool register_source(Buffer *sources, const ErrorSource *source, int *index, SatError *error)
{
    const ErrorSource *known = BUFFER_ITEMS(sources, const ErrorSource);
    for (*index = 0; *index < BUFFER_COUNT(sources, ErrorSource); ++*index)
        if (known[*index].quantity == source->quantity &&
            !strcmp(known[*index].name, source->name) &&
            !strcmp(known[*index].publication, source->publication))
            return true;
    if (*index == MAX_DATA_SOURCES)
        return FAIL(error, "the data are beyond the limit of %d sources of error",
                    MAX_DATA_SOURCES);
    sat_buffer_add(sources, source, sizeof *source);
    return sat_buffer_ok(sources, error);
}

/* The names of the errors with these roles. Of many, only the first few and the last. */
static void list_errors(const Sheet *sheet, const char *label, unsigned roles, Buffer *line)
{
    enum { MAX_LISTED = 8 };
    const Column *last = NULL;
    int count = 0;
    for (const Column *column = sheet->columns; column < sheet->columns + sheet->width; column++)
        if (is_among(roles, column->role) && column->side >= 0) {
            last = column;
            if (count++ < MAX_LISTED)
                sat_buffer_printf(line, "%s '%s'", count == 1 ? label : "", column->name);
        }
    if (count > MAX_LISTED)
        sat_buffer_printf(line, " and %d more, up to '%s'", count - MAX_LISTED, last->name);
}

static void describe(const Sheet *sheet, unsigned errors)
{
    Buffer line = {0}, *all = &sheet->file->errors_counted;
    list_errors(sheet, "uncorrelated", sheet->counted & ~(unsigned)SOURCES, &line);
    list_errors(sheet, "; correlated", SOURCES, &line);
    list_errors(sheet, "; not", errors & ~sheet->counted, &line);
    sat_buffer_puts(&line, "\n");
    if (!strstr(sat_buffer_text(all), sat_buffer_text(&line)))
        sat_buffer_puts(all, sat_buffer_text(&line));
    sat_buffer_free(&line);
}

bool sat_plan_errors(Sheet *sheet, SatError *error)
{
    unsigned errors = 0;
    ErrorSource source = {.quantity = sheet->quantity};
    name_publication(sheet, source.publication);
    for (int i = 0; i < sheet->width; i++)
        sheet->columns[i].partner = NULL;
    for (int i = 0; i < sheet->width; i++) {
        Column *column = &sheet->columns[i];
        if (column->role < FIRST_ERROR_ROLE)
            continue;
        errors |= 1u << column->role;
        memcpy(source.name, column->key, CELL_SIZE);
        if (!find_partner(sheet, i, error) ||
            (is_among(SOURCES, column->role) &&
             !register_source(&sheet->sources, &source, &column->source, error)))
            return false;
    }
    sheet->sums = 0;
    for (int role = FIRST_ERROR_ROLE; role < ROLE_COUNT; role++)
        sheet->sums |= PARTS[role] & errors ? errors & 1u << role : 0;
    /* Without sources, the total is all that is needed, and its parts may be incomplete. */
    sheet->counted = is_among(errors, ROLE_TOTAL) && !(errors & SOURCES) ? 1u << ROLE_TOTAL
                                                                         : errors & ~sheet->sums;
    describe(sheet, errors);
    return errors ||
           FAIL_HEADER(error, sheet, "the cross section has no column of errors; %s",
                       sat_sheet_column(sheet, ROLE_FOREIGN)
                           ? "if those after a structure function are its own, name that ignore"
                           : "add one");
}

/* The mean size of the two sides, in the direction of the upper. */
static double symmetrised(double plus, double minus)
{
    return copysign((fabs(plus) + fabs(minus)) / 2, plus != 0 ? plus : -minus);
}

static double in_quadrature(const double *squares, unsigned roles)
{
    double sum = 0;
    for (Role role = FIRST_ERROR_ROLE; role < ROLE_COUNT; role++)
        sum += is_among(roles, role) ? squares[role] : 0;
    return sqrt(sum);
}

static double misfit_of(const Sheet *sheet, const double *squares, Role sum)
{
    const unsigned parts = PARTS[sum] & ~sheet->sums;
    const bool total_counts = is_among(sheet->counted, ROLE_TOTAL);
    const double size = sqrt(squares[sum]), ratio = in_quadrature(squares, parts) / size;
    if (size == 0 || (total_counts && sum != ROLE_TOTAL))
        return 0; /* nothing is lost */
    if (sum == ROLE_TOTAL)
        return fmax(ratio - MAX_PARTS_OVER_TOTAL, total_counts ? 0 : fmax(1 - ratio, 0));
    return fmin(fabs(ratio - 1),
                fabs(in_quadrature(squares, parts | 1 << ROLE_NORMALISATION) / size - 1));
}

bool sat_add_up_errors(Sheet *sheet, const double *errors, DataPoint *point, SatError *error)
{
    double squares[ROLE_COUNT] = {0};
    for (int i = 0; i < sheet->width; i++) {
        const Column *column = &sheet->columns[i];
        if (column->role < FIRST_ERROR_ROLE || column->side < 0)
            continue;
        const double size = column->partner
                                ? symmetrised(errors[i], errors[column->partner - sheet->columns])
                                : errors[i];
        const PointShift shift = {BUFFER_COUNT(&sheet->points, DataPoint), column->source, size};
        squares[column->role] += square(size);
        if (is_among(SOURCES, column->role))
            sat_buffer_add(&sheet->shifts, &shift, sizeof shift);
        else if (size < 0 && !column->side && sheet->only_sources_have_signs)
            return FAIL_ROW(error, sheet,
                            "the error '%s' is negative; mend the row, or name the column sys_NAME "
                            "if it is a signed shift",
                            column->name);
    }
    for (Role role = FIRST_ERROR_ROLE; role < ROLE_COUNT; role++)
        sheet->misfit[role] += is_among(sheet->sums, role) ? misfit_of(sheet, squares, role) : 0;
    point->uncorrelated = in_quadrature(squares, sheet->counted & ~(unsigned)SOURCES);
    point->error = in_quadrature(squares, sheet->counted);
    if (!(point->error <= MAX_RELATIVE_ERROR * point->value))
        return FAIL_ROW(error, sheet, "an error of %g is out of all proportion; mend the row",
                        point->error);
    if (point->uncorrelated < MIN_UNCORRELATED_SHARE * point->error ||
        point->uncorrelated < MIN_RELATIVE_ERROR * point->value)
        return FAIL_ROW(
            error, sheet,
            "the point has no uncorrelated error; mend the row, or name a column stat or "
            "uncor if it is independent of the others");
    return sat_buffer_ok(&sheet->shifts, error);
}

bool sat_sheet_close(Sheet *sheet, SatError *error)
{
    for (int role = ROLE_COUNT - 1; role >= FIRST_ERROR_ROLE; role--)
        if (!(sheet->misfit[role] <= MAX_MISFIT * sheet->rows))
            return FAIL_HEADER(error, sheet,
                               "'%s' reads as a sum of other errors, but they do not add up to it; "
                               "check the units, name ignore what is not to count, or name it "
                               "uncor_NAME if it is an error of its own",
                               sat_sheet_column(sheet, (Role)role)->name);
    memset(sheet->misfit, 0, sizeof sheet->misfit);
    sheet->rows = 0;
    return true;
}
