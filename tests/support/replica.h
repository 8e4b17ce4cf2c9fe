/* Pseudo-data. */
#ifndef TESTS_REPLICA_H
#define TESTS_REPLICA_H

#include "base/random.h"
#include "fit/chi2.h"

#include <gsl/gsl_cdf.h>

/* Counted from the top, since events take purposes from the bottom without a fixed end. */
static const uint32_t POINT_PURPOSE = UINT32_MAX, SHIFT_PURPOSE = UINT32_MAX - 1;

static inline double gaussian(uint64_t seed, uint64_t replica, uint32_t purpose, int draw)
{
    const RandomWords words = random_words(seed, replica, purpose, (uint32_t)draw);
    return gsl_cdf_ugaussian_Pinv(uniform(words.v[0]));
}

/* Replaces each point's value by truth[point] plus Gaussian noise, with the covariance that `kind`
 * assumes. It depends on (seed, replica) only. The errors stay, so a Whitening stays valid. */
static inline void draw_replica(DataSet *set, Chi2Kind kind, const double *truth, uint64_t seed,
                                uint64_t replica)
{
    const bool correlated = kind == CHI2_CORRELATED;
    for (int i = 0; i < set->count; i++) {
        DataPoint *point = &set->points[i];
        const double width = correlated ? point->uncorrelated : point->error;
        point->value = truth[i] + width * gaussian(seed, replica, POINT_PURPOSE, i);
    }
    for (int source = 0; correlated && source < set->source_count; source++) {
        const double deviations = gaussian(seed, replica, SHIFT_PURPOSE, source);
        for (int i = 0; i < set->count; i++)
            set->points[i].value += deviations * data_shifts(set, i)[source];
    }
}

#endif
