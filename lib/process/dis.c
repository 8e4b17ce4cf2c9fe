/* Deep inelastic scattering (DIS), as e A -> e q qbar X at any P and imbalance: the events that add
 * up to F2 (Kwiecinski, Martin and Stasto, hep-ph/9703445). */
#include "process/pair.h"

static double scale(double q2, double pair_mass2)
{
    return sqrt(pair_mass2 + q2);
}

/* H D1 D2, which is linear in the propagators' asymmetry. */
static double numerator(const Pair *pair, bool longitudinal, double asymmetry)
{
    const Polarised h = fusion_from(pair, 1, asymmetry);
    return longitudinal ? h.longitudinal : h.transverse;
}

/* (D1 - D2)^2/(D1 D2 q^2), at this cosine of the angle between P and q. */
static double asymmetry_at(const Pair *pair, double cosine)
{
    const double gap = (2 * pair->z - 1) * sqrt(pair->imbalance2) + 2 * sqrt(pair->pt2) * cosine;
    return square(gap) /
           ((pair->mean[0] + pair->swing[0] * cosine) * (pair->mean[1] - pair->swing[1] * cosine));
}

/* 1/(D1 D2) goes as z/D1 + (1 - z)/D2, and each of those has an inverse. The asymmetry is convex in
 * ln(D1/D2), so it is largest at an end, and the bound on the rest is exact. */
static double draw_angle(const Pair *pair, bool longitudinal, Draws *draws)
{
    const double largest = fmax(asymmetry_at(pair, 1), asymmetry_at(pair, -1));
    const double bound =
        fmax(numerator(pair, longitudinal, 0), numerator(pair, longitudinal, largest));
    double root[2];
    for (int i = 0; i < 2; i++)
        root[i] = sqrt((pair->mean[i] - pair->swing[i]) * (pair->mean[i] + pair->swing[i]));
    for (;;) {
        const RandomWords words = next_words(draws);
        const int second =
            uniform(words.v[0]) * (pair->z * root[1] + (1 - pair->z) * root[0]) > pair->z * root[1];
        const double widest = pair->mean[second] + pair->swing[second];
        const double half = tan(M_PI * (uniform(words.v[1]) - 0.5)) *
                            (second ? root[1] / widest : widest / root[0]);
        if (!(uniform(words.v[2]) * bound >
              numerator(pair, longitudinal, asymmetry_at(pair, 2 / (1 + half * half) - 1))))
            return 2 * atan(half);
    }
}

static const PairModel MODEL = {
    .polarisation = 1, .scale = scale, .fusion = mean_fusion, .angle = draw_angle};

const Process sat_dis_process = {
    .name = "dis", .format_version = 2, .inclusive = true, .defaults = "", PAIR_PROCESS(MODEL)};
