#include "plot/measurements.h"

#include "base/number.h"
#include "physics/isotope.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { AT_VALUE = DIS_FIRST_VALUE, AT_ERROR, AT_PREDICTION };
enum { MAX_PLOTTED = 10000, FEW_POINTS = 12, MAX_DECIMALS = 9 };

/* HERA's closest energies are 6 % apart, and published x and y are rounded. */
static const double SAME_ENERGY = 0.02;

/* Follows the comments "quantity:" down to a row. */
static bool read_quantity(Source *source, int row, PlottedQuantity *shown, bool *named,
                          SatError *error)
{
    Text *text = &source->unread;
    while (text->line < table_line(&source->table, row)) {
        const char *comment = sat_comment_text(sat_text_next_line(text));
        if (!comment)
            continue;
        comment += strspn(comment, " \t,;\"");
        if (strncasecmp(comment, "quantity:", strlen("quantity:")) != 0)
            continue;
        const char *word = comment + strlen("quantity:");
        word += strspn(word, " \t,;\"");
        *shown = (PlottedQuantity){
            .kind = !strncasecmp(word, "charm", strlen("charm")) ? SHOWS_CHARM : SHOWS_INCLUSIVE};
        if (!strncasecmp(word, "ratio", strlen("ratio")) &&
            sat_parse_nuclei(word + strlen("ratio"), &shown->numerator, &shown->denominator))
            shown->kind = SHOWS_NUCLEI;
        *named = true;
        if (shown->kind == SHOWS_INCLUSIVE &&
            strncasecmp(word, "inclusive", strlen("inclusive")) != 0)
            return FAIL_AT(
                error, &source->text, text->line,
                "the quantity '%.40s' is unknown; write inclusive or charm, or as in ratio 40/2",
                word);
    }
    return true;
}

static bool read_points(Measurements *all, Source *source, Buffer *warnings, SatError *error)
{
    const bool diffractive = source->table.layout == TABLE_MEASURED_DIFFRACTIVE;
    PlottedQuantity shown = {.kind = diffractive ? SHOWS_DIFFRACTIVE : SHOWS_INCLUSIVE};
    bool named = diffractive;
    for (int i = 0; i < source->table.rows; i++) {
        const double *row = table_row(&source->table, i) + (diffractive ? AFTER_XPOM : 0);
        if (!sat_check_dis_row(source, i, error) ||
            (!diffractive && !read_quantity(source, i, &shown, &named, error)))
            return false;
        if (row[AT_ERROR] < 0)
            return FAIL_AT(error, &source->text, table_line(&source->table, i),
                           "the error is negative; mend the row");
        if (i == 0 && !named)
            sat_buffer_printf(
                warnings,
                "%s has no comment 'quantity:' above its first row, which is drawn as inclusive\n",
                sat_buffer_text(&source->label));
        all->points[all->count++] =
            (MeasuredPoint){row[DIS_X],
                            row[DIS_Q2],
                            row[DIS_Y],
                            row[AT_VALUE],
                            row[AT_ERROR],
                            row[AT_PREDICTION],
                            source->index ? NAN : row[AT_PREDICTION],
                            shown,
                            .source = source->index,
                            .row = i,
                            .xpom = diffractive ? row[AT_XPOM - AFTER_XPOM] : 0};
    }
    return true;
}

static void match_tables(Measurements *all, const Sources *sources, Buffer *warnings)
{
    int unmatched[MAX_SOURCES] = {0};
    for (MeasuredPoint *point = all->points; point < all->points + all->count; point++) {
        for (const MeasuredPoint *other = all->points; other < point; other++) {
            if (!same_shown(other->shown, point->shown) || !sat_coincide(other->q2, point->q2))
                continue;
            point->q2 = other->q2; /* so that they share a panel */
            if (other->source == point->source || !sat_coincide(other->x, point->x) ||
                !sat_coincide(other->y, point->y) || !sat_coincide(other->xpom, point->xpom))
                continue;
            if (other->source == 0 && !point->repeated)
                point->base = other->prediction;
            point->repeated |= sat_coincide(other->value, point->value) &&
                               sat_coincide(other->error, point->error);
        }
        unmatched[point->source] += isnan(point->base) != 0;
    }
    for (int i = 1; i < sources->count; i++)
        sat_warn_of_no_ratio(&sources->items[i], unmatched[i], warnings);
}

/* The last decimal place in use, but no coarser than data are published with. */
static double rounding_of(double y)
{
    int decimals = 3;
    while (decimals < MAX_DECIMALS && fabs(remainder(y * pow(10, decimals), 1)) > 1e-6)
        decimals++;
    return pow(10, -decimals);
}

static int by_falling_y(const void *first, const void *second)
{
    const MeasuredPoint *a = first, *b = second;
    return a->y != b->y             ? compare_reals(b->y, a->y)
           : a->source != b->source ? a->source - b->source
                                    : a->row - b->row;
}

/* A series for each beam energy or x_P, and for each Q^2 if asked. False if that makes too many. A
 * large y gives the energy best, so those points come first. */
static bool find_series(Measurements *all, bool by_energy, bool by_q2)
{
    all->series_count = 0;
    for (MeasuredPoint *point = all->points; point < all->points + all->count; point++) {
        const bool known = by_energy && point->y > 0 && point->shown.kind < SHOWS_NUCLEI;
        const Series own = {known ? sqrt(point->q2 / (point->x * point->y)) : 0,
                            by_q2 ? point->q2 : 0, by_energy ? point->xpom : 0};
        double nearest =
            known ? own.root_s * (SAME_ENERGY + rounding_of(point->y) / point->y / 2) : 0;
        point->series = all->series_count;
        for (int i = 0; i < all->series_count; i++)
            if (all->series[i].q2 == own.q2 && all->series[i].xpom == own.xpom &&
                fabs(all->series[i].root_s - own.root_s) <= nearest) {
                nearest = fabs(all->series[i].root_s - own.root_s);
                point->series = i;
            }
        if (point->series == MAX_SERIES)
            return false;
        if (point->series == all->series_count)
            all->series[all->series_count++] = own;
    }
    return true;
}

static int by_q2_and_energy(const void *first, const void *second)
{
    const Series *a = first, *b = second;
    return a->q2 != b->q2       ? compare_reals(a->q2, b->q2)
           : a->xpom != b->xpom ? compare_reals(a->xpom, b->xpom)
                                : compare_reals(b->root_s, a->root_s);
}

static void sort_series(Measurements *all)
{
    int rank[MAX_SERIES] = {0};
    for (int i = 0; i < all->series_count; i++)
        for (int j = 0; j < all->series_count; j++)
            rank[i] += by_q2_and_energy(&all->series[j], &all->series[i]) < 0;
    for (int i = 0; i < all->count; i++)
        all->points[i].series = rank[all->points[i].series];
    qsort(all->series, (size_t)all->series_count, sizeof *all->series, by_q2_and_energy);
}

static int by_place(const void *first, const void *second)
{
    const MeasuredPoint *a = first, *b = second;
    const int orders[] = {(int)a->shown.kind - (int)b->shown.kind,
                          a->shown.denominator - b->shown.denominator,
                          a->shown.numerator - b->shown.numerator,
                          compare_reals(a->panel_q2, b->panel_q2),
                          a->series - b->series,
                          a->source - b->source,
                          compare_reals(a->abscissa, b->abscissa)};
    for (int i = 0; i < COUNT_OF(orders); i++)
        if (orders[i])
            return orders[i];
    return a->row - b->row;
}

/* A few points, or those of one x, share a panel. Otherwise each Q^2 has its own, but for ratios
 * between nuclei, which hardly depend on it. */
static void arrange(Measurements *all, Buffer *warnings)
{
    qsort(all->points, (size_t)all->count, sizeof *all->points, by_falling_y);
    int distinct = 0;
    bool many_x = false, many_q2 = false;
    for (const MeasuredPoint *point = all->points; point < all->points + all->count; point++) {
        distinct += !point->repeated;
        many_x |= !sat_coincide(point->x, all->points->x);
        many_q2 |= point->q2 != all->points->q2 && point->shown.kind != SHOWS_NUCLEI;
    }
    all->against_q2 = many_q2 && !many_x;
    const bool by_q2 = many_x && many_q2 && distinct <= FEW_POINTS && find_series(all, true, true);
    if (!by_q2 && !find_series(all, true, false) && find_series(all, false, false))
        sat_buffer_printf(warnings, "the points have over %d %s, which are not told apart\n",
                          MAX_SERIES, all->points->xpom > 0 ? "values of x_P" : "beam energies");
    sort_series(all);
    for (MeasuredPoint *point = all->points; point < all->points + all->count; point++) {
        point->abscissa = all->against_q2 ? point->q2 : point->x;
        point->panel_q2 =
            by_q2 || all->against_q2 || point->shown.kind == SHOWS_NUCLEI ? 0 : point->q2;
    }
    qsort(all->points, (size_t)all->count, sizeof *all->points, by_place);
}

bool sat_measurements_init(Measurements *all, Sources *sources, Buffer *warnings, SatError *error)
{
    *all = (Measurements){0};
    int rows = 0, panels = 1;
    for (int i = 0; i < sources->count; i++)
        rows += sources->items[i].table.rows;
    if (rows > MAX_PLOTTED)
        return FAIL(error, "%d points are beyond the limit of %d for a plot of data; take fewer",
                    rows, MAX_PLOTTED);
    all->points = POOL_NEW(&all->pool, MeasuredPoint, rows);
    if (!sat_pool_ok(&all->pool, error))
        return false;
    for (int i = 0; i < sources->count; i++)
        if (!read_points(all, &sources->items[i], warnings, error))
            return false;
    match_tables(all, sources, warnings);
    arrange(all, warnings);
    for (int i = 1; i < all->count; i++)
        panels += !same_panel(&all->points[i - 1], &all->points[i]);
    return panels <= MAX_PANELS ||
           FAIL(error,
                "%d values of q2 are beyond the limit of %d panels; narrow dis-eval's --q2-range",
                panels, MAX_PANELS);
}
