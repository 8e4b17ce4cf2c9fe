/* Measured reduced cross sections of neutral-current ep scattering, their ratios between
 * nuclei, and their diffractive part. formats/data.md has the files. */
#ifndef SAT_DATA_POINTS_H
#define SAT_DATA_POINTS_H

#include "base/buffer.h"
#include "satshower.h"

#include <math.h>

enum { MAX_DATA_POINTS = 10000, MAX_DATA_SOURCES = 2000 };

typedef enum { ERRORS_UNSAID, ERRORS_PERCENT, ERRORS_ABSOLUTE } ErrorUnit;
typedef enum {
    QUANTITY_UNSAID,
    QUANTITY_INCLUSIVE,
    QUANTITY_CHARM,
    QUANTITY_RATIO,
    QUANTITY_DIFFRACTIVE
} Quantity;

/* All but the last fill in only for files that do not say. Zeroed, it says nothing. */
typedef struct {
    ErrorUnit errors;    /* --errors percent|absolute */
    double sqrt_s;       /* --sqrt-s, in GeV */
    Quantity quantity;   /* --quantity inclusive|charm|diffractive */
    double break_up;     /* --break-up */
    SatRange t_range;    /* --t-range, of |t| in GeV^2 */
    const char *columns; /* --columns: names parted by commas, for a plain table */
} DataOptions;

typedef struct {
    double x, q2, y, value;
    double uncorrelated;        /* absolute, and positive */
    double error;               /* that and all the point's shifts, in quadrature */
    Quantity quantity;          /* never unsaid */
    int numerator, denominator; /* of a ratio: the mass numbers; otherwise 0 */
    int line;
    /* Of a diffractive point, whose value is x_P sigma_r^D(3); otherwise 0. `break_up` is that
     * value over the one for a whole proton. */
    double xpom, break_up;
    SatRange t_range; /* of |t|, over which that is integrated; for all t, 0 to infinity */
    const char *file;
} DataPoint;

typedef struct {
    const char *name;
    int points_read, points_kept; /* before and after the cuts */
    int tables_skipped;           /* HEPData's tables of F2 and the like, beside those read */
    int rows_skipped;             /* xFitter's rows beyond NData */
    uint32_t checksum;            /* of the numbers of all points read, in whatever order */
    Buffer errors_counted;        /* a line for each kind of table, with the columns' names */
} DataFile;

typedef struct {
    int count, source_count, file_count;
    DataPoint *points; /* in the order of the files and their lines */
    double *shifts;    /* count x source_count: what one standard deviation adds to the value */
    DataFile *files;
    Pool pool; /* owns the arrays; the files' names point into the paths given */
} DataSet;

/* Every edge is included. */
typedef struct {
    double q2_min, q2_max, x_max;     /* for diffraction, the last is a cut on x_P */
    double ratio_q2_min, ratio_x_max; /* in their place, for ratios */
} DataCuts;

SAT_CHECKED bool sat_check_t_range(SatRange range, SatError *error);

static inline bool has_t_window(const DataPoint *point)
{
    return point->xpom > 0 && isfinite(point->t_range.high);
}

static inline bool same_t_range(const DataPoint *a, const DataPoint *b)
{
    return a->t_range.low == b->t_range.low && a->t_range.high == b->t_range.high;
}

static inline double *data_shifts(const DataSet *set, int point)
{
    return set->shifts + (size_t)point * (size_t)set->source_count;
}

static inline int data_count(const DataSet *set, Quantity quantity)
{
    int count = 0;
    for (int i = 0; i < set->count; i++)
        count += set->points[i].quantity == quantity;
    return count;
}

#endif
