/* e A -> e q qbar X at leading order, back to back (Dominguez et al., arXiv:1101.0715). */
#include "process/pair.h"

/* The light quarks count as massless. */
static const char DEFAULTS[] = "beams=18x100\nq2=1:10\nx=0:1\npt=2:100\nqt=0:2\nlight-mass=0\n";

static double scale(double q2, double pair_mass2)
{
    (void)q2;
    return sqrt(pair_mass2);
}

/* There are no linearly polarised gluons. */
static double any_angle(const Pair *pair, bool longitudinal, Draws *draws)
{
    (void)pair;
    (void)longitudinal;
    return 2 * M_PI * uniform(next_words(draws).v[0]);
}

static const PairModel MODEL = {
    .smallest_pt = 0.5, .scale = scale, .fusion = back_to_back_fusion, .angle = any_angle};

const Process sat_dijet_process = {
    .name = "dijet", .format_version = 1, .defaults = DEFAULTS, PAIR_PROCESS(MODEL)};
