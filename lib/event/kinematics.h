/* Four-momenta of a cascade's links and gluons. */
#ifndef SAT_EVENT_KINEMATICS_H
#define SAT_EVENT_KINEMATICS_H

#include "stream/block.h"

enum { MAX_LINKS = 2 * MAX_CHAIN + 1 };
static const double DEFAULT_BEAM_ENERGY = 100;

/* One cascade of a block, and where its emissions start. */
typedef struct {
    const Block *block;
    int event, start;
} CascadeRef;

static inline CascadeRef first_cascade(const Block *block)
{
    return (CascadeRef){block, 0, 0};
}

static inline CascadeRef next_cascade(CascadeRef at)
{
    return (CascadeRef){at.block, at.event + 1, at.start + chain_length(at.block, at.event)};
}

#define FOR_CASCADES(at, of)                                                                       \
    for (CascadeRef at = first_cascade(of); (at).event < (of)->count; (at) = next_cascade(at))

static inline bool is_event(CascadeRef at)
{
    return !(at.block->flags[at.event] & FLAGS_NO_EVENT);
}

/* Each says why not. */
SAT_CHECKED bool sat_check_has_events(const SatShowerOptions *options, SatError *error);
SAT_CHECKED bool sat_check_has_momenta(const SatShowerOptions *options, SatError *error);
/* NaN becomes the default; hard events have their own, which it must not contradict. */
SAT_CHECKED bool sat_settle_beam_energy(const Header *header, double *energy, SatError *error);

double sat_nucleon_plus(double beam_energy);

/* Fills `links` from the nucleus to the hard end, and returns their number. */
int sat_cascade_links(const Header *header, double nucleon_plus, CascadeRef at, SatLink *links);

#endif
