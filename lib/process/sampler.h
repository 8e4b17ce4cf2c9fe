/* Unweighted events of any process, and their cross section. */
#ifndef SAT_PROCESS_SAMPLER_H
#define SAT_PROCESS_SAMPLER_H

#include "process/process.h"
#include "stream/bias.h"

typedef struct {
    Integrand integrand; /* its options get the cross section */
    double largest_weight;
} Sampler;

/* Checks the cuts against the grid, and integrates. The result does not depend on any seed, so
 * that all shards and seeds of a run agree on it. */
SAT_CHECKED bool sat_sampler_init(Sampler *sampler, const SatGrid *grid,
                                  const ProcessOptions *options, SatError *error);

typedef struct {
    uint64_t trials, overestimates_exceeded;
} SamplerCounts;

/* Makes the events that block->first and block->count name. */
SAT_CHECKED bool sat_sampler_block(const Sampler *sampler, uint64_t seed, Block *block,
                                   SamplerCounts *counts, SatError *error);

#endif
