/* Diffractive points among the data: their predictions. */
#ifndef SAT_FIT_DIFFRACTION_H
#define SAT_FIT_DIFFRACTION_H

#include "data/points.h"
#include "grid/grid.h"

/* Fills in the predictions of those points only, with their factors for break-up and in their
 * windows of t. `warnings` may be NULL. */
SAT_CHECKED bool sat_predict_diffractive(const SatGrid *grid, const DisOptions *dis,
                                         const DataSet *set, double *predictions, Buffer *warnings,
                                         SatError *error);

#endif
