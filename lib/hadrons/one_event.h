/* One event through PYTHIA, with retries. */
#ifndef SAT_HADRONS_ONE_EVENT_H
#define SAT_HADRONS_ONE_EVENT_H

#include "hadrons/adapter.h"

/* Each is up to ten tries of PYTHIA's own. */
enum { MAX_HADRON_ATTEMPTS = 10 };

/* NEXT_NONE if every attempt failed. */
SAT_CHECKED Next sat_hadronize_event(const PythiaAdapter *adapter, Pythia *pythia, uint64_t seed,
                                     Event *event, int *attempts, SatError *error);

#endif
