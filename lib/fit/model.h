/* A tune's reduced cross sections, or their ratios, at the points of a data set, many times over.
 *
 * All that is linear in N, the CS-RG stage included, becomes matrices once. A new set of parameters
 * then costs one solution of the GLR equation for each layer of the nuclei, on a kernel that is
 * kept too. */
#ifndef SAT_FIT_MODEL_H
#define SAT_FIT_MODEL_H

#include "data/points.h"
#include "fit/tune.h"

typedef struct Model Model;

/* The set must outlive the model. Later tunes may differ from `start` in their real parameters. */
SAT_CHECKED Model *sat_model_new(const Tune *start, const DataSet *set, SatError *error);
SAT_CHECKED bool sat_model_predict(Model *model, const Tune *tune, double *predictions,
                                   SatError *error);
void sat_model_free(Model *model);

#endif
