#include "fit/diffraction.h"

#include "physics/equations.h"
#include "process/diffractive_structure.h"

/* The share of a nucleon's diffraction that is in the point's window, as the events have it. */
static double share_in_window(const DataPoint *point)
{
    const double least = square(NUCLEON_MASS * point->xpom) / (1 - point->xpom);
    return exp(-T_SLOPE * fmax(point->t_range.low - least, 0)) -
           exp(-T_SLOPE * fmax(point->t_range.high - least, 0));
}

static bool check_window(const SatGrid *grid, const DataPoint *point, SatError *error)
{
    if (has_t_window(point) && grid_is_nuclear(grid))
        return FAIL(error, "a window of t is for protons only, since a nucleus has no one slope; "
                           "leave --target out, or count the events of dis-gen in the window");
    return share_in_window(point) > 0 || FAIL(error,
                                              "the model has nothing at |t| from %g to %g and x_P "
                                              "= %g; check the window, in GeV^2",
                                              point->t_range.low, point->t_range.high, point->xpom);
}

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
        ok = (sat_grid_covers_diffractive(grid, points[count++], error) &&
              check_window(grid, point, error)) ||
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
        predictions[i] *= share_in_window(point);
    }
    sat_pool_free(&pool);
    return ok;
}
