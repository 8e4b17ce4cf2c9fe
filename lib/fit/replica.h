/* Pseudo-data. */
#ifndef SAT_FIT_REPLICA_H
#define SAT_FIT_REPLICA_H

#include "fit/chi2.h"

/* Replaces each point's value by truth[point] plus Gaussian noise, with the covariance that `kind`
 * assumes. It depends on (seed, replica) only. The errors stay, so a Whitening stays valid. */
void sat_draw_replica(DataSet *set, Chi2Kind kind, const double *truth, uint64_t seed,
                      uint64_t replica);

#endif
