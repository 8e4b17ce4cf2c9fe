#include "process/diffractive_options.h"

_Static_assert(sizeof(DiffractiveOptions) <= OWN_OPTIONS_SIZE, "the options need more room");

static const char *const MIXINGS[] = {"off", "on", "only", NULL};
static const char *const IN_A_TUNE[] = {"off", "on", NULL};
static const char *const COUPLINGS[] = {"running", "fixed", NULL};

/* clang-format off */
#define AT(member) offsetof(DiffractiveOptions, member)
const Setting sat_diffractive_settings[] = {
    {"--diffraction", FIELD_CHOICE, AT(mixing), "off", {0, 0}, "off|on|only", "events in which the nucleon stays whole: none, at their rate, or alone", MIXINGS, .stream = 3, .flags = EVENTS_ONLY | NOT_OF_FIT},
    {"--diffraction", FIELD_CHOICE, AT(mixing), "off", {0, 0}, "on|off", "whether dis-gen mixes diffraction in with this tune", IN_A_TUNE, .tune = 2, .flags = EVENTS_ONLY},
    {"--xpom", FIELD_RANGE, AT(xpom), "0:0.02", {0, 1}, "LO:HI", "the share of its momentum that the nucleon loses in those", .stream = 3, .flags = WRITTEN_ALWAYS | EVENTS_ONLY | NOT_OF_FIT},
    {"--qq-norm", FIELD_REAL, AT(qq_norm), "1", {0, 10}, "FACTOR", "scales diffraction into two quarks", .stream = 3, .tune = 2, .fit = {0.01, 10}, .flags = WRITTEN_ALWAYS},
    {"--qqg-norm", FIELD_REAL, AT(qqg_norm), "1", {0, 10}, "FACTOR", "and into two quarks and a gluon", .stream = 3, .tune = 2, .fit = {0.01, 10}, .flags = WRITTEN_ALWAYS},
    {"--qqg-coupling", FIELD_CHOICE, AT(qqg_coupling), "running", {0, 0}, "running|fixed", "that gluon's: at the hard scale, or at 3 GeV", COUPLINGS, .stream = 3, .tune = 2, .flags = WRITTEN_ALWAYS},
    {"least-light-mx", FIELD_REAL, AT(least_light_mx), "0", {0, 10}, .stream = 4, .flags = EVENTS_ONLY},
    {"least-charm-mx", FIELD_REAL, AT(least_charm_mx), "0", {0, 10}, .stream = 4, .flags = EVENTS_ONLY},
    {0}};
/* clang-format on */

Mixing sat_diffractive_mixing(const Process *process, const ProcessOptions *options)
{
    (void)process;
    return diffractive_options(&options->dis)->mixing;
}
