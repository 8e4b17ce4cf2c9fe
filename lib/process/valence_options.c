#include "process/valence_options.h"

_Static_assert(sizeof(ValenceOptions) <= OWN_OPTIONS_SIZE, "the options need more room");

/* clang-format off */
#define AT(member) offsetof(ValenceOptions, member)
const Setting sat_valence_settings[] = {
    {"--valence", FIELD_CUSTOM, AT(on), "off", {0, 0}, "on|off", "add the valence quarks, which large x needs", &sat_true_if_on, .stream = 4, .tune = 3},
    {"--valence-power", FIELD_REAL, AT(shape.power), "3.5", {1, 8}, "B", "their u falls as this power of 1 - x", .stream = 4, .tune = 3, .fit = {1, 8}},
    {"--valence-slope", FIELD_REAL, AT(shape.slope), "8", {0, 100}, "C", "and has the factor 1 + C x", .stream = 4, .tune = 3, .fit = {0.1, 100}},
    {0}};
/* clang-format on */
