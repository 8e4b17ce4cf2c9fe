/* dis-eval's table of diffractive structure functions. */
#include "fit/dis_table.h"

#include "process/diffractive_structure.h"

static void fill_if_empty(RealList *list, const double *values, int count)
{
    for (int i = 0, given = list->count; given == 0 && i < count; i++)
        list->values[list->count++] = values[i];
}

static void put_row(DiffractivePoint point, const Diffractive *at, const SatGrid *grid,
                    Buffer *text)
{
    const double qq = polarised_sum(at->qq), qqg = polarised_sum(at->qqg), f2 = qq + qqg;
    sat_buffer_printf(text, "%.10g %.10g %.10g %.6e %.6e %.6e %.6e %.6g\n", point.xpom, point.beta,
                      point.q2, f2, at->qq.longitudinal + at->qqg.longitudinal, qq, qqg,
                      f2 > 0 ? polarised_sum(at->coherent) / f2 : !grid_is_nuclear(grid));
}

bool sat_diffractive_table(const DisTable *table, RealList *xpoms, RealList *betas, RealList *q2s,
                           SatError *error)
{
    static const double USUAL_XPOM[] = {1e-3}, USUAL_Q2[] = {2, 10, 50};
    static const double USUAL_BETA[] = {0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3,
                                        0.4,  0.5,  0.6,  0.7, 0.8,  0.9, 0.95};
    fill_if_empty(xpoms, USUAL_XPOM, COUNT_OF(USUAL_XPOM));
    fill_if_empty(betas, USUAL_BETA, COUNT_OF(USUAL_BETA));
    fill_if_empty(q2s, USUAL_Q2, COUNT_OF(USUAL_Q2));
    if (!sat_dis_check(&table->dis, error) ||
        !sat_check_between("the number of points", 1.0 * xpoms->count * betas->count * q2s->count,
                           1, MAX_TABLE_ROWS, error))
        return false;
    const int count = xpoms->count * betas->count * q2s->count;
    Pool pool = {0};
    DiffractivePoint *points = POOL_NEW(&pool, DiffractivePoint, count);
    Diffractive *results = POOL_NEW(&pool, Diffractive, count);
    bool ok = sat_pool_ok(&pool, error);
    for (int i = 0; ok && i < count; i++) {
        const int block = i / betas->count;
        points[i] =
            (DiffractivePoint){xpoms->values[block / q2s->count], betas->values[i % betas->count],
                               q2s->values[block % q2s->count]};
        ok = sat_grid_covers_diffractive(table->grid, points[i], error);
    }
    ok = ok && sat_diffractive_structure(table->grid, &table->dis, points, count, results,
                                         table->warnings, error);
    if (ok)
        sat_put_dis_header(table, true);
    for (int i = 0; ok && i < count; i++) {
        if (i % betas->count == 0)
            sat_buffer_printf(table->text, "%s# xpom beta q2 F2D FLD qq qqg coherent\n",
                              i > 0 ? "\n\n" : "");
        put_row(points[i], &results[i], table->grid, table->text);
    }
    sat_pool_free(&pool);
    return ok;
}
