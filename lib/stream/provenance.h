/* Which events a result rests on. Streams joined by `cat` and tables joined by --merge both pass
 * through here, so both refuse the same things. */
#ifndef SAT_STREAM_PROVENANCE_H
#define SAT_STREAM_PROVENANCE_H

#include "stream/bias.h"
#include "stream/header.h"

/* Events first to end - 1 of a run that was cut into `shards`. */
typedef struct {
    uint64_t seed, total, shards, first, end;
} EventSpan;

static inline EventSpan range_span(const EventRange *range)
{
    return (EventSpan){range->seed, range->total, range->shard.count, range_first(range),
                       range_end(range)};
}

/* A zeroed Provenance is empty. */
typedef struct {
    Buffer settings, history;
    Buffer spans; /* by seed and first event, with neighbours joined */
    uint64_t events;
    int pieces;
    Bias bias;
} Provenance;

/* Fails, by name, if the settings differ from those already seen. */
SAT_CHECKED bool sat_provenance_admit(Provenance *provenance, const char *settings,
                                      const char *history, SatError *error);
/* Both fail if some of these events are already counted. */
SAT_CHECKED bool sat_provenance_check(const Provenance *provenance, EventSpan span,
                                      SatError *error);
SAT_CHECKED bool sat_provenance_add(Provenance *provenance, EventSpan span, SatError *error);
/* One line for each stretch of a run that is absent. */
void sat_provenance_list_missing(const Provenance *provenance, Buffer *lines);
void sat_provenance_free(Provenance *provenance);

#endif
