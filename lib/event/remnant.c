#include "event/remnant.h"

/* In GeV: the root of the mean square of the relative transverse momentum. */
static const double RELATIVE_PT = 0.35;
/* In GeV, beyond the masses of a string's ends: what it needs for one hadron, and for two. */
static const double ONE_HADRON = 0.4, TWO_HADRONS = 0.7;

RemnantShape sat_lightest_remnant(void)
{
    const double mass = REMNANT_QUARK_MASS + DIQUARK_MASS;
    return (RemnantShape){square(mass), REMNANT_QUARK_MASS / mass, 0, 0};
}

Draws sat_remnant_draws(const Frame *frame)
{
    return (Draws){key_of(frame->scattering.azimuth), key_of(frame->scattering.q2),
                   PURPOSE_HARD_EVENT, 0};
}

/* The quark's share x follows (1 - x)^3/sqrt(x), as a valence quark's does at a low scale. */
RemnantShape sat_draw_remnant(Draws *draws)
{
    for (;;) {
        const RandomWords words = next_words(draws);
        const double share = square(uniform(words.v[0]));
        if (uniform(words.v[1]) > (1 - share) * square(1 - share))
            continue;
        const double pt2 = -square(RELATIVE_PT) * log(uniform(words.v[2])),
                     angle = 2 * M_PI * uniform(words.v[3]);
        return (RemnantShape){(square(REMNANT_QUARK_MASS) + pt2) / share +
                                  (square(DIQUARK_MASS) + pt2) / (1 - share),
                              share, sqrt(pt2) * cos(angle), sqrt(pt2) * sin(angle)};
    }
}

/* With one velocity, a part keeps every bit that it has had in released streams. */
static SatMomentum part_of(SatMomentum whole, double share, double x, double y, double mass)
{
    const SatMomentum p = momentum_times(share, whole);
    return x == 0 && y == 0 ? p : with_plus(p.x + x, p.y + y, p.plus, mass);
}

Remnant sat_split_remnant(RemnantShape shape, SatMomentum whole)
{
    return (Remnant){part_of(whole, shape.share, shape.x, shape.y, REMNANT_QUARK_MASS),
                     part_of(whole, 1 - shape.share, -shape.x, -shape.y, DIQUARK_MASS)};
}

static double mass_of(SatMomentum a, SatMomentum b)
{
    const SatMomentum sum = momentum_add(a, 1, b);
    return sqrt(momentum_dot(sum, sum));
}

/* A string that makes just one hadron takes momentum from the other, which must then make more. */
bool sat_strings_can_break(const Remnant *remnant, SatMomentum quark, SatMomentum antiquark,
                           double quark_mass)
{
    const double baryon_ends = quark_mass + DIQUARK_MASS;
    if (mass_of(quark, remnant->diquark) > baryon_ends + TWO_HADRONS)
        return true;
    const double other = mass_of(antiquark, remnant->quark),
                 both = mass_of(momentum_add(quark, 1, antiquark),
                                momentum_add(remnant->quark, 1, remnant->diquark));
    return other > quark_mass + REMNANT_QUARK_MASS + TWO_HADRONS &&
           both > other + baryon_ends + ONE_HADRON;
}

void sat_add_remnant(Event *event, const Frame *frame, const Remnant *remnant, int colour,
                     int anticolour)
{
    const int valence = frame->collision->nucleon == NUCLEON_NEUTRON ? PDG_DOWN : PDG_UP;
    sat_add_outgoing(event, frame, valence, remnant->quark, REMNANT_QUARK_MASS)->colour = colour;
    sat_add_outgoing(event, frame, PDG_UD_DIQUARK, remnant->diquark, DIQUARK_MASS)->anticolour =
        anticolour;
}
