/* One stage in one direction, as the tables that the shower loop runs on.
 *
 * In every case a link lives until its hazard has changed by -ln(random), and the next link's k'
 * is drawn from target(time, k') d^2l/l^2:
 *
 *                  hazard                        target
 *     forward      integral of R                 the coupling times the guide
 *     backward     ln N + integral of Gamma      N, a delay earlier
 *
 * The backward hazard is the ratio form of Pi_ns and Pi_s, eqs. (14) and (33). */
#ifndef SAT_SHOWER_STAGE_H
#define SAT_SHOWER_STAGE_H

#include "shower/envelope.h"
#include "shower/rates.h"

typedef struct {
    StageRules rules;
    Lookup hazard, target;
    Envelope envelope;
} Stage;

/* Backward, the CS-RG stage gets a layer for each of `etas`, and the GLR stage one for each
 * overlap. Several etas with coherence get one more, of eta = 0 without any, for the gluon above
 * x0. `options` must be settled. */
SAT_CHECKED bool sat_stage_init(Stage *stage, const SatGrid *grid, const SatShowerOptions *options,
                                SatStage kind, const Axis *etas, Pool *pool, SatError *error);

/* What the paper's scheme needs of one stage. */
typedef struct {
    Lookup amplitude;
    Lookup rate; /* forward, the integral of Gamma; backward, R with a flat guide */
} PaperStage;

SAT_CHECKED bool sat_paper_stage_init(PaperStage *stage, const SatGrid *grid,
                                      const SatShowerOptions *options, SatStage kind, Pool *pool,
                                      SatError *error);

#endif
