#include "shower/forward.h"

/* The share of cascades that start from a parent at eta < 0, where `frozen` has such a source. */
static const float EARLY_SHARE = 0.4f;

static bool has_early_source(const ShowerTables *shower)
{
    return has_glr_stage(&shower->options) && shower->options.eta > 0 &&
           shower->grid->glr.constraint == SAT_CONSTRAINT_FROZEN;
}

/* Chooses each cascade's source, and puts its chance, and R for an early parent, in the weight. */
ALWAYS_INLINE void choose_sources_body(const ShowerTables *shower, Walker *walkers, Block *block,
                                       float *births)
{
    const Lookup hazard = shower->stages[SAT_STAGE_GLR].hazard;
    const uint64_t seed = shower->options.seed, first = block->first;
    const int count = block->count;
    float k2[BLOCK_CAPACITY], *weight = block->weight;
    int32_t idle[BLOCK_CAPACITY];
    for (int i = 0; i < count; i++)
        k2[i] = (float)(square(walkers[i].kx) + square(walkers[i].ky));
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const RandomWords words = random_words(seed, first + (uint64_t)i, PURPOSE_SOURCE, 0);
        const float rate = lookup_at(&hazard, k2[i], hazard.time.span) / hazard.time.span;
        idle[i] = uniform_float(words.v[0]) > EARLY_SHARE;
        const float early = (float)(1 - idle[i]);
        weight[i] *= early * (rate / EARLY_SHARE) + (1 - early) / (1 - EARLY_SHARE);
        births[i] = uniform_float(words.v[1]);
    }
    for (int i = 0; i < count; i++)
        walkers[i].idle = idle[i];
}

DISPATCHED(choose_sources,
           (const ShowerTables *shower, Walker *walkers, Block *block, float *births),
           (shower, walkers, block, births))

/* An early parent branches at once, and its daughter's birth is even within the delay. */
static bool branch_early_parents(const ShowerTables *shower, Workspace *workspace, Block *block,
                                 SatError *error)
{
    float births[BLOCK_CAPACITY];
    choose_sources(shower, workspace->walkers, block, births);
    const LoopRun run = {.stage = &shower->stages[SAT_STAGE_GLR],
                         .seed = shower->options.seed,
                         .purpose = PURPOSE_SOURCE_EMISSION,
                         .one_emission = true,
                         .walkers = workspace->walkers,
                         .walker_count = block->count,
                         .log = &workspace->source_log,
                         .counts = &workspace->tally.loop};
    if (!sat_run_stage(&run, error))
        return false;
    Emission *emissions = BUFFER_ITEMS(&workspace->source_log, Emission);
    const float lowest_eta = lowest_physical_eta(shower->grid);
    for (int e = 0; e < BUFFER_COUNT(&workspace->source_log, Emission); e++) {
        const int i = emissions[e].walker;
        const float delay = workspace->walkers[i].time;
        workspace->walkers[i].time = births[i] * delay;
        emissions[e].time = births[i] * delay - delay;
        block->weight[i] *= delay;
        block->flags[i] = emissions[e].time < lowest_eta ? FLAG_X_ABOVE_ONE : 0;
    }
    return true;
}

/* The weight has 1/g of the link that the stage ends with, in place of the one it began with. */
static bool run_glr_stage(const ShowerTables *shower, Workspace *workspace, Block *block,
                          SatError *error)
{
    Walker *walkers = workspace->walkers;
    for (int i = 0; i < block->count; i++) {
        block->weight[i] = (float)shower->start.total;
        block->flags[i] = 0;
    }
    if (has_early_source(shower) && !branch_early_parents(shower, workspace, block, error))
        return false;
    for (int i = 0; i < block->count; i++) {
        walkers[i].idle = false;
        walkers[i].floor = -1;
    }
    if (!sat_shower_stage(shower, workspace, SAT_STAGE_GLR, 0, block, error))
        return false;
    const Emission *sources = BUFFER_ITEMS(&workspace->source_log, const Emission);
    for (int e = 0; e < BUFFER_COUNT(&workspace->source_log, Emission); e++)
        block->glr_count[sources[e].walker]++;
    for (int i = 0; i < block->count; i++) {
        block->weight[i] *= (float)sqrt(square(walkers[i].kx) + square(walkers[i].ky));
        walkers[i].idle = walkers[i].time > (float)shower->options.eta;
        block->flags[i] |= walkers[i].idle ? FLAG_IN_GAP : 0;
        walkers[i].time = 0;
    }
    return true;
}

/* exp of the integral of R - Gamma, while links are alive. */
static bool apply_exponents(const ShowerTables *shower, Links *links, Block *block, SatError *error)
{
    sat_links_begin(links, block);
    for (int s = 0; s < COUNT_OF(FROM_HARD_END); s++) {
        if (!runs_stage(&shower->options, FROM_HARD_END[s]))
            continue;
        if (!sat_links_expand(links, &shower->closures[FROM_HARD_END[s]], block, error))
            return false;
        for (int i = 0; i < block->count; i++)
            block->weight[i] *= fast_exp(links->total_exponent[i]);
    }
    return true;
}

bool sat_shower_forward(const ShowerTables *shower, Workspace *workspace, Block *block,
                        SatError *error)
{
    if (!run_glr_stage(shower, workspace, block, error) ||
        !sat_shower_stage(shower, workspace, SAT_STAGE_CSRG, 0, block, error))
        return false;
    for (int i = 0; i < block->count; i++) {
        block->kx[i] = workspace->walkers[i].kx;
        block->ky[i] = workspace->walkers[i].ky;
    }
    return sat_shower_assemble(shower, workspace, block, error) &&
           apply_exponents(shower, &workspace->links, block, error);
}
