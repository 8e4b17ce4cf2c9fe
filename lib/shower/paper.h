/* The paper's own sampling and weights, with the corrections listed in satshower-physics(7).
 * Chains have no gaps, and each link carries its closure weight. */
#ifndef SAT_SHOWER_PAPER_H
#define SAT_SHOWER_PAPER_H

#include "shower/chains.h"

/* From the workspace's walkers, with block->weight holding Z. */
SAT_CHECKED bool sat_paper_forward(const ShowerTables *shower, Workspace *workspace, Block *block,
                                   SatError *error);
/* Backward, the paper samples as the guided scheme does, so only the weights are its own. */
void sat_paper_backward_weights(const ShowerTables *shower, Block *block);

#endif
