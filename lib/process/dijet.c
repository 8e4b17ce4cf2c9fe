/* e A -> e q qbar X at leading order, back to back (Dominguez et al., arXiv:1101.0715). */
#include "process/pair.h"

/* The light quarks count as massless. */
static const char DEFAULTS[] = "beams=18x100\nq2=1:10\nx=0:1\npt=2:100\nqt=0:2\nlight-mass=0\n";

static double scale(double q2, double pair_mass2)
{
    (void)q2;
    return sqrt(pair_mass2);
}

/* H, up to a common factor, at this cos^2 of the angle between P and q. */
static double fusion_at(const Pair *pair, bool longitudinal, double cosine2)
{
    const Polarised h =
        fusion_from(pair, square(pair->pt2 + pair->epsilon2), 4 * pair->pt2 * cosine2);
    return longitudinal ? h.longitudinal : h.transverse;
}

static double draw_angle(const Pair *pair, bool longitudinal, Draws *draws)
{
    const double bound = fmax(fusion_at(pair, longitudinal, 0), fusion_at(pair, longitudinal, 1));
    for (;;) {
        const RandomWords words = next_words(draws);
        const double angle = 2 * M_PI * uniform(words.v[0]);
        if (!(uniform(words.v[1]) * bound > fusion_at(pair, longitudinal, square(cos(angle)))))
            return angle;
    }
}

static const PairModel MODEL = {
    .smallest_pt = 0.5, .scale = scale, .fusion = back_to_back_fusion, .angle = draw_angle};

const Process sat_dijet_process = {
    .name = "dijet", .format_version = 1, .defaults = DEFAULTS, PAIR_PROCESS(MODEL)};
