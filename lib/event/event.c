#include "event/event.h"

#include "base/number.h"

#include <string.h>

/* Rounding in PYTHIA's boosts stays well below this share of the beams' energy. */
static const double MOMENTUM_TOLERANCE = 1e-8;

void sat_event_clear(Event *event)
{
    event->process = event->overlap = event->attribute_count = event->count = 0;
    event->weight = 1;
    event->variations.size = 0;
}

bool sat_event_reserve(Event *event, int more, SatError *error)
{
    event->storage.size = (size_t)event->count * sizeof(Particle);
    const bool ok = sat_buffer_reserve(&event->storage, (size_t)more * sizeof(Particle));
    event->particles = BUFFER_ITEMS(&event->storage, Particle);
    return ok || FAIL_MEMORY(error);
}

bool sat_event_add_attribute(Event *event, const char *name, double value)
{
    const size_t length =
        strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    if (event->attribute_count == MAX_ATTRIBUTES || length == 0 || name[length] ||
        length >= ATTRIBUTE_NAME_SIZE)
        return false;
    Attribute *attribute = &event->attributes[event->attribute_count++];
    memcpy(attribute->name, name, length + 1);
    attribute->value = value;
    return true;
}

void sat_event_free(Event *event)
{
    sat_buffer_free(&event->variations);
    sat_buffer_free(&event->storage);
}

static double length2(FourVector p)
{
    return p.x * p.x + p.y * p.y + p.z * p.z;
}

void sat_event_derive_photon(Event *event)
{
    Particle *particles = event->particles;
    const FourVector q =
        four_vector_add(particles[BEAM_LEPTON].p, -1, particles[SCATTERED_LEPTON].p);
    const double mass2 = square(q.t) - length2(q);
    particles[EXCHANGED_PHOTON] = (Particle){.code = PDG_PHOTON,
                                             .status = PARTICLE_EXCHANGED,
                                             .first_parent = BEAM_LEPTON,
                                             .parent_count = 1,
                                             .p = q,
                                             .mass = copysign(sqrt(fabs(mass2)), mass2)};
}

/* False for a NaN too. */
static bool is_negligible(const Event *event, double momentum)
{
    return fabs(momentum) <= MOMENTUM_TOLERANCE * (event->particles[BEAM_LEPTON].p.t +
                                                   event->particles[BEAM_NUCLEON].p.t);
}

bool sat_event_conserves_momentum(const Event *event)
{
    FourVector left =
        four_vector_add(event->particles[BEAM_LEPTON].p, 1, event->particles[BEAM_NUCLEON].p);
    for (int i = 0; i < event->count; i++)
        if (event->particles[i].status == PARTICLE_FINAL ||
            event->particles[i].status == PARTICLE_BOUND)
            left = four_vector_add(left, -1, event->particles[i].p);
    return is_negligible(event, sqrt(length2(left)) + fabs(left.t));
}

bool sat_event_is_on_shell(const Event *event, const Particle *particle)
{
    return is_negligible(event,
                         sqrt(length2(particle->p) + square(particle->mass)) - particle->p.t);
}
