#include "histogram/fill_observable.h"

#include "base/number.h"

#include <math.h>

typedef struct {
    Measurement event;
    int entries[MAX_BINS]; /* of the event at hand; zero between events */
    int touched[MAX_BINS];
} Scratch;

/* One event's entries in a bin are one term, since they are not independent. */
static void add_event(Histogram *histogram, double weight, int count, Scratch *scratch)
{
    int touched = 0;
    for (int i = 0; i < count; i++) {
        const int bin = sat_bin_of(&histogram->binning, scratch->event.values[i]);
        if (histogram->binning.observable->bins == BINS_COUNT)
            histogram->highest = fmax(histogram->highest, scratch->event.values[i]);
        if (bin >= 0 && scratch->entries[bin]++ == 0)
            scratch->touched[touched++] = bin;
    }
    while (touched > 0) {
        const int bin = scratch->touched[--touched];
        const double n = scratch->entries[bin];
        sums_add(&histogram->sums[bin],
                 (const double[]){n, weight * n, square(weight * n), square(weight) * n});
        scratch->entries[bin] = 0;
    }
    sums_add(&histogram->selected, (const double[]){1, weight, square(weight), weight * count});
}

bool sat_fill_observable(Histogram *histogram, EventReader *events, SatError *error)
{
    const SatRange window = histogram->binning.kt;
    Pool pool = {0};
    Scratch *scratch = POOL_NEW(&pool, Scratch, 1);
    if (!sat_pool_ok(&pool, error))
        return false;
    Measurement *event = &scratch->event;
    event->header = &events->header;
    event->nucleon_plus = sat_nucleon_plus(histogram->binning.beam_energy);
    Next next;
    while ((next = sat_events_next(events, error)) == NEXT_READY)
        FOR_CASCADES (at, events->block) {
            event->at = at;
            if (is_event(at) && (window.high == 0 ||
                                 (sat_hard_k(at) >= window.low && sat_hard_k(at) <= window.high)))
                add_event(histogram, at.block->weight[at.event],
                          histogram->binning.observable->measure(event), scratch);
        }
    sat_pool_free(&pool);
    return next == NEXT_NONE;
}
