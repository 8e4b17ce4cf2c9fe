/* The processes in which the photon and a gluon of the cascade make two quarks. They share their
 * cuts, phase space, row and particles, and each has a PairModel of its own. */
#ifndef SAT_PROCESS_PAIR_H
#define SAT_PROCESS_PAIR_H

#include "process/pair_event.h"
#include "process/pair_space.h"

/* clang-format off */
#define PAIR_PROCESS(pair_model) \
    .model = &(pair_model), .check = sat_pair_check, \
    .dimensions = PAIR_DIMENSIONS, .space_size = sizeof(PairSpace), .point_size = sizeof(PairPoint), \
    .prepare = sat_pair_prepare, .weigh = sat_pair_weigh, .is_allowed = sat_pair_is_allowed, \
    .gluon_use = sat_pair_gluon_use, .store = sat_pair_store, \
    .reals = PAIR_REALS, .tags = PAIR_TAGS, .row_is_sound = sat_pair_row_is_sound, \
    .reach = sat_pair_reach, .cascade_fits = sat_pair_cascade_fits, .build = sat_pair_build
/* clang-format on */

#endif
