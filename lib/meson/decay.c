#include "meson/decay.h"

#include "base/number.h"

#include <gsl/gsl_interp.h>
#include <math.h>

static double phase_at(const Meson *meson, double mass)
{
    return atan((square(mass) - square(meson->mass)) / (meson->mass * meson->width));
}

static double mass_at(const LineShape *line, double cell)
{
    const Meson *meson = line->meson;
    const double phase = line->phase.low + (line->phase.high - line->phase.low) * cell / LINE_CELLS;
    return sqrt(meson->mass * (meson->mass + meson->width * tan(phase)));
}

/* The width at this mass, over that at the peak. */
static double widening(const Meson *meson, double mass)
{
    const double least2 = square(2 * sat_daughters[meson->widening].mass);
    return meson->widening == DECAY_OTHER
               ? 1
               : pow((square(mass) - least2) / (square(meson->mass) - least2), 1.5) * meson->mass /
                     mass;
}

void sat_line_shape_init(LineShape *line, const Meson *meson)
{
    *line = (LineShape){
        .meson = meson,
        .phase = {phase_at(meson, meson->masses.low), phase_at(meson, meson->masses.high)}};
    for (int cell = 0; cell < LINE_CELLS; cell++) {
        const double mass = mass_at(line, cell + 0.5), wider = widening(meson, mass),
                     off2 = square(tan(phase_at(meson, mass)));
        line->below[cell + 1] = line->below[cell] + wider * (off2 + 1) / (off2 + square(wider));
    }
}

double sat_draw_meson_mass(const LineShape *line, double u)
{
    const double wanted = u * line->below[LINE_CELLS];
    const size_t cell = gsl_interp_bsearch(line->below, wanted, 0, LINE_CELLS);
    return mass_at(line, (double)cell + (wanted - line->below[cell]) /
                                            (line->below[cell + 1] - line->below[cell]));
}

Decay sat_draw_decay(const Meson *meson, double u)
{
    Decay decay = DECAYS - 1;
    while (decay > DECAY_OTHER && (u -= meson->branching[decay]) >= 0)
        decay--;
    return decay;
}

/* With n the daughter's direction and e the polarisation, two pseudoscalars follow (n.e)^2, and two
 * leptons 1 - v^2 (n.e)^2. The interference is odd in n's azimuth, so it is put in last. */
DecayAngles sat_draw_decay_angles(Decay decay, double mass, PolarisedRates rates, Draws *draws)
{
    const Daughter *daughter = &sat_daughters[decay];
    const double level = daughter->is_lepton,
                 shape = daughter->is_lepton ? square(2 * daughter->mass / mass) - 1 : 1,
                 transverse = rates.across + rates.in_plane, all = transverse + rates.along;
    const bool longitudinal = uniform(next_words(draws).v[0]) * all > transverse;
    for (;;) {
        const RandomWords words = next_words(draws);
        const double z = 2 * uniform(words.v[0]) - 1, azimuth = 2 * M_PI * uniform(words.v[1]),
                     x = sqrt(1 - z * z) * cos(azimuth),
                     of_transverse = rates.in_plane * x * x + rates.across * (1 - z * z - x * x);
        if (uniform(words.v[2]) >
            level + shape * (longitudinal ? z * z : of_transverse / transverse))
            continue;
        const double even = level * all + shape * (of_transverse + rates.along * z * z),
                     odd = -2 * shape * sqrt(rates.in_plane * rates.along) * x * z;
        const bool stays = 2 * even * uniform(words.v[3]) < even + odd;
        return (DecayAngles){z, stays ? azimuth : azimuth + M_PI, longitudinal};
    }
}
