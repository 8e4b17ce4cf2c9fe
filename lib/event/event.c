#include "event/event.h"

#include "base/number.h"

#include <string.h>

/* Rounding in PYTHIA's boosts stays well below this share of the beams' energy. */
static const double MOMENTUM_TOLERANCE = 1e-8;

void sat_event_clear(Event *event)
{
    event->process = event->overlap = event->attribute_count = event->count = 0;
    event->roles = (Roles){NO_PARTICLE, NO_PARTICLE, NO_PARTICLE, NO_PARTICLE, NO_PARTICLE};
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

static Particle *append(Event *event, Particle particle, ParticleStatus status, int first_parent,
                        int parent_count)
{
    particle.status = status;
    particle.first_parent = first_parent;
    particle.parent_count = parent_count;
    event->particles[event->count] = particle;
    return &event->particles[event->count++];
}

void sat_event_add_leptons(Event *event, Particle beam, Particle scattered)
{
    event->roles.lepton = event->count;
    append(event, beam, PARTICLE_BEAM, 0, 0);
    event->roles.scattered_lepton = event->count;
    sat_event_add_emitted(event, scattered);
}

Particle *sat_event_add_emitted(Event *event, Particle particle)
{
    return append(event, particle, PARTICLE_FINAL, event->roles.lepton, 1);
}

void sat_event_add_target(Event *event, Particle target)
{
    const int lepton = event->roles.lepton;
    FourVector q = event->particles[lepton].p;
    for (int i = lepton + 1; i < event->count; i++)
        q = four_vector_add(q, -1, event->particles[i].p);
    const double mass2 = square(q.t) - length2(q);
    event->roles.photon = event->count;
    append(event,
           (Particle){.code = PDG_PHOTON, .p = q, .mass = copysign(sqrt(fabs(mass2)), mass2)},
           PARTICLE_EXCHANGED, lepton, 1);
    event->roles.target = event->count;
    append(event, target, PARTICLE_BEAM, 0, 0);
}

Particle *sat_event_add_product(Event *event, Particle particle)
{
    if (particle.code == event->particles[event->roles.target].code)
        event->roles.recoil = event->count;
    return append(event, particle, PARTICLE_FINAL, event->roles.photon, 2);
}

Particle *sat_event_add_child(Event *event, int parent, Particle particle)
{
    event->particles[parent].status = PARTICLE_DECAYED;
    return append(event, particle, PARTICLE_FINAL, parent, 1);
}

static FourVector incoming_momentum(const Event *event)
{
    return four_vector_add(event->particles[event->roles.lepton].p, 1,
                           event->particles[event->roles.target].p);
}

/* False for a NaN too. */
static bool is_negligible(const Event *event, double momentum)
{
    return fabs(momentum) <= MOMENTUM_TOLERANCE * incoming_momentum(event).t;
}

bool sat_event_conserves_momentum(const Event *event)
{
    FourVector left = incoming_momentum(event);
    for (int i = 0; i < event->count; i++)
        if (is_outgoing(&event->particles[i]))
            left = four_vector_add(left, -1, event->particles[i].p);
    return is_negligible(event, sqrt(length2(left)) + fabs(left.t));
}

bool sat_event_is_on_shell(const Event *event, const Particle *particle)
{
    return is_negligible(event,
                         sqrt(length2(particle->p) + square(particle->mass)) - particle->p.t);
}
