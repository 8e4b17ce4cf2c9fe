/* What the library asks of PYTHIA. The C++ files of this folder provide it, and are no part of
 * libsatshower. One instance serves one thread at a time. */
#ifndef SAT_HADRONS_ADAPTER_H
#define SAT_HADRONS_ADAPTER_H

#include "event/event.h"
#include "event/run_info.h"
#include "hadrons/card.h"
#include "hadrons/random.h"

typedef struct Pythia Pythia;

typedef struct {
    /* With the built-in card, and then these PythiaSettings. NULL if one of them is refused.
     * Timing costs two system calls an event. */
    Pythia *(*create)(const Buffer *settings, bool timed, Buffer *warnings, SatError *error);
    bool (*start)(Pythia *pythia, const RunInfo *run, SatError *error);
    /* Once it has started: adds its version, its settings and its weights' names. */
    void (*describe)(Pythia *pythia, RunInfo *run);
    /* The names of the settings that are not verified, between commas. */
    const char *(*unverified)(const Pythia *pythia);
    /* Adds what comes of the event's outgoing particles, and sets PYTHIA's own weights. NEXT_NONE
     * if PYTHIA gives up or loses charge, and NEXT_FAILED for a weight that is not finite or a
     * decay that does not balance. With verified settings the result depends on no earlier event.
     */
    Next (*attempt)(Pythia *pythia, Event *event, HadronRandom *random, SatError *error);
    /* The CPU time inside PYTHIA's constructor, init and next so far, or 0 if it is not timed. */
    double (*seconds)(const Pythia *pythia);
    void (*destroy)(Pythia *pythia);
} PythiaAdapter;

extern const PythiaAdapter sat_pythia_adapter;

#endif
