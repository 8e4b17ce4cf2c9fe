/* Whole cascades: a start, one or two stages, flags and the event weight. */
#ifndef SAT_SHOWER_SHOWER_H
#define SAT_SHOWER_SHOWER_H

#include "shower/chains.h"

/* Makes the cascades that block->first and block->count name. */
SAT_CHECKED bool sat_shower_block(const ShowerTables *shower, Workspace *workspace, Block *block,
                                  SatError *error);

#endif
