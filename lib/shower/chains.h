/* What both directions share: running a stage, and sorting its emissions into chains. A chain is
 * a cascade's t-channel gluons, its "links", from the nucleus to the hard end. */
#ifndef SAT_SHOWER_CHAINS_H
#define SAT_SHOWER_CHAINS_H

#include "shower/tables.h"
#include "shower/tally.h"

/* One thread's memory. A zeroed Workspace is ready. */
typedef struct {
    Walker walkers[BLOCK_CAPACITY];
    int offsets[BLOCK_CAPACITY + 1];
    uint8_t endings[BLOCK_CAPACITY]; /* backward, each walker's CsrgEnding */
    Buffer logs[2], source_log;
    Links links;
    ShowerTally tally;
} Workspace;

void sat_workspace_free(Workspace *workspace);

/* In a nucleus, gives each walker its overlap and impact parameter, from its k and its eta. */
void sat_place_in_nucleus(const ShowerTables *shower, const Workspace *workspace, Block *block);
SAT_CHECKED bool sat_shower_stage(const ShowerTables *shower, Workspace *workspace, SatStage kind,
                                  uint32_t attempt, Block *block, SatError *error);
/* Puts the logged emissions into the block, whose counts are set. */
SAT_CHECKED bool sat_shower_assemble(const ShowerTables *shower, Workspace *workspace, Block *block,
                                     SatError *error);

#endif
