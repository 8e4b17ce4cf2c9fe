/* Whole cascades: a start, one or two stages, flags and the event weight. */
#ifndef SAT_SHOWER_SHOWER_H
#define SAT_SHOWER_SHOWER_H

#include "shower/closure.h"
#include "shower/loop.h"
#include "shower/start.h"
#include "shower/tally.h"

enum { MAX_LAYERS = 24 };

/* What the paper's scheme needs of one stage. */
typedef struct {
    Sheet amplitude;
    Sheet rate; /* forward, the integral of Gamma; backward, R with a flat guide */
} PaperStage;

/* The tables, which all threads share. The arrays are indexed by SAT_STAGE_GLR and SAT_STAGE_CSRG.
 */
typedef struct {
    const SatGrid *grid;
    SatShowerOptions options;
    StartTable start;
    Stage stages[2];
    Closure closures[2];
    PaperStage paper[2];
    Axis etas; /* of the CS-RG stage's layers */
    double saturation_scale;
    Pool pool;
} Shower;

/* One thread's memory. A zeroed Workspace is ready. */
typedef struct {
    Walker walkers[BLOCK_CAPACITY];
    int offsets[BLOCK_CAPACITY + 1];
    uint8_t endings[BLOCK_CAPACITY]; /* backward, each walker's CsrgEnding */
    Buffer logs[2], source_log;
    Links links;
    ShowerTally tally;
} Workspace;

/* `options` must be settled. With `for_hard_events`, cascades may start at any eta and Q up to the
 * options' own. Call sat_shower_tables_free whether or not this succeeds. */
SAT_CHECKED bool sat_shower_tables_init(Shower *shower, const SatGrid *grid,
                                        const SatShowerOptions *options, bool for_hard_events,
                                        SatError *error);
void sat_shower_tables_free(Shower *shower);
void sat_workspace_free(Workspace *workspace);

/* Fewer than a block holds, if the chains are long. */
int sat_shower_block_size(const Shower *shower);

/* Makes the cascades that block->first and block->count name. */
SAT_CHECKED bool sat_shower_block(const Shower *shower, Workspace *workspace, Block *block,
                                  SatError *error);

/* Showers backward from the workspace's walkers, which hold their hard end. Leaves block->weight
 * alone. `attempt` picks fresh random numbers for the same cascades. */
SAT_CHECKED bool sat_shower_backward(const Shower *shower, Workspace *workspace, uint32_t attempt,
                                     Block *block, SatError *error);
/* Where a backward CS-RG stage stops, given Q_s. */
float sat_csrg_floor(const Shower *shower, double saturation_scale);

/* For the directions and the schemes. */
SAT_CHECKED bool sat_shower_forward(const Shower *shower, Workspace *workspace, Block *block,
                                    SatError *error);
SAT_CHECKED bool sat_shower_stage(const Shower *shower, Workspace *workspace, SatStage kind,
                                  uint32_t attempt, Block *block, SatError *error);
/* Puts the logged emissions into the block, whose counts are set. */
SAT_CHECKED bool sat_shower_assemble(const Shower *shower, Workspace *workspace, Block *block,
                                     SatError *error);

static inline Guide start_guide(const SatShowerOptions *options)
{
    return options->scheme == SAT_SCHEME_GUIDED && !has_kt_window(options) ? GUIDE_BFKL
                                                                           : GUIDE_FLAT;
}

static inline bool runs_stage(const SatShowerOptions *options, SatStage kind)
{
    return options->stage == kind || options->stage == SAT_STAGE_JOINT;
}

/* Where x is 1, with a margin for the rounding of a stored eta. */
static inline float lowest_physical_eta(const SatGrid *grid)
{
    return (float)log(grid->glr.x0) + 1e-5f;
}

#endif
