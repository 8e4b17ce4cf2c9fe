/* e A -> e q qbar X at leading order, back to back (Dominguez et al., arXiv:1101.0715). */
#include "process/pair.h"

/* The light quarks count as massless. */
static ProcessOptions defaults(void)
{
    return (ProcessOptions){
        .collision = {.beams = {18, 100}, .charm_mass = sat_dis_defaults().charm_mass},
        .mass_number = 197,
        .q2 = {1, 10},
        .y = {0.01, 0.95},
        .x = {0, 1},
        .pt = {2, 100},
        .qt = {0, 2},
        .scale_factor = 1,
        .flavours = FLAVOUR_COUNT};
}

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
    .name = "dijet", .format_version = 1, .defaults = defaults, PAIR_PROCESS(MODEL)};
