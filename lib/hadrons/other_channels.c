#include "hadrons/other_channels.h"

#include "meson/species.h"

#include <stdlib.h>
#include <string.h>

/* Of the meson's energy. A string that is too light for two hadrons would take more from it. */
static const double MOMENTUM_TOLERANCE = 1e-7;

static bool leaves_decay_open(const Event *event)
{
    for (int i = 0; i < event->attribute_count; i++)
        if (strcmp(event->attributes[i].name, DECAY_ATTRIBUTE) == 0)
            return event->attributes[i].value == 0;
    return false;
}

static bool is_copy(const Particle *copy, const Particle *original)
{
    const FourVector off = four_vector_add(copy->p, -1, original->p);
    return copy->code == original->code &&
           fabs(off.x) + fabs(off.y) + fabs(off.z) < MOMENTUM_TOLERANCE * original->p.t;
}

/* Photons that the pair radiates do not count. */
static bool decays_into(const Event *event, int parent, int code)
{
    int pair = 0, others = 0;
    for (int i = parent + 1; i < event->count; i++) {
        const Particle *particle = &event->particles[i];
        if (particle->first_parent == parent && particle->code != PDG_PHOTON)
            ++*(abs(particle->code) == abs(code) ? &pair : &others);
    }
    return pair == 2 && others == 0;
}

bool sat_mistreats_meson(const Event *event, int first_product)
{
    if (!leaves_decay_open(event))
        return false;
    const Particle *original = &event->particles[event->roles.target + 1];
    int copy = first_product;
    while (copy < event->count && !is_copy(&event->particles[copy], original))
        copy++;
    for (const Meson *meson = sat_mesons; meson < sat_mesons + MESONS; meson++)
        for (Decay decay = DECAY_OTHER + 1; meson->code == original->code && decay < DECAYS;
             decay++)
            if (copy == event->count || (meson->branching[decay] > 0 &&
                                         decays_into(event, copy, sat_daughters[decay].code)))
                return true;
    return false;
}
