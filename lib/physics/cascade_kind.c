#include "physics/cascade_kind.h"

const char *const sat_direction_names[] = {"backward", "forward", NULL};
const char *const sat_scheme_names[] = {"guided", "paper", NULL};
const char *const sat_stage_names[] = {"glr", "csrg", "joint", NULL};
const char *const sat_match_names[] = {"virtuality", "scale", "", "angle", NULL};
