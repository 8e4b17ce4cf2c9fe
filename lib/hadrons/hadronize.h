/* Whole events to hadrons in HepMC3, on several threads. */
#ifndef SAT_HADRONS_HADRONIZE_H
#define SAT_HADRONS_HADRONIZE_H

#include "base/output.h"
#include "event/ion.h"
#include "hadrons/adapter.h"

typedef struct {
    const PythiaAdapter *adapter;
    const Buffer *settings; /* PythiaSettings */
    const char *input;      /* NULL for standard input */
    Output *output;         /* gzipped here, in the threads, if its name says so */
    uint64_t seed;
    int threads;
    NucleusStyle nucleus;
    const char *command; /* a line for the history */
    /* Optional. */
    bool timed;
    void (*progress)(void *context, uint64_t events);
    void *progress_context;
} HadronizeRequest;

typedef struct {
    uint64_t read, failed;
    uint64_t retried;      /* and then written */
    double pythia_seconds; /* if timed: CPU time, over all threads */
} HadronizeCounts;

/* The bytes do not depend on the number of threads. The footer is written only if all went well. */
SAT_CHECKED bool sat_hadronize(const HadronizeRequest *request, HadronizeCounts *counts,
                               Buffer *warnings, SatError *error);

#endif
