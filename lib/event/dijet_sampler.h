/* Unweighted di-jet events from a grid's gluon, and their cross section. */
#ifndef SAT_EVENT_DIJET_SAMPLER_H
#define SAT_EVENT_DIJET_SAMPLER_H

#include "stream/block.h"

typedef struct {
    const SatGrid *grid;
    DijetOptions options;
    double beam_invariant, area;
    SatRange q2, imbalance2; /* the cuts, within what can be reached */
    double softening;        /* q^2 is drawn from 1/(q^2 + softening) */
    double largest_weight;
    double cross_section, cross_section_error; /* in pb */
} DijetSampler;

/* Checks the cuts against the grid, and integrates. The result does not depend on any seed, so
 * that all shards and seeds of a run agree on it. */
SAT_CHECKED bool sat_dijet_sampler_init(DijetSampler *sampler, const SatGrid *grid,
                                        const DijetOptions *options, SatError *error);

typedef struct {
    uint64_t trials, overestimates_exceeded;
} DijetCounts;

/* Makes the events that block->first and block->count name. */
SAT_CHECKED bool sat_dijet_block(const DijetSampler *sampler, uint64_t seed, Block *block,
                                 DijetCounts *counts, SatError *error);

#endif
