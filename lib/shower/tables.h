/* Everything that a shower works out before its first cascade. */
#ifndef SAT_SHOWER_TABLES_H
#define SAT_SHOWER_TABLES_H

#include "shower/closure.h"
#include "shower/options.h"
#include "shower/overlap.h"
#include "shower/start.h"

enum { MAX_ETA_LAYERS = 24 };

/* The tables, which all threads share. The arrays are indexed by SAT_STAGE_GLR and SAT_STAGE_CSRG.
 */
typedef struct {
    const SatGrid *grid;
    SatShowerOptions options;
    StartTable start;
    Stage stages[2];
    Closure closures[2];
    PaperStage paper[2];
    OverlapTables nucleus;                    /* its count is 0 without one */
    Axis etas;                                /* of the CS-RG stage's layers */
    double saturation_scales[MAX_ETA_LAYERS]; /* at those */
    Pool pool;
} ShowerTables;

/* `options` must be settled. With `for_hard_events`, cascades may start at any eta and Q up to the
 * options' own. Call sat_shower_tables_free whether or not this succeeds. */
SAT_CHECKED bool sat_shower_tables_init(ShowerTables *shower, const SatGrid *grid,
                                        const SatShowerOptions *options, bool for_hard_events,
                                        SatError *error);
void sat_shower_tables_free(ShowerTables *shower);

/* Fewer than a block holds, if the chains are long. */
int sat_shower_block_size(const ShowerTables *shower);

static inline Guide start_guide(const SatShowerOptions *options)
{
    return options->scheme == SAT_SCHEME_GUIDED && !has_kt_window(options) ? GUIDE_BFKL
                                                                           : GUIDE_FLAT;
}

/* Where x is 1, with a margin for the rounding of a stored eta. */
static inline float lowest_physical_eta(const SatGrid *grid)
{
    return (float)log(grid->glr.x0) + 1e-5f;
}

#endif
