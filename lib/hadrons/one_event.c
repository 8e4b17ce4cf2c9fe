#include "hadrons/one_event.h"

#include "base/number.h"
#include "export/lhe.h"

/* Leaves just what a Les Houches file keeps, so that a stream and its file give the same hadrons.
 */
static void prepare(Event *event, HadronRandom *random)
{
    int first = event->count, last = 0;
    for (int i = 0; i < event->count; i++) {
        Particle *particle = &event->particles[i];
        if (!is_outgoing(particle))
            continue;
        particle->scale = particle->scale > NO_RADIATION
                              ? sat_round_to_digits(particle->scale, SCALE_DIGITS)
                              : NO_RADIATION;
        sat_hadron_random_absorb(random, particle->p.x);
        sat_hadron_random_absorb(random, particle->p.z);
        if (particle->first_parent == event->roles.photon && i != event->roles.recoil) {
            first = min_int(first, i);
            last = i;
        }
    }
    /* The parents of a vertex are neighbours, so whatever stands among them goes in too. */
    for (int i = first; i <= last; i++)
        event->particles[i].status = PARTICLE_HADRONIZED;
}

/* The scattered lepton and a whole nucleon are the input's, so this also shows that they took no
 * recoil. */
static bool is_sound(const Event *event, int first_product)
{
    for (int i = first_product; i < event->count; i++) {
        const FourVector origin = event->particles[i].origin;
        if (!sat_event_is_on_shell(event, &event->particles[i]) ||
            !isfinite(origin.x + origin.y + origin.z + origin.t))
            return false;
    }
    return sat_event_conserves_momentum(event);
}

Next sat_hadronize_event(const PythiaAdapter *adapter, Pythia *pythia, uint64_t seed, Event *event,
                         int *attempts, SatError *error)
{
    const int before = event->count;
    const double weight = event->weight;
    HadronRandom random;
    hadron_random_start(&random, seed);
    prepare(event, &random);
    for (*attempts = 1; *attempts <= MAX_HADRON_ATTEMPTS; ++*attempts) {
        event->count = before;
        const Next next = adapter->attempt(pythia, event, &random, error);
        if (next == NEXT_FAILED)
            return next;
        if (next == NEXT_NONE || !is_sound(event, before))
            continue;
        event->weight *= weight;
        for (int i = 0; i < BUFFER_COUNT(&event->variations, double); i++)
            BUFFER_ITEMS(&event->variations, double)[i] *= weight;
        return NEXT_READY;
    }
    return NEXT_NONE;
}
