/* The photon has C = -1. That covers Bose symmetry, since two identical mesons have C = +1. G
 * parity forbids nothing more, since the photon has both isospins, 0 and 1. */
#include "hadrons/parity.h"

#include <stdlib.h>

enum { K_LONG = 130, K_SHORT = 310, STRANGE = 3 };

/* The digits of a hadron's code. A meson's first quark is 0. */
typedef struct {
    int orbit, quarks[3], spin_states;
} Digits;

static Digits digits_of(const Particle *particle)
{
    const int code = abs(particle->code);
    return (Digits){
        code / 10000 % 10, {code / 1000 % 10, code / 100 % 10, code / 10 % 10}, code % 10};
}

/* K0, K*0 and so on, whose decays conserve C. */
static bool is_neutral_kaon(const Particle *particle)
{
    const Digits digits = digits_of(particle);
    return digits.quarks[0] == 0 && digits.quarks[1] == STRANGE && digits.quarks[2] == PDG_DOWN &&
           digits.spin_states > 0;
}

/* 0 if it has none. Neutral kaons come in pairs, so only their opposite signs matter. */
static int c_parity(const Particle *particle)
{
    enum { ORBIT_EQUALS_SPIN_IN_TRIPLET = 2 };
    const Digits digits = digits_of(particle);
    if (particle->code == PDG_PHOTON || particle->code == K_SHORT)
        return -1;
    if (particle->code == K_LONG)
        return 1;
    if (digits.quarks[0] != 0 || digits.quarks[1] == 0 || digits.quarks[1] != digits.quarks[2])
        return 0;
    const int spin = digits.spin_states / 2;
    return (spin + (digits.orbit == ORBIT_EQUALS_SPIN_IN_TRIPLET)) % 2 ? -1 : 1;
}

/* Whether it comes of the string, directly or through neutral kaons alone. */
static bool counts(const Event *event, int first_product, const Particle *particle)
{
    while (particle->first_parent >= first_product) {
        particle = &event->particles[particle->first_parent];
        if (!is_neutral_kaon(particle))
            return false;
    }
    return true;
}

/* A scalar and a pseudoscalar alone cannot have spin 1 and negative parity. */
static bool has_wrong_space_parity(const Event *event, int first_product)
{
    int bodies = 0, scalars = 0;
    for (int i = first_product; i < event->count; i++) {
        if (event->particles[i].first_parent >= first_product)
            continue;
        const Digits digits = digits_of(&event->particles[i]);
        if (++bodies > 2 || digits.quarks[1] == 0 || digits.spin_states != 1)
            return false;
        scalars += digits.orbit;
    }
    return bodies == 2 && scalars == 1;
}

ParityVerdict sat_judge_parity(const Event *event, int first_product)
{
    if (has_wrong_space_parity(event, first_product))
        return (ParityVerdict){true, 0};
    int product = 1, kaon = 0;
    for (int i = first_product; product != 0 && i < event->count; i++) {
        const Particle *particle = &event->particles[i];
        if (!counts(event, first_product, particle) ||
            (is_neutral_kaon(particle) && particle->status == PARTICLE_DECAYED))
            continue;
        product *= c_parity(particle);
        if ((particle->code == K_SHORT || particle->code == K_LONG) &&
            particle->first_parent >= first_product)
            kaon = particle->first_parent;
    }
    return (ParityVerdict){product == 1, product == 1 ? kaon : 0};
}
