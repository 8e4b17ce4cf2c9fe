/* Spectra of events, with the event weight. */
#include "analysis/fill.h"
#include "base/number.h"
#include "event/kinematics.h"
#include "event/recoil.h"

#include <math.h>

typedef struct {
    SatLink links[MAX_LINKS];
    double values[MAX_LINKS];
    int entries[MAX_BINS]; /* of the event at hand; zero between events */
    int touched[MAX_BINS];
} Scratch;

static double jet_angle(CascadeRef at)
{
    const HardEvent hard = sat_block_hard_event(at.block, at.event);
    const Recoil jets = sat_jet_directions(&hard, at.block->kx[at.event], at.block->ky[at.event]);
    const SatMomentum a = jets.quark, b = jets.antiquark;
    return atan2(fabs(a.x * b.y - a.y * b.x), a.x * b.x + a.y * b.y);
}

static double hard_k(CascadeRef at)
{
    return sqrt(square(at.block->kx[at.event]) + square(at.block->ky[at.event]));
}

/* Returns how many values the event has. */
static int measure(const Header *header, const Binning *binning, CascadeRef at, Scratch *scratch)
{
    const int emissions = chain_length(at.block, at.event);
    double *values = scratch->values;
    switch (binning->observable) {
    case OBSERVABLE_EMITTED_PT:
        for (int i = 0; i < emissions; i++)
            values[i] =
                sqrt(square(at.block->lx[at.start + i]) + square(at.block->ly[at.start + i]));
        return emissions;
    case OBSERVABLE_EMITTED_RAPIDITY:
        sat_cascade_links(header, sat_nucleon_plus(binning->beam_energy), at, scratch->links);
        for (int i = 0; i < emissions; i++)
            values[i] =
                log(scratch->links[i + 1].emitted.plus / scratch->links[i + 1].emitted.minus) / 2;
        return emissions;
    case OBSERVABLE_DIJET_DPHI:
        values[0] = jet_angle(at);
        return 1;
    default:
        values[0] = binning->observable == OBSERVABLE_MULTIPLICITY ? emissions : hard_k(at);
        return 1;
    }
}

/* One event's entries in a bin are one term, since they are not independent. */
static void add_event(Histogram *histogram, double weight, int count, Scratch *scratch)
{
    int touched = 0;
    for (int i = 0; i < count; i++) {
        const int bin = sat_bin_of(&histogram->binning, scratch->values[i]);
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
    Next next;
    while ((next = sat_events_next(events, error)) == NEXT_READY)
        FOR_CASCADES (at, events->block)
            if (is_event(at) &&
                (window.high == 0 || (hard_k(at) >= window.low && hard_k(at) <= window.high)))
                add_event(histogram, at.block->weight[at.event],
                          measure(&events->header, &histogram->binning, at, scratch), scratch);
    sat_pool_free(&pool);
    return next == NEXT_NONE;
}
