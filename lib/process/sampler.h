/* Unweighted events of any process, and their cross section.
 *
 * Trials come from a lattice that follows the cross section. Its heights only set the efficiency:
 * each trial is accepted by the true cross section over the lattice's height. */
#ifndef SAT_PROCESS_SAMPLER_H
#define SAT_PROCESS_SAMPLER_H

#include "process/phase_space.h"
#include "solve/cutoffs.h"

typedef struct {
    PhaseSpace space; /* its options get the cross section */
    Lattice lattice;
    double largest_ratio; /* of the cross section to the lattice */
    double share_held;    /* of the cross section, with its scale above the grid's top */
    Asked asked;          /* what most of the events ask of the grid */
    Pool pool;
} Sampler;

/* Checks the cuts against the grid, and integrates. The result does not depend on any seed, so
 * that all shards and seeds of a run agree on it. Free the pool whether or not this succeeds. */
SAT_CHECKED bool sat_sampler_init(Sampler *sampler, const SatGrid *grid,
                                  const ProcessOptions *options, SatError *error);
/* Adds a line for each way in which the grid falls short. */
void sat_sampler_warnings(const Sampler *sampler, Buffer *warnings);

typedef struct {
    uint64_t trials, overestimates_exceeded;
} SamplerCounts;

/* Makes the events that block->first and block->count name. */
SAT_CHECKED bool sat_sampler_block(const Sampler *sampler, uint64_t seed, Block *block,
                                   SamplerCounts *counts, SatError *error);

#endif
