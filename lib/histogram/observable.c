#include "histogram/observable.h"

#include "base/number.h"

#include <math.h>
#include <stdlib.h>

enum { HIGHEST_MOMENTUM = 100 };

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

static double spacelike_length(FourVector p)
{
    return sqrt(fmax(-four_vector_dot(p, p), 0));
}

/* What is left of a momentum beside those of the photon and the nucleon. */
static FourVector transverse_part(const Event *record, FourVector p)
{
    const FourVector nucleon = record->particles[record->roles.target].p,
                     photon = record->particles[record->roles.photon].p;
    const double nn = four_vector_dot(nucleon, nucleon), nq = four_vector_dot(nucleon, photon),
                 qq = four_vector_dot(photon, photon);
    const double pn = four_vector_dot(p, nucleon), pq = four_vector_dot(p, photon),
                 determinant = nq * nq - nn * qq;
    p = four_vector_add(p, (pn * qq - pq * nq) / determinant, nucleon);
    return four_vector_add(p, (pq * nn - pn * nq) / determinant, photon);
}

/* The jets are a quark and its antiquark, if the outgoing particles start with those. */
static bool find_jets(const Event *record, FourVector *quark, FourVector *antiquark)
{
    const int first = record->roles.target + 1;
    const Particle *outgoing = record->particles + first;
    if (record->count < first + 2 || abs(outgoing[0].code) > FLAVOUR_COUNT ||
        outgoing[1].code != -outgoing[0].code)
        return false;
    *quark = transverse_part(record, outgoing[0].p);
    *antiquark = transverse_part(record, outgoing[1].p);
    return true;
}

static int jet_angle(Measurement *event)
{
    FourVector a, b;
    if (!find_jets(&event->record, &a, &b))
        return 0;
    const double along = four_vector_dot(a, b) / four_vector_dot(a, a);
    return one_value(
        event, atan2(spacelike_length(four_vector_add(b, -along, a)), along * spacelike_length(a)));
}

static int imbalance(Measurement *event)
{
    FourVector a, b;
    return find_jets(&event->record, &a, &b)
               ? one_value(event, spacelike_length(four_vector_add(a, 1, b)))
               : 0;
}

/* The angle is that between the imbalance and P = (1 - z) k1 - z k2. */
static int elliptic_cosine(Measurement *event)
{
    FourVector a, b;
    const Event *record = &event->record;
    if (!find_jets(record, &a, &b))
        return 0;
    const Particle *target = record->particles + record->roles.target;
    const double quark = four_vector_dot(target[1].p, target->p),
                 z = quark / (quark + four_vector_dot(target[2].p, target->p));
    const FourVector sum = four_vector_add(a, 1, b), relative = four_vector_add(a, -z, sum);
    const double lengths = four_vector_dot(sum, sum) * four_vector_dot(relative, relative);
    return lengths > 0 ? one_value(event, 2 * square(four_vector_dot(sum, relative)) / lengths - 1)
                       : 0;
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
    {"dijet-cos2phi", "'cos 2phi of the jets'", NEEDS_HARD_EVENTS, BINS_LINEAR, false, {-1, 1}, NULL, elliptic_cosine},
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
