/* Unweighted events of one process or of several, and their cross sections. */
#ifndef SAT_PROCESS_SAMPLER_H
#define SAT_PROCESS_SAMPLER_H

#include "process/overestimate.h"
#include "process/thinning.h"

typedef struct {
    const Family *family;
    void *shared;
} PreparedFamily;

typedef struct {
    const SatGrid *grid;
    ProcessOptions options; /* with the cross sections */
    Channel channels[MAX_PROCESSES];
    double proton_share;
    int family_count;
    PreparedFamily families[MAX_FAMILIES];
    Thinning thinning;
    GluonSurvey survey;
    Pool pool;
} Sampler;

/* Checks the cuts against the grid, and integrates. Free the pool whether or not this succeeds. */
SAT_CHECKED bool sat_sampler_init(Sampler *sampler, const SatGrid *grid,
                                  const ProcessOptions *options, SatError *error);

typedef struct {
    uint64_t trials, overestimates_exceeded;
} SamplerCounts;

/* Makes the events that block->first and block->count name. */
SAT_CHECKED bool sat_sampler_block(const Sampler *sampler, uint64_t seed, Block *block,
                                   SamplerCounts *counts, SatError *error);

#endif
