/* Forward in the guided scheme: the GLR stage up to eta, then the CS-RG stage up to Q. */
#ifndef SAT_SHOWER_FORWARD_H
#define SAT_SHOWER_FORWARD_H

#include "shower/chains.h"

/* From the workspace's walkers, which hold their start. */
SAT_CHECKED bool sat_shower_forward(const ShowerTables *shower, Workspace *workspace, Block *block,
                                    SatError *error);

#endif
