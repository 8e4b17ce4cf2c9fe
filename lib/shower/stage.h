/* One stage in one direction, as the tables that the shower loop runs on.
 *
 * In every case a link lives until its hazard has changed by -ln(random), and the next link's k'
 * is drawn from target(time, k') d^2l/l^2:
 *
 *                  hazard                        target
 *     forward      integral of R                 the coupling times the guide
 *     backward     ln N + integral of Gamma      N, a delay earlier
 *
 * The backward hazard is the paper's ratio form of Pi_ns and Pi_s. */
#ifndef SAT_SHOWER_STAGE_H
#define SAT_SHOWER_STAGE_H

#include "shower/envelope.h"
#include "shower/rates.h"

typedef struct {
    StageRules rules;
    int layers;
    Lookup hazard, target;
    Envelope envelope;
} Stage;

/* Backward, the CS-RG stage gets a layer for each of `etas`, and the GLR stage one for each
 * overlap. `options` must be settled. */
SAT_CHECKED bool sat_stage_init(Stage *stage, const SatGrid *grid, const SatShowerOptions *options,
                                SatStage kind, const Axis *etas, Pool *pool, SatError *error);

/* From time 0 to the hard end. */
double sat_stage_span(const SatGrid *grid, const SatShowerOptions *options, SatStage kind);

static inline Guide stage_guide(SatStage kind)
{
    return kind == SAT_STAGE_GLR ? GUIDE_BFKL : GUIDE_FLAT;
}

#endif
