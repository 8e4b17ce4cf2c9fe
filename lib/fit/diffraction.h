/* Diffractive points among the data: their predictions, once or many times over. */
#ifndef SAT_FIT_DIFFRACTION_H
#define SAT_FIT_DIFFRACTION_H

#include "data/points.h"
#include "fit/tune.h"
#include "grid/grid.h"

/* Fills in the predictions of those points only, with their factors for break-up. `warnings` may be
 * NULL. */
SAT_CHECKED bool sat_predict_diffractive(const SatGrid *grid, const DisOptions *dis,
                                         const DataSet *set, double *predictions, Buffer *warnings,
                                         SatError *error);

/* The proton's solution is kept while only the norms or the masses change. Start from zeros. */
typedef struct {
    SatGrid *grid;
    Buffer made_for;
} ProtonCache;

SAT_CHECKED bool sat_fit_diffractive(ProtonCache *cache, const Tune *tune, const DataSet *set,
                                     double *predictions, SatError *error);
void sat_proton_cache_free(ProtonCache *cache);

#endif
