#include "meson/recoil.h"

#include "physics/equations.h"

/* The mass follows dM^2/(M^2)^(1 + MASS_POWER), and t (1 + |t|/T_SCALE)^-(1 + T_POWER). */
static const double MASS_POWER = 0.08, T_SCALE = 2, T_POWER = 2.6;
/* Only where next to no mass is allowed do so many fail. */
enum { MOST_TRIALS = 1000 };

/* In the rest frame of photon and nucleon, |t| = least + span (1 - cos theta). */
typedef struct {
    double momentum2, least, span;
} Transfer;

static Transfer transfer_to(MesonCollision collision, double mass)
{
    const double w = sqrt(collision.w2),
                 before = (collision.w2 + square(NUCLEON_MASS) + collision.q2) / (2 * w),
                 after = (collision.w2 + square(mass) - square(collision.meson_mass)) / (2 * w),
                 momentum2 = square(after) - square(mass),
                 span = 2 * sqrt((square(before) - square(NUCLEON_MASS)) * greater(momentum2, 0));
    return (Transfer){momentum2, 2 * before * after - span - square(NUCLEON_MASS) - square(mass),
                      span};
}

double sat_least_transfer(MesonCollision collision, double mass)
{
    return transfer_to(collision, mass).least;
}

double sat_largest_recoil2(MesonCollision collision, double mass)
{
    return transfer_to(collision, mass).momentum2;
}

static double transverse2_at(Transfer transfer, double above_least)
{
    const double turn = above_least / transfer.span;
    return transfer.momentum2 * turn * (2 - turn);
}

/* The remainder keeps an exponential's shape where a right angle cuts it short. */
Recoil sat_draw_whole_nucleon(MesonCollision collision, double slope, double u)
{
    const Transfer transfer = transfer_to(collision, NUCLEON_MASS);
    return (Recoil){NUCLEON_MASS, transverse2_at(transfer, fmod(-log(u) / slope, transfer.span))};
}

Recoil sat_draw_broken_nucleon(MesonCollision collision, Draws *draws)
{
    const double heaviest = fmin(BROKEN_MASSES.high, sqrt(collision.w2) - collision.meson_mass),
                 drop = 1 - pow(BROKEN_MASSES.low / heaviest, 2 * MASS_POWER);
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
        const RandomWords words = next_words(draws);
        const double mass =
            BROKEN_MASSES.low * pow(1 - drop * uniform(words.v[0]), -0.5 / MASS_POWER);
        const Transfer transfer = transfer_to(collision, mass);
        const double above =
            T_SCALE * (pow(uniform(words.v[1]), -1 / T_POWER) - 1) - transfer.least;
        if (above > 0 && above < transfer.span)
            return (Recoil){mass, transverse2_at(transfer, above)};
    }
    return (Recoil){BROKEN_MASSES.low, 0};
}
