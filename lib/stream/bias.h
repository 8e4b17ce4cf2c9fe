/* The two ways in which a generator can miss its distribution, counted. */
#ifndef SAT_STREAM_BIAS_H
#define SAT_STREAM_BIAS_H

#include "base/buffer.h"

typedef struct {
    uint64_t overestimates_exceeded;
    uint64_t abandoned; /* branchings for which no l was found */
} Bias;

static inline Bias bias_sum(Bias a, Bias b)
{
    return (Bias){a.overestimates_exceeded + b.overestimates_exceeded, a.abandoned + b.abandoned};
}

/* Fewer abandoned branchings are within the solution's own error. */
bool sat_abandonment_matters(uint64_t abandoned, uint64_t cascades);
/* For the programs downstream. The lines are safe in an XML comment. */
void sat_bias_warnings(Bias bias, uint64_t cascades, Buffer *lines);

#endif
