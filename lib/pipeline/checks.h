/* Whether events make physical sense, and what their users should be warned of. */
#ifndef SAT_PIPELINE_CHECKS_H
#define SAT_PIPELINE_CHECKS_H

#include "process/sampler.h"
#include "process/settings.h"
#include "stream/reader.h"

extern const StreamChecks sat_event_checks;

/* The largest eta and scale at which a cascade of these hard events starts. */
SAT_CHECKED bool sat_cascades_reach(const ProcessOptions *hard, const SatGrid *grid,
                                    CascadeReach *reach, SatError *error);

/* Adds a line for each known fault of such events. */
void sat_known_fault_warnings(const Header *header, const ProcessOptions *hard, Buffer *lines);
/* Adds a line for each way in which the grid falls short of a sampler's events. */
void sat_sampler_warnings(const Sampler *sampler, Buffer *lines);

/* The seed of a run's hard events. Users add up runs that differ in their cuts, or in any other
 * setting, so each of those has numbers of its own. */
uint64_t sat_hard_seed(const Header *header);

#endif
