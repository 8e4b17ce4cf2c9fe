#include "shower/tables.h"

#include "base/random.h"
#include "physics/equations.h"

enum { MIN_BLOCK_SIZE = 16 };

/* N is taken as linear in eta between layers, which is good to about 1e-3 at this distance. */
static const double LAYER_DISTANCE = 0.2;

static bool lay_etas(ShowerTables *shower, bool for_hard_events, SatError *error)
{
    const double top = shower->options.eta;
    const int count =
        for_hard_events ? (int)clamp(ceil(top / LAYER_DISTANCE) + 1, 2, MAX_ETA_LAYERS) : 1;
    shower->etas = (Axis){count, POOL_NEW(&shower->pool, double, count)};
    if (!sat_pool_ok(&shower->pool, error))
        return false;
    for (int i = 0; i < count; i++) {
        shower->etas.nodes[i] = count > 1 ? top * i / (count - 1) : top;
        shower->saturation_scales[i] = sat_saturation_scale(shower->grid, shower->etas.nodes[i], 0);
    }
    return true;
}

static bool tabulate_start(ShowerTables *shower, SatError *error)
{
    const SatShowerOptions *options = &shower->options;
    const SatRange limits = grid_limits(shower->grid);
    Spectrum spectrum;
    if (options->direction == SAT_BACKWARD)
        sat_grid_spectrum(shower->grid, options->eta, options->q, &spectrum);
    else
        sat_spectrum_at_coherence(shower->grid, has_glr_stage(options) ? 0 : options->eta,
                                  sat_coherence_at(&shower->grid->glr, options->eta), 0, &spectrum);
    const SatRange window = {clamp(options->kt.low, limits.low, limits.high),
                             clamp(options->kt.high, limits.low, limits.high)};
    return sat_start_table(&shower->start, &spectrum, start_guide(options),
                           has_kt_window(options) ? window : limits, error);
}

static bool tabulate_stage(ShowerTables *shower, SatStage kind, SatError *error)
{
    const SatShowerOptions *options = &shower->options;
    const bool paper = options->scheme == SAT_SCHEME_PAPER,
               forward = options->direction == SAT_FORWARD;
    const Axis etas = {kind == SAT_STAGE_CSRG ? shower->etas.count : 1, shower->etas.nodes};
    if (!(paper && forward) && !sat_stage_init(&shower->stages[kind], shower->grid, options, kind,
                                               &etas, &shower->pool, error))
        return false;
    if (paper)
        return sat_paper_stage_init(&shower->paper[kind], shower->grid, options, kind,
                                    &shower->pool, error);
    return !forward || sat_closure_init(&shower->closures[kind], shower->grid, options, kind,
                                        &shower->pool, error);
}

bool sat_shower_tables_init(ShowerTables *shower, const SatGrid *grid,
                            const SatShowerOptions *options, bool for_hard_events, SatError *error)
{
    *shower = (ShowerTables){.grid = grid, .options = *options};
    /* Users add up windows in k, so each has numbers of its own. */
    if (has_kt_window(options))
        shower->options.seed = mixed_seed(mixed_seed(options->seed, key_of(options->kt.low)),
                                          key_of(options->kt.high));
    return lay_etas(shower, for_hard_events, error) &&
           (!grid_is_nuclear(grid) ||
            sat_overlap_tables_init(&shower->nucleus, grid, options, &shower->pool, error)) &&
           (for_hard_events || tabulate_start(shower, error)) &&
           (!has_glr_stage(options) || tabulate_stage(shower, SAT_STAGE_GLR, error)) &&
           (!has_csrg_stage(options) || tabulate_stage(shower, SAT_STAGE_CSRG, error));
}

void sat_shower_tables_free(ShowerTables *shower)
{
    sat_pool_free(&shower->pool);
}

int sat_shower_block_size(const ShowerTables *shower)
{
    const SatGrid *grid = shower->grid;
    const SatShowerOptions *options = &shower->options;
    double length = 2 * glr_largest_alphabar(&grid->glr, 0) * options->eta;
    if (has_csrg_stage(options))
        length += csrg_alphabar(&grid->csrg, grid->csrg.q0) * csrg_time(&grid->csrg, options->q);
    length *= log(grid->glr.uv_cutoff / grid->glr.cutoff); /* more than any mean chain */
    return (int)clamp(MAX_BLOCK_EMISSIONS / (8 * length + 1), MIN_BLOCK_SIZE, BLOCK_CAPACITY);
}
