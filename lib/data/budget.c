#include "data/budget.h"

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

static bool is_part(int role, int sum)
{
    switch (sum) {
    case ROLE_TOTAL:
        return role > sum;
    case ROLE_ERROR:
        return role > sum && role != ROLE_NORMALISATION;
    case ROLE_SYSTEMATIC:
        return role > sum && role != ROLE_NORMALISATION && role != ROLE_STATISTICAL;
    case ROLE_CORRELATED:
        return role == ROLE_SOURCE;
    default:
        return sum == ROLE_UNCORRELATED && role == ROLE_UNCORRELATED_PART;
    }
}

static bool has_parts(const Sheet *sheet, int sum)
{
    for (int role = FIRST_ERROR_ROLE; role < ROLE_COUNT; role++)
        if (sheet->roles[role] && is_part(role, sum))
            return true;
    return false;
}

/* Without sources, the total is all that is needed, and its parts may be incomplete. */
static bool total_suffices(const Sheet *sheet)
{
    return sheet->roles[ROLE_TOTAL] && !sheet->roles[ROLE_SOURCE] &&
           !sheet->roles[ROLE_NORMALISATION];
}

static bool is_same_error(const Column *a, const Column *b)
{
    return a->role == b->role && (a->role < ROLE_UNCORRELATED_PART || !strcmp(a->key, b->key));
}

static bool find_partner(Sheet *sheet, int index, SatError *error)
{
    Column *column = &sheet->columns[index];
    column->partner = index;
    for (int i = 0; i < sheet->width; i++) {
        const Column *other = &sheet->columns[i];
        if (i == index || !is_same_error(column, other))
            continue;
        if (column->side * other->side >= 0)
            return FAIL_HEADER(error, sheet,
                               "'%s' and '%s' are the same error; name them apart, or one ignore",
                               column->name, other->name);
        column->partner = i;
    }
    return !column->side || column->partner != index ||
           FAIL_HEADER(error, sheet, "'%s' is one side of an error; give the other side too",
                       column->name);
}

/* Files that name no publication are taken to be of one if they have the same list of sources. */
static void name_publication(const Sheet *sheet, char publication[CELL_SIZE])
{
    uLong crc = 0;
    for (int i = 0; i < sheet->width; i++) {
        const Column *column = &sheet->columns[i];
        if (role_is_source(column->role) && column->side >= 0)
            crc += crc32(0, (const Bytef *)column->key, (uInt)strlen(column->key));
    }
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

/* Beside "cor", "unc" stands for uncorrelated. */
static void reread_unc(Sheet *sheet)
{
    for (int i = 0; sheet->roles[ROLE_CORRELATED] && i < sheet->width; i++) {
        Column *column = &sheet->columns[i];
        if (column->words & WORD_UNC &&
            (column->role == ROLE_ERROR || column->role == ROLE_SYSTEMATIC)) {
            sheet->roles[column->role]--;
            column->role = ROLE_UNCORRELATED;
            sheet->roles[column->role]++;
        }
    }
}

bool sat_budget_plan(Sheet *sheet, SatError *error)
{
    reread_unc(sheet);
    int errors = 0;
    for (int role = FIRST_ERROR_ROLE; role < ROLE_COUNT; role++) {
        sheet->counted[role] = !has_parts(sheet, role);
        sheet->misfit[role] = 0;
        errors += sheet->roles[role];
    }
    if (errors == 0)
        return FAIL_HEADER(error, sheet, "the cross section has no column of errors; %s",
                           sheet->roles[ROLE_FOREIGN]
                               ? "if those after a structure function are its own, name that ignore"
                               : "add one");
    ErrorSource source = {.quantity = sheet->quantity};
    name_publication(sheet, source.publication);
    for (int i = 0; i < sheet->width; i++) {
        Column *column = &sheet->columns[i];
        memcpy(source.name, column->key, CELL_SIZE);
        if ((column->role >= FIRST_ERROR_ROLE && !find_partner(sheet, i, error)) ||
            (role_is_source(column->role) &&
             !register_source(&sheet->harvest->sources, &source, &column->source, error)))
            return false;
    }
    return true;
}

/* The mean size of the two sides, in the direction of the upper. */
static double symmetrised(double plus, double minus)
{
    return copysign((fabs(plus) + fabs(minus)) / 2, plus != 0 ? plus : -minus);
}

static double misfit_of(const Sheet *sheet, const double *squares, int sum)
{
    double parts = 0;
    for (int role = FIRST_ERROR_ROLE; role < ROLE_COUNT; role++)
        parts += sheet->counted[role] && is_part(role, sum) ? squares[role] : 0;
    if (squares[sum] == 0)
        return 0; /* a sum that is left out loses nothing */
    const double ratio = sqrt(parts / squares[sum]);
    if (sum == ROLE_TOTAL)
        return fmax(0, fmax(ratio - MAX_PARTS_OVER_TOTAL, total_suffices(sheet) ? 0 : 1 - ratio));
    const double with_normalisation = sqrt((parts + squares[ROLE_NORMALISATION]) / squares[sum]);
    return fmin(fabs(ratio - 1), fabs(with_normalisation - 1));
}

static bool check_sizes(const Sheet *sheet, const DataPoint *point, SatError *error)
{
    if (!(point->error <= MAX_RELATIVE_ERROR * point->value))
        return FAIL_ROW(error, sheet, "an error of %g is out of all proportion; mend the row",
                        point->error);
    return (point->uncorrelated >= MIN_UNCORRELATED_SHARE * point->error &&
            point->uncorrelated >= MIN_RELATIVE_ERROR * point->value) ||
           FAIL_ROW(error, sheet,
                    "the point has no uncorrelated error; mend the row, or name a column stat or "
                    "uncor if it is independent of the others");
}

bool sat_budget_add_up(Sheet *sheet, const double *errors, DataPoint *point, SatError *error)
{
    Harvest *harvest = sheet->harvest;
    double squares[ROLE_COUNT] = {0};
    for (int i = 0; i < sheet->width; i++) {
        const Column *column = &sheet->columns[i];
        if (column->role < FIRST_ERROR_ROLE || column->side < 0)
            continue;
        const double size = symmetrised(errors[i], errors[column->partner]);
        const PointShift shift = {BUFFER_COUNT(&harvest->points, DataPoint), column->source, size};
        squares[column->role] += square(size);
        if (role_is_source(column->role))
            sat_buffer_add(&harvest->shifts, &shift, sizeof shift);
        else if (size < 0 && !column->side)
            return FAIL_ROW(error, sheet,
                            "the error '%s' is negative; mend the row, or name the column sys_NAME "
                            "if it is a signed shift",
                            column->name);
    }
    double uncorrelated = 0;
    for (int role = FIRST_ERROR_ROLE; role < ROLE_SOURCE; role++) {
        if (total_suffices(sheet) ? role == ROLE_TOTAL : sheet->counted[role])
            uncorrelated += squares[role];
        if (!sheet->counted[role] && (role == ROLE_TOTAL || !total_suffices(sheet)))
            sheet->misfit[role] += misfit_of(sheet, squares, role);
    }
    point->uncorrelated = sqrt(uncorrelated);
    point->error = sqrt(uncorrelated + squares[ROLE_SOURCE] + squares[ROLE_NORMALISATION]);
    return check_sizes(sheet, point, error) && sat_buffer_ok(&harvest->shifts, error);
}

bool sat_budget_check(const Sheet *sheet, SatError *error)
{
    for (int role = ROLE_COUNT - 1; role >= FIRST_ERROR_ROLE; role--)
        if (!(sheet->misfit[role] <= MAX_MISFIT * sheet->rows))
            return FAIL_HEADER(error, sheet,
                               "'%s' reads as a sum of other errors, but they do not add up to it; "
                               "check the units, name ignore what is not to count, or name it "
                               "uncor_NAME if it is an error of its own",
                               sat_sheet_column(sheet, (Role)role)->name);
    return true;
}
