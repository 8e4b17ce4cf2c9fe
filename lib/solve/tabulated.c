#include "solve/tabulated.h"

#include "base/number.h"
#include "numerics/mesh.h"
#include "solve/refine.h"

#include <math.h>
#include <zlib.h>

enum { MIN_POINTS = 4 };

/* Above this, D counts as having reached 1. */
static const double SATURATED = 0.999;
/* N(k) draws on r down to about this over k. */
static const double PROBED_KR = 0.1;

/* D is trusted from this many times its round-off. */
static const double ABOVE_ROUND_OFF = 100;
/* But a larger D than this is needed, however few digits it has. */
static const double ALWAYS_KEPT = 1e-3;
/* What is put in place of a D below this does not show in N. */
static const double NEGLIGIBLE_D = 1e-10;
/* Next to round-off, the power of r is taken over this much growth of D. */
static const double SLOPE_GROWTH = 10;

static bool check_positions(const Text *text, const Point *points, int count, const char *name,
                            SatError *error)
{
    for (int i = 0; i < count; i++) {
        const Point *point = &points[i];
        if (!(point->x >= 1e-30 && point->x <= 1e30 && fabs(point->y) <= 1e30))
            return FAIL_AT(error, text, point->line,
                           "%s must be positive, and no number beyond 1e30; remove the row", name);
        if (i > 0 && log(point->x) - log(points[i - 1].x) < 1e-12)
            return FAIL_AT(error, text, point->line,
                           "%s = %g repeats line %d; keep one of them, or name the column of Y",
                           name, point->x, points[i - 1].line);
    }
    return true;
}

static bool check_dipole(const Text *text, const Point *points, int count, SatError *error)
{
    if (points[0].y > 0 && points[0].y <= 1 + DIPOLE_EXCESS && !(points[1].y > points[0].y) &&
        points[count - 1].y < points[0].y)
        return FAIL_AT(error, text, points[1].line,
                       "D does not rise from the smallest r; give D, and not S = 1 - D");
    for (const Point *point = points; point < points + count; point++)
        if (!(point->y > 0 && point->y <= 1 + DIPOLE_EXCESS))
            return FAIL_AT(error, text, point->line,
                           "D = %g is no dipole amplitude, which rises from 0 to 1", point->y);
    return points[1].y > points[0].y ||
           FAIL_AT(error, text, points[0].line,
                   "D = %g at the smallest r is not below the next, on line %d; mend or remove one",
                   points[0].y, points[1].line);
}

/* How many points at small r are lost in round-off, which shows where a tiny D fails to be positive
 * or to rise. */
static int count_round_off(const Point *points, int count)
{
    int lost = 0;
    double noise = 0, largest = 0;
    for (int i = 0; i < count && fabs(points[i].y) <= DIPOLE_ROUND_OFF; i++) {
        largest = fmax(largest, fabs(points[i].y));
        if (points[i].y <= 0 || (i > 0 && points[i].y <= points[i - 1].y)) {
            lost = i + 1;
            noise = largest;
        }
    }
    while (lost < count && points[lost].y < fmin(ABOVE_ROUND_OFF * noise, ALWAYS_KEPT))
        lost++;
    return lost;
}

static bool init_spline(const double *x, const double *y, int count, TabulatedCurve *curve)
{
    curve->spline = gsl_spline_alloc(gsl_interp_cspline, (size_t)count);
    return curve->spline && gsl_spline_init(curve->spline, x, y, (size_t)count) == 0;
}

static bool init_refined_spline(const double *x, const double *y, int count, TabulatedCurve *curve,
                                Pool *pool)
{
    const int parts = curve->is_dipole ? sat_step_subdivisions(x, count) : 1;
    if (parts == 1)
        return init_spline(x, y, count, curve);
    const int fine_count = (count - 1) * parts + 1;
    double *fine = POOL_NEW(pool, double, 2 * fine_count);
    if (fine)
        sat_refine_dipole(x, y, count, parts, fine, fine + fine_count);
    return fine && init_spline(fine, fine + fine_count, fine_count, curve);
}

static bool fit_spline(const Point *points, int count, TabulatedCurve *curve, SatError *error)
{
    curve->logarithmic = true;
    for (int i = 0; i < count; i++)
        curve->logarithmic &= points[i].y > 0;
    Pool pool = {0};
    double *x = POOL_NEW(&pool, double, 2 * count);
    for (int i = 0; x && i < count; i++) {
        x[i] = log(points[i].x);
        x[count + i] =
            curve->logarithmic ? log(points[i].y) : points[i].y * mesh_flattening(points[i].x);
        const float rounded[] = {(float)points[i].x, (float)points[i].y};
        curve->checksum = crc32((uLong)curve->checksum, (const Bytef *)rounded, sizeof rounded);
    }
    const bool ok = x && init_refined_spline(x, x + count, count, curve, &pool);
    sat_pool_free(&pool);
    return ok || FAIL_MEMORY(error);
}

static void note_ends(const Point *points, int count, TabulatedCurve *curve)
{
    int second = 1;
    while (curve->starts_in_round_off && second + 1 < count &&
           points[second].y < SLOPE_GROWTH * points[0].y)
        second++;
    curve->first[0] = points[0];
    curve->first[1] = points[second];
    for (int i = 0; i < 2; i++)
        curve->last[i] = points[count - 1 - i];
}

/* Zeros are what an underflow leaves: at small r in D, and at large k in N. */
bool sat_tabulated_init(TabulatedCurve *curve, const Text *text, const AmplitudeTable *table,
                        int block, SatError *error)
{
    *curve = (TabulatedCurve){.is_dipole = table->is_dipole};
    const RapidityBlock *rows = &BUFFER_ITEMS(&table->blocks, const RapidityBlock)[block];
    const Point *points = BUFFER_ITEMS(&table->points, const Point) + rows->first;
    int count = rows->count;
    for (; curve->is_dipole && count > 0 && points[0].y == 0; count--)
        points++;
    for (; !curve->is_dipole && count > 0 && points[count - 1].y == 0; count--)
        curve->ends_in_zeros = true;
    if (!check_positions(text, points, count, curve->is_dipole ? "r" : "k", error))
        return false;
    const int lost = curve->is_dipole ? count_round_off(points, count) : 0;
    curve->starts_in_round_off = lost > 0;
    points += lost;
    count -= lost;
    if (count < MIN_POINTS)
        return FAIL_AT(error, text, rows->line,
                       "from here on, %d points%s have a value above %s; give at least %d", count,
                       BUFFER_COUNT(&table->blocks, RapidityBlock) > 1 ? " of this rapidity" : "",
                       lost > 0 ? "round-off" : "zero", MIN_POINTS);
    if (curve->is_dipole && !check_dipole(text, points, count, error))
        return false;
    note_ends(points, count, curve);
    return fit_spline(points, count, curve, error);
}

void sat_tabulated_free(TabulatedCurve *curve)
{
    gsl_spline_free(curve->spline);
    curve->spline = NULL;
}

static double log_slope(const Point *end)
{
    return log(end[1].y / end[0].y) / log(end[1].x / end[0].x);
}

static double power_law(const Point *end, double slope, double x)
{
    return end[0].y * pow(x / end[0].x, slope);
}

static double below(const TabulatedCurve *curve, double x)
{
    const Point *end = curve->first;
    if (curve->is_dipole)
        return power_law(end, log_slope(end), x);
    const double slope = (end[1].y - end[0].y) / log(end[1].x / end[0].x);
    return end[0].y + fmin(slope, 0) * log(x / end[0].x);
}

static double above(const TabulatedCurve *curve, double x)
{
    const Point *end = curve->last;
    if (!curve->is_dipole) {
        const double slope = log_slope(end); /* NaN if N changes sign there */
        return curve->ends_in_zeros ? 0 : power_law(end, slope < 0 ? slope : -2, x);
    }
    if (end[0].y >= 1 || end[1].y >= end[0].y)
        return end[0].y;
    const Point opacity[] = {{end[0].x, -log1p(-end[0].y), 0}, {end[1].x, -log1p(-end[1].y), 0}};
    return -expm1(-power_law(opacity, log_slope(opacity), x));
}

static double curve_at(const void *context, double x)
{
    const TabulatedCurve *curve = context;
    if (x <= curve->first[0].x)
        return below(curve, x);
    if (x > curve->last[0].x)
        return above(curve, x);
    const gsl_interp *range = curve->spline->interp;
    const double value =
        gsl_spline_eval(curve->spline, clamp(log(x), range->xmin, range->xmax), NULL);
    return curve->logarithmic ? exp(value) : value / mesh_flattening(x);
}

Curve sat_tabulated_curve(const TabulatedCurve *curve)
{
    return (Curve){curve_at, curve};
}

void sat_tabulated_warn(const TabulatedCurve *curve, SatRange k, Buffer *warnings)
{
    const Point *first = curve->first, *last = curve->last;
    if (curve->is_dipole && first->x * k.high > PROBED_KR * (1 + 1e-6) &&
        !(curve->starts_in_round_off && first->y < NEGLIGIBLE_D))
        sat_buffer_printf(warnings,
                          "the table %s at r = %g, and D is continued below as a power of r, "
                          "which decides N above k = %.3g; %s\n",
                          curve->starts_in_round_off ? "rises out of its round-off" : "starts",
                          first->x, PROBED_KR / first->x,
                          curve->starts_in_round_off
                              ? "give more digits, or trust N only below that"
                              : "extend the table");
    if (curve->is_dipole && last->y < SATURATED)
        sat_buffer_printf(
            warnings,
            "the table ends at r = %g with D = %.3g, and -ln(1 - D) is continued as a "
            "power of r, which decides N at small k; extend the table\n",
            last->x, last->y);
    if (!curve->is_dipole && first->x > k.low * (1 + 1e-6))
        sat_buffer_printf(warnings,
                          "the table starts at k = %g, and N is continued below as a line in ln k; "
                          "extend the table down to %g, or raise --cutoff\n",
                          first->x, k.low);
    if (!curve->is_dipole && last->x < k.high * (1 - 1e-6) && !curve->ends_in_zeros)
        sat_buffer_printf(warnings,
                          "the table ends at k = %g, and N is continued above as a power of k; "
                          "extend the table up to %g, or lower --uv-cutoff\n",
                          last->x, k.high);
}
