#include "solve/tabulated.h"

#include "base/number.h"
#include "numerics/mesh.h"
#include "text/table.h"

#include <math.h>
#include <stdlib.h>
#include <strings.h>
#include <zlib.h>

enum { MIN_POINTS = 4, LAYOUT_K = 0, LAYOUT_R = 1 };

static const Layout LAYOUTS[] = {
    [LAYOUT_K] = {{"k|kt|k_t|kperp|k_perp", "N"}},
    [LAYOUT_R] = {{"r|rt|r_t|rperp|r_perp", "D"}},
};

static const double FERMI_IN_INVERSE_GEV = 5.067730718;

static const struct {
    int layout;
    const char *name;
    double factor;
} UNITS[] = {
    {LAYOUT_K, "", 1},       {LAYOUT_K, "GeV", 1},
    {LAYOUT_K, "GeV/c", 1},  {LAYOUT_K, "MeV", 1e-3},
    {LAYOUT_R, "", 1},       {LAYOUT_R, "1/GeV", 1},
    {LAYOUT_R, "GeV^-1", 1}, {LAYOUT_R, "GeV^{-1}", 1},
    {LAYOUT_R, "GeV-1", 1},  {LAYOUT_R, "fm", FERMI_IN_INVERSE_GEV},
};

/* Above this, D counts as having reached 1. */
static const double SATURATED = 0.999;
/* N(k) draws on r down to about this over k. */
static const double PROBED_KR = 0.1;

static int by_position(const void *a, const void *b)
{
    const Point *p = a, *q = b;
    return p->x != q->x ? (p->x > q->x ? 1 : -1) : p->line - q->line;
}

static bool check_points(const Text *text, const Point *points, int count, bool is_dipole,
                         SatError *error)
{
    const char *name = is_dipole ? "r" : "k";
    if (count < MIN_POINTS)
        return FAIL(error, "%s has %d points with a value above zero; give at least %d", text->name,
                    count, MIN_POINTS);
    for (int i = 0; i < count; i++) {
        const Point *point = &points[i];
        if (!(point->x >= 1e-30 && point->x <= 1e30 && fabs(point->y) <= 1e30))
            return FAIL_AT(error, text, point->line,
                           "%s must be positive, and no number beyond 1e30; remove the row", name);
        if (i > 0 && log(point->x) - log(points[i - 1].x) < 1e-12)
            return FAIL_AT(error, text, point->line, "%s = %g repeats line %d; keep one of them",
                           name, point->x, points[i - 1].line);
        if (is_dipole && !(point->y > 0 && point->y <= 1 + DIPOLE_EXCESS))
            return FAIL_AT(error, text, point->line,
                           "D = %g is no dipole amplitude, which rises from 0 to 1", point->y);
        if (is_dipole && i == 1 && !(point->y > points[0].y))
            return FAIL_AT(error, text, point->line,
                           "D does not rise from the smallest r; give D, and not S = 1 - D");
    }
    return true;
}

static bool fit_spline(const Point *points, int count, TabulatedCurve *curve, SatError *error)
{
    curve->logarithmic = true;
    for (int i = 0; i < count; i++)
        curve->logarithmic &= points[i].y > 0;
    Pool pool = {0};
    double *x = POOL_NEW(&pool, double, 2 * count);
    curve->spline = x ? gsl_spline_alloc(gsl_interp_cspline, (size_t)count) : NULL;
    for (int i = 0; curve->spline && i < count; i++) {
        x[i] = log(points[i].x);
        x[count + i] =
            curve->logarithmic ? log(points[i].y) : points[i].y * mesh_flattening(points[i].x);
        const float rounded[] = {(float)points[i].x, (float)points[i].y};
        curve->checksum = crc32((uLong)curve->checksum, (const Bytef *)rounded, sizeof rounded);
    }
    const bool ok =
        curve->spline && gsl_spline_init(curve->spline, x, x + count, (size_t)count) == 0;
    sat_pool_free(&pool);
    return ok || FAIL_MEMORY(error);
}

/* Zeros are what an underflow leaves: at small r in D, and at large k in N. */
static bool from_points(const Text *text, Point *points, int count, TabulatedCurve *curve,
                        SatError *error)
{
    qsort(points, (size_t)count, sizeof *points, by_position);
    for (; curve->is_dipole && count > 0 && points[0].y == 0; count--)
        points++;
    for (; !curve->is_dipole && count > 0 && points[count - 1].y == 0; count--)
        curve->ends_in_zeros = true;
    if (!check_points(text, points, count, curve->is_dipole, error))
        return false;
    for (int i = 0; i < 2; i++) {
        curve->first[i] = points[i];
        curve->last[i] = points[count - 1 - i];
    }
    return fit_spline(points, count, curve, error);
}

static bool unit_factor(const Text *text, const Table *table, double *factor, SatError *error)
{
    for (int i = 0; i < COUNT_OF(UNITS); i++)
        if (UNITS[i].layout == table->layout && strcasecmp(UNITS[i].name, table->units[0]) == 0) {
            *factor = UNITS[i].factor;
            return true;
        }
    return FAIL(error, "%s gives its first column in '%s'; use GeV or MeV for k, 1/GeV or fm for r",
                text->name, table->units[0]);
}

bool sat_tabulated_from_table(Text *text, SatTableKind kind, TabulatedCurve *curve, SatError *error)
{
    *curve = (TabulatedCurve){0};
    const TableRequest request = {
        LAYOUTS, COUNT_OF(LAYOUTS),
        kind == SAT_TABLE_K   ? LAYOUT_K
        : kind == SAT_TABLE_R ? LAYOUT_R
                              : NO_LAYOUT,
        "name the columns 'k N' or 'r D', or give two columns and --initial-kind k or r"};
    Table table;
    Pool pool = {0};
    double unit = 1;
    bool ok =
        sat_table_read(text, &request, &table, error) && unit_factor(text, &table, &unit, error);
    Point *points = POOL_NEW(&pool, Point, table.rows);
    ok = ok && sat_pool_ok(&pool, error);
    for (int i = 0; ok && i < table.rows; i++)
        points[i] =
            (Point){unit * table_row(&table, i)[0], table_row(&table, i)[1], table_line(&table, i)};
    curve->is_dipole = table.layout == LAYOUT_R;
    ok = ok && from_points(text, points, table.rows, curve, error);
    sat_pool_free(&pool);
    sat_table_free(&table);
    return ok;
}

/* The solvers that write these tables distort the first r point, so it is left out. */
bool sat_tabulated_from_block(const Text *text, const DipoleTable *table, int block,
                              TabulatedCurve *curve, SatError *error)
{
    *curve = (TabulatedCurve){.is_dipole = true};
    const DipoleBlock *header = &BUFFER_ITEMS(&table->blocks, const DipoleBlock)[block];
    const double *values = BUFFER_ITEMS(&table->values, const double) + header->first;
    Pool pool = {0};
    Point *points = POOL_NEW(&pool, Point, table->r_count);
    bool ok = sat_pool_ok(&pool, error);
    for (int i = 1; ok && i < table->r_count; i++)
        points[i] = (Point){table->r_min * pow(table->r_ratio, i), values[i], header->line};
    ok = ok && from_points(text, points + 1, table->r_count - 1, curve, error);
    sat_pool_free(&pool);
    return ok;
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
    if (curve->is_dipole && first->x * k.high > PROBED_KR * (1 + 1e-6))
        sat_buffer_printf(warnings,
                          "the table starts at r = %g, and D is continued below as a power of r, "
                          "which decides N above k = %.3g; extend the table\n",
                          first->x, PROBED_KR / first->x);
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
