/* The shower of satshower.h: one cascade at a time, out of a block that is made as needed. */
#include "event/kinematics.h"
#include "shower/shower.h"

#include <stdlib.h>

enum { BATCH = 256 };

struct SatShower {
    Header header;
    Shower tables;
    Workspace workspace;
    Block block;
    double nucleon_plus;
    SatLink links[MAX_LINKS];
};

SatShower *sat_shower_new(const SatGrid *grid, const SatShowerOptions *options, double beam_energy,
                          SatError *error)
{
    SatShower *shower = calloc(1, sizeof *shower);
    if (!shower) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    Header *header = &shower->header;
    /* Nothing here writes to the grid. */
    *header = (Header){.content = HOLDS_CASCADES, .grid = (SatGrid *)grid, .shower = *options};
    if (sat_shower_settle(grid, &header->shower, error) &&
        sat_check_has_momenta(&header->shower, error) &&
        sat_settle_beam_energy(header, &beam_energy, error) &&
        sat_shower_tables_init(&shower->tables, grid, &header->shower, false, error)) {
        shower->nucleon_plus = sat_nucleon_plus(beam_energy);
        return shower;
    }
    sat_shower_free(shower);
    return NULL;
}

bool sat_shower_cascade(SatShower *shower, uint64_t index, SatCascade *cascade, SatError *error)
{
    Block *block = &shower->block;
    if (index < block->first || index - block->first >= (uint64_t)block->count) {
        block->first = index;
        block->count = min_int(BATCH, sat_shower_block_size(&shower->tables));
        if (!sat_shower_block(&shower->tables, &shower->workspace, block, error)) {
            block->count = 0;
            return false;
        }
    }
    CascadeRef at = first_cascade(block);
    while (block->first + (uint64_t)at.event != index)
        at = next_cascade(at);
    *cascade = (SatCascade){.links = shower->links};
    if (is_event(at)) {
        cascade->weight = block->weight[at.event];
        cascade->link_count =
            (size_t)sat_cascade_links(&shower->header, shower->nucleon_plus, at, shower->links);
    }
    return true;
}

uint64_t sat_shower_overestimates_exceeded(const SatShower *shower)
{
    return shower->workspace.tally.loop.overestimates_exceeded;
}

void sat_shower_free(SatShower *shower)
{
    if (!shower)
        return;
    sat_shower_tables_free(&shower->tables);
    sat_workspace_free(&shower->workspace);
    sat_block_free(&shower->block);
    free(shower);
}
