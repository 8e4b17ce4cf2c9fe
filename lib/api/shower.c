/* The showers of satshower.h: one cascade at a time, out of a block that is made as needed. */
#include "shower/shower.h"
#include "api/errors.h"
#include "event/kinematics.h"
#include "grid/gluon.h"
#include "shower/hard_end.h"

#include <stdlib.h>

enum { BATCH = 256, MAX_ATTEMPTS = 1000 };

/* One way to make cascades. */
typedef struct {
    Header header;
    ShowerTables tables;
    Block block;
} CascadeMaker;

struct SatShower {
    CascadeMaker drawn, given; /* by where the hard end comes from */
    bool given_is_ready;
    Workspace workspace;
    double nucleon_plus;
    SatLink links[MAX_LINKS];
};

static bool start(SatShower *shower, const SatGrid *grid, const SatShowerOptions *options,
                  double beam_energy, SatError *error)
{
    /* Nothing here writes to the grid. */
    const Header header = {.content = HOLDS_CASCADES, .grid = (SatGrid *)grid, .shower = *options};
    shower->drawn.header = shower->given.header = header;
    shower->given.header.content = HOLDS_WHOLE_EVENTS;
    SatShowerOptions *settled = &shower->drawn.header.shower;
    if (!sat_shower_settle(grid, settled, error) || !sat_check_has_momenta(settled, error) ||
        !sat_settle_beam_energy(NULL, &beam_energy, error))
        return false;
    shower->nucleon_plus = sat_nucleon_plus(beam_energy);
    return sat_shower_tables_init(&shower->drawn.tables, grid, settled, false, error);
}

SatShower *sat_shower_new(const SatGrid *grid, const SatShowerOptions *options, double beam_energy,
                          SatError *error)
{
    error = MAY_BE_NULL(error);
    SatShower *shower = calloc(1, sizeof *shower);
    if (shower ? start(shower, grid, options, beam_energy, error) : FAIL_MEMORY(error))
        return shower;
    sat_shower_free(shower);
    return NULL;
}

static SatCascade cascade_at(SatShower *shower, const CascadeMaker *maker, CascadeRef at)
{
    SatCascade cascade = {.links = shower->links};
    if (is_event(at)) {
        cascade.overlap = at.block->overlap[at.event];
        cascade.impact_parameter = at.block->impact_parameter[at.event];
        cascade.weight = at.block->weight[at.event];
        cascade.link_count =
            (size_t)sat_cascade_links(&maker->header, shower->nucleon_plus, at, shower->links);
    }
    return cascade;
}

bool sat_shower_cascade(SatShower *shower, uint64_t index, SatCascade *cascade, SatError *error)
{
    Block *block = &shower->drawn.block;
    if (index < block->first || index - block->first >= (uint64_t)block->count) {
        error = MAY_BE_NULL(error);
        block->first = index;
        block->count = min_int(BATCH, sat_shower_block_size(&shower->drawn.tables));
        if (!sat_shower_block(&shower->drawn.tables, &shower->workspace, block, error)) {
            block->count = 0;
            return false;
        }
    }
    CascadeRef at = first_cascade(block);
    while (block->first + (uint64_t)at.event != index)
        at = next_cascade(at);
    *cascade = cascade_at(shower, &shower->drawn, at);
    return true;
}

static bool prepare_given(SatShower *shower, SatError *error)
{
    CascadeMaker *given = &shower->given;
    if (shower->given_is_ready)
        return true;
    if (given->header.shower.direction != SAT_BACKWARD)
        return FAIL(error, "only a backward shower starts from a given hard end");
    sat_shower_tables_free(&given->tables);
    return shower->given_is_ready = sat_hard_end_tables_init(&given->tables, given->header.grid,
                                                             &given->header.shower, error);
}

static bool check_end(const ShowerTables *tables, HardEnd end, SatError *error)
{
    static const double ROUNDING = 1e-9;
    const SatShowerOptions *largest = &tables->options;
    if (!sat_grid_covers_gluon(tables->grid, end.x, sqrt(square(end.kx) + square(end.ky)),
                               end.scale, error))
        return false;
    return (log(tables->grid->glr.x0 / end.x) <= largest->eta + ROUNDING &&
            (!has_csrg_stage(largest) || end.scale <= largest->q * (1 + ROUNDING))) ||
           FAIL_AS(
               error, SAT_ERROR_OFF_GRID,
               "x = %g and the scale %g are beyond the shower's eta = %g and q = %g; raise those",
               end.x, end.scale, largest->eta, largest->q);
}

/* A cascade that would need more than the nucleon's momentum is drawn again. */
static bool shower_from(SatShower *shower, uint64_t index, HardEnd end, SatCascade *cascade,
                        SatError *error)
{
    CascadeMaker *given = &shower->given;
    Block *block = &given->block;
    block->count = 1;
    block->weight[0] = 1;
    block->hard_reals[COLUMN_GLUON_X][0] = end.x;
    block->hard_reals[COLUMN_SCALE][0] = end.scale;
    for (uint32_t attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        shower->workspace.walkers[0] = sat_hard_end_walker(&given->tables, end, index, attempt);
        shower->workspace.walkers[0].overlap = attempt > 0 ? block->overlap[0] : 0;
        if (!sat_shower_backward(&given->tables, &shower->workspace, attempt, block, error))
            return false;
        *cascade = cascade_at(shower, given, first_cascade(block));
        if (cascade->link_count > 0 && cascade->links[0].x <= 1)
            return true;
    }
    return FAIL(error,
                "no cascade from x = %g and k = %g fits into the nucleon; leave that event out",
                end.x, hypot(end.kx, end.ky));
}

bool sat_shower_cascade_from(SatShower *shower, uint64_t index, double x, double kx, double ky,
                             double scale, SatCascade *cascade, SatError *error)
{
    error = MAY_BE_NULL(error);
    const HardEnd end = {x, kx, ky, scale};
    return prepare_given(shower, error) && check_end(&shower->given.tables, end, error) &&
           shower_from(shower, index, end, cascade, error);
}

uint64_t sat_shower_overestimates_exceeded(const SatShower *shower)
{
    return shower->workspace.tally.loop.bias.overestimates_exceeded;
}

uint64_t sat_shower_branchings_abandoned(const SatShower *shower)
{
    return shower->workspace.tally.loop.bias.abandoned;
}

static void free_maker(CascadeMaker *maker)
{
    sat_shower_tables_free(&maker->tables);
    sat_block_free(&maker->block);
}

void sat_shower_free(SatShower *shower)
{
    if (!shower)
        return;
    free_maker(&shower->drawn);
    free_maker(&shower->given);
    sat_workspace_free(&shower->workspace);
    free(shower);
}
