/* What the paper's scheme needs of one stage. */
#ifndef SAT_SHOWER_PAPER_TABLES_H
#define SAT_SHOWER_PAPER_TABLES_H

#include "shower/stage.h"

typedef struct {
    Lookup amplitude;
    Lookup rate; /* forward, the integral of Gamma; backward, R with a flat guide */
} PaperStage;

SAT_CHECKED bool sat_paper_stage_init(PaperStage *stage, const SatGrid *grid,
                                      const SatShowerOptions *options, SatStage kind, Pool *pool,
                                      SatError *error);

#endif
