/* Backward: the CS-RG stage, then the GLR stage from the x that it reached. No weight arises. */
#ifndef SAT_SHOWER_BACKWARD_H
#define SAT_SHOWER_BACKWARD_H

#include "shower/chains.h"

/* Showers backward from the workspace's walkers, which hold their hard end. Leaves block->weight
 * alone. `attempt` picks fresh random numbers for the same cascades. */
SAT_CHECKED bool sat_shower_backward(const ShowerTables *shower, Workspace *workspace,
                                     uint32_t attempt, Block *block, SatError *error);
/* Where a backward CS-RG stage stops, given Q_s. */
float sat_csrg_floor(const ShowerTables *shower, double saturation_scale);

#endif
