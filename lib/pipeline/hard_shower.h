/* Showers each hard event backward from its own x, k and scale, until a cascade fits the energy. */
#ifndef SAT_PIPELINE_HARD_SHOWER_H
#define SAT_PIPELINE_HARD_SHOWER_H

#include "pipeline/checks.h"
#include "shower/hard_end.h"

typedef struct {
    const Header *header;
    ShowerTables tables;
    const ProcessOptions *hard;
    double nucleon_plus;
} HardShower;

/* One thread's memory. A zeroed one is ready. */
typedef struct {
    Workspace shower;
    Block trial;
    int pending[BLOCK_CAPACITY];    /* the events that the trial's cascades belong to */
    int kept_start[BLOCK_CAPACITY]; /* where each event's emissions are in `kept` */
    Buffer kept;
    SatLink links[MAX_LINKS];
} HardWorkspace;

/* Settles header->shower, whose hard end comes from the events. Call sat_shower_tables_free on the
 * tables whether or not this succeeds. */
SAT_CHECKED bool sat_hard_shower_init(HardShower *shower, Header *header,
                                      const ProcessOptions *hard, SatError *error);
/* Adds cascades to a block of hard events. */
SAT_CHECKED bool sat_hard_shower_block(const HardShower *shower, HardWorkspace *workspace,
                                       Block *block, SatError *error);
void sat_hard_workspace_free(HardWorkspace *workspace);

#endif
