#include "fit/diffraction.h"

#include "process/diffractive_structure.h"
#include "solve/glr.h"

#include <string.h>

bool sat_predict_diffractive(const SatGrid *grid, const DisOptions *dis, const DataSet *set,
                             double *predictions, Buffer *warnings, SatError *error)
{
    Pool pool = {0};
    DiffractivePoint *points = POOL_NEW(&pool, DiffractivePoint, set->count);
    Diffractive *results = POOL_NEW(&pool, Diffractive, set->count);
    bool ok = sat_pool_ok(&pool, error);
    int count = 0;
    for (const DataPoint *point = set->points; ok && point < set->points + set->count; point++) {
        if (point->quantity != QUANTITY_DIFFRACTIVE)
            continue;
        points[count] = (DiffractivePoint){point->xpom, point->x / point->xpom, point->q2};
        ok = sat_grid_covers_diffractive(grid, points[count++], error) ||
             FAIL_IN(error, "%s:%d", point->file, point->line);
    }
    ok = ok && (count == 0 ||
                sat_diffractive_structure(grid, dis, points, count, results, warnings, error));
    for (int i = 0, next = 0; ok && i < set->count; i++) {
        const DataPoint *point = &set->points[i];
        if (point->quantity != QUANTITY_DIFFRACTIVE)
            continue;
        const Diffractive *at = &results[next++];
        predictions[i] =
            point->break_up * (reduced_from(at->qq, point->y) + reduced_from(at->qqg, point->y));
    }
    sat_pool_free(&pool);
    return ok;
}

/* The settings that the solution depends on, as text. */
static void describe(const Tune *tune, Buffer *text)
{
    Tune own = {tune->glr, sat_csrg_defaults(), sat_dis_defaults()};
    FieldList list = {0};
    own.csrg.alphabar = SAT_RUNNING;
    sat_tune_fields(&own, TUNE_VERSION, &list);
    sat_fields_write(text, list.fields, list.count);
}

bool sat_fit_diffractive(ProtonCache *cache, const Tune *tune, const DataSet *set,
                         double *predictions, SatError *error)
{
    if (data_count(set, QUANTITY_DIFFRACTIVE) == 0)
        return true;
    Buffer wanted = {0};
    describe(tune, &wanted);
    if (!cache->grid || strcmp(sat_buffer_text(&wanted), sat_buffer_text(&cache->made_for)) != 0) {
        sat_grid_free(cache->grid);
        cache->grid = sat_solve_glr(&tune->glr, error);
    }
    sat_buffer_free(&cache->made_for);
    cache->made_for = wanted;
    return cache->grid && sat_buffer_ok(&wanted, error) &&
           sat_predict_diffractive(cache->grid, &tune->dis, set, predictions, NULL, error);
}

void sat_proton_cache_free(ProtonCache *cache)
{
    sat_grid_free(cache->grid);
    sat_buffer_free(&cache->made_for);
}
