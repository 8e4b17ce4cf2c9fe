#include "histogram/observable.h"

#include "base/number.h"
#include "process/pair_event.h"

#include <math.h>

enum { HIGHEST_MOMENTUM = 100 };

double sat_hard_k(CascadeRef at)
{
    return sqrt(square(at.block->kx[at.event]) + square(at.block->ky[at.event]));
}

static int one_value(Measurement *event, double value)
{
    event->values[0] = value;
    return 1;
}

static int emitted_pt(Measurement *event)
{
    const CascadeRef at = event->at;
    const int emissions = chain_length(at.block, at.event);
    for (int i = 0; i < emissions; i++)
        event->values[i] =
            sqrt(square(at.block->lx[at.start + i]) + square(at.block->ly[at.start + i]));
    return emissions;
}

static int emitted_rapidity(Measurement *event)
{
    const int links =
        sat_cascade_links(event->header, event->nucleon_plus, event->at, event->links);
    for (int i = 1; i < links; i++)
        event->values[i - 1] =
            log(event->links[i].emitted.plus / event->links[i].emitted.minus) / 2;
    return links - 1;
}

static int multiplicity(Measurement *event)
{
    return one_value(event, chain_length(event->at.block, event->at.event));
}

static int jet_angle(Measurement *event)
{
    return one_value(event, sat_pair_opening(event->at.block, event->at.event));
}

static int imbalance(Measurement *event)
{
    return one_value(event, sat_hard_k(event->at));
}

static SatRange imbalance_range(const ProcessOptions *hard)
{
    return (SatRange){hard->qt.low, fmin(hard->qt.high, HIGHEST_MOMENTUM)};
}

/* clang-format off */
static const Observable OBSERVABLES[] = {
    {"kt", "kt.' (GeV)'", NEEDS_CLOSURE, BINS_MOMENTUM, false, {0.1, HIGHEST_MOMENTUM}, NULL, NULL},
    {"emitted-pt", "kt.' of an emitted gluon (GeV)'", NEEDS_CASCADES, BINS_MOMENTUM, true, {0.1, HIGHEST_MOMENTUM}, NULL, emitted_pt},
    {"emitted-rapidity", "'rapidity of an emitted gluon'", NEEDS_MOMENTA, BINS_LINEAR, true, {-5, 10}, NULL, emitted_rapidity},
    {"multiplicity", "'number of emitted gluons'", NEEDS_CASCADES, BINS_COUNT, false, {0, 0}, NULL, multiplicity},
    {"dijet-dphi", "'azimuth between the jets (rad)'", NEEDS_HARD_EVENTS, BINS_LINEAR, false, {M_PI / 2, M_PI}, NULL, jet_angle},
    {"dijet-qt", "'imbalance of the jets (GeV)'", NEEDS_HARD_EVENTS, BINS_MOMENTUM, false, {0, 0}, imbalance_range, imbalance},
};
/* clang-format on */

const Observable *sat_observable(int index)
{
    return index < COUNT_OF(OBSERVABLES) ? &OBSERVABLES[index] : NULL;
}

static void list_names(Buffer *text, const char *before_last)
{
    for (int i = 0; i < COUNT_OF(OBSERVABLES); i++)
        sat_buffer_printf(text, "%s%s",
                          i == 0                  ? ""
                          : sat_observable(i + 1) ? ", "
                                                  : before_last,
                          OBSERVABLES[i].name);
}

void sat_list_observables(Buffer *text)
{
    list_names(text, " or ");
}

static bool parse_observable(const char *text, void *value, Buffer *wanted)
{
    for (int i = 0; i < COUNT_OF(OBSERVABLES); i++)
        if (strcmp(text, OBSERVABLES[i].name) == 0) {
            *(const Observable **)value = &OBSERVABLES[i];
            return true;
        }
    sat_buffer_puts(wanted, "one of ");
    list_names(wanted, ", ");
    return false;
}

static void write_observable(Buffer *text, const void *value)
{
    sat_buffer_puts(text, (*(const Observable *const *)value)->name);
}

const FieldSyntax sat_observable_syntax = {parse_observable, write_observable};
