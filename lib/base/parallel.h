/* Work in pieces on several threads, with the results delivered in order. */
#ifndef SAT_BASE_PARALLEL_H
#define SAT_BASE_PARALLEL_H

#include "base/error.h"

enum { MAX_THREADS = 1024 };

/* Each call gets the shared state and a slot, which holds one piece from its claim to its
 * delivery. Claims never overlap one another, and neither do deliveries. */
typedef struct {
    Next (*claim)(void *shared, void *slot, SatError *error);
    bool (*work)(const void *shared, void *slot, SatError *error);
    bool (*deliver)(void *shared, void *slot, SatError *error);
    void *shared;
    void *slots;
    size_t slot_size;
} OrderedJob;

/* The job has this many slots for each thread. The spare one lets a thread go on while an earlier
 * piece is unfinished. */
enum { SLOTS_PER_THREAD = 2 };

SAT_CHECKED bool sat_run_ordered(const OrderedJob *job, int threads, SatError *error);

#endif
