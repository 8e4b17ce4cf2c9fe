#include "fit/diffraction.h"

#include "process/diffractive_structure.h"

bool sat_predict_diffractive(const SatGrid *grid, const DisOptions *dis, const DataSet *set,
                             double *predictions, Buffer *warnings, SatError *error)
{
    Pool pool = {0};
    DiffractivePoint *points = POOL_NEW(&pool, DiffractivePoint, set->count);
    DiffractiveStructure *results = POOL_NEW(&pool, DiffractiveStructure, set->count);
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
        const DiffractiveStructure *at = &results[next++];
        predictions[i] =
            point->break_up * (reduced_from(at->qq, point->y) + reduced_from(at->qqg, point->y));
    }
    sat_pool_free(&pool);
    return ok;
}
