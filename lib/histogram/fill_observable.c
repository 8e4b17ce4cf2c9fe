#include "histogram/fill_observable.h"

#include "base/number.h"
#include "pipeline/records.h"

#include <math.h>

typedef struct {
    Measurement event;
    EventBuilder builder;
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

static bool is_selected(SatRange window, CascadeRef at)
{
    const double k = sqrt(square(at.block->kx[at.event]) + square(at.block->ky[at.event]));
    return is_event(at) && (window.high == 0 || (k >= window.low && k <= window.high));
}

static bool add_block(Histogram *histogram, const Block *block, Scratch *scratch, SatError *error)
{
    const Observable *observable = histogram->binning.observable;
    FOR_CASCADES (at, block) {
        if (!is_selected(histogram->binning.kt, at))
            continue;
        scratch->event.at = at;
        if (observable->needs == NEEDS_HARD_EVENTS &&
            !sat_build_event(&scratch->builder, at, &scratch->event.record, error))
            return false;
        add_event(histogram, block->weight[at.event], observable->measure(&scratch->event),
                  scratch);
    }
    return true;
}

bool sat_fill_observable(Histogram *histogram, EventReader *events, SatError *error)
{
    Pool pool = {0};
    Scratch *scratch = POOL_NEW(&pool, Scratch, 1);
    if (!sat_pool_ok(&pool, error))
        return false;
    scratch->event.header = &events->header;
    scratch->event.nucleon_plus = sat_nucleon_plus(histogram->binning.beam_energy);
    scratch->builder.events = events;
    scratch->builder.skips_cascades = true;
    Next next;
    do
        next = sat_events_next(events, error);
    while (next == NEXT_READY && add_block(histogram, events->block, scratch, error));
    sat_event_free(&scratch->event.record);
    sat_pool_free(&pool);
    return next == NEXT_NONE;
}
