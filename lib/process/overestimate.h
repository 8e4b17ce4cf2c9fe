/* Fits a lattice to a process's cross section, and integrates with it. The heights only set the
 * efficiency: each trial is accepted by the true cross section over the lattice's height. */
#ifndef SAT_PROCESS_OVERESTIMATE_H
#define SAT_PROCESS_OVERESTIMATE_H

#include "process/trials.h"

/* Sums over the cross section, in pb, of where it takes the gluon. */
typedef struct {
    double all, above_x0, held; /* the last has its scale above the grid's top */
    double log_k2, log_hardness2;
} GluonSurvey;

/* For a channel that has its process. No seed enters, so all shards and seeds of a run agree. */
SAT_CHECKED bool sat_channel_init(Channel *channel, const Preparation *run,
                                  CrossSection *cross_section, GluonSurvey *survey,
                                  SatError *error);

#endif
