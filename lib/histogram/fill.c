#include "histogram/fill.h"

#include "histogram/fill_closure.h"
#include "histogram/slices.h"
#include "histogram/starved.h"
#include "pipeline/records.h"
#include "shower/options.h"

#include <math.h>

enum { DEFAULT_BINS = 30 };

static SatRange default_range(const EventReader *events, const Binning *binning)
{
    const Observable *observable = binning->observable;
    if (is_closure(binning) && has_kt_window(&events->header.shower))
        return events->header.shower.kt;
    if (is_closure(binning)) {
        const double raise = fmax(sat_lowest_safe_k(&events->header) / observable->range.low, 1);
        return (SatRange){raise * observable->range.low, raise * observable->range.high};
    }
    if (observable->bins == BINS_COUNT)
        return (SatRange){-0.5, (double)binning->bins - 0.5};
    return observable->range_of_cuts ? observable->range_of_cuts(&events->hard) : observable->range;
}

static void settle_bins(const EventReader *events, Binning *binning)
{
    const bool unit_bins = binning->observable->bins == BINS_COUNT && binning->bins == 0;
    if (unit_bins && !isnan(binning->range.low)) {
        binning->range =
            (SatRange){ceil(binning->range.low) - 0.5, floor(binning->range.high) + 0.5};
        binning->bins = (uint64_t)fmin(binning->range.high - binning->range.low, MAX_BINS + 1);
    }
    if (binning->bins == 0)
        binning->bins = DEFAULT_BINS;
    if (isnan(binning->range.low))
        binning->range = default_range(events, binning);
}

static bool check_closure(const Header *header, const Binning *binning, SatError *error)
{
    const SatRange window = header->shower.kt;
    if (binning->kt.high != 0)
        return FAIL(error,
                    "--kt selects events for the other observables; use --range for the bins in k");
    if (has_kt_window(&header->shower) && window.low == window.high)
        return FAIL(error,
                    "these cascades all start at k = %g, so they rebuild no N; choose another "
                    "--observable, or shower without --kt",
                    window.low);
    return !has_kt_window(&header->shower) ||
           (binning->range.low >= window.low && binning->range.high <= window.high) ||
           FAIL(error, "these cascades start at k from %g to %g only; keep --range within that",
                window.low, window.high);
}

static bool check_observable(const EventReader *events, const HistogramRequest *request,
                             SatError *error)
{
    const Header *header = &events->header;
    const Observable *observable = request->binning.observable;
    const SatRange kt = request->binning.kt;
    if (request->etas.count > 0 || request->qs.count > 0)
        return FAIL(error, "--eta and --q choose slices of N; leave them out with --observable %s",
                    observable->name);
    if ((kt.low != 0 || kt.high != 0) && !(kt.low >= 0 && kt.low < kt.high))
        return FAIL(error, "--kt needs a window LO:HI, with 0 <= LO < HI");
    if (observable->needs == NEEDS_HARD_EVENTS)
        return events->hard.process ||
               FAIL(error,
                    "--observable %s needs hard events; put dijet-gen or dis-gen before the shower",
                    observable->name);
    if (!(header->content & HOLDS_CASCADES))
        return FAIL(error, "these hard events have no cascades yet; pass them through shower-back");
    return (observable->needs == NEEDS_MOMENTA ? sat_check_has_momenta
                                               : sat_check_has_events)(&header->shower, error);
}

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

static bool fill_observable(Histogram *histogram, EventReader *events, SatError *error)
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

bool sat_histogram_fill(Histogram *histogram, const HistogramRequest *request, EventReader *events,
                        SatError *error)
{
    const Header *header = &events->header;
    Binning *binning = &histogram->binning;
    *binning = request->binning;
    settle_bins(events, binning);
    const bool closure = is_closure(binning);
    histogram->slice_count = closure ? 0 : 1;
    if (closure ? !sat_choose_slices(header, &request->etas, &request->qs, histogram, error) ||
                      !check_closure(header, binning, error)
                : !check_observable(events, request, error))
        return false;
    if (!sat_settle_beam_energy(events_collision(events), &binning->beam_energy, error) ||
        !sat_histogram_allocate(histogram, error) ||
        !(closure ? sat_fill_closure : fill_observable)(histogram, events, error))
        return false;
    histogram->provenance = events->provenance;
    events->provenance = (Provenance){0};
    return true;
}
