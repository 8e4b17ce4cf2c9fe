#include "shower/chains.h"

void sat_workspace_free(Workspace *workspace)
{
    sat_buffer_free(&workspace->logs[SAT_STAGE_GLR]);
    sat_buffer_free(&workspace->logs[SAT_STAGE_CSRG]);
    sat_buffer_free(&workspace->source_log);
    sat_buffer_free(&workspace->links.storage);
}

void sat_place_in_nucleus(const ShowerTables *shower, const Workspace *workspace, Block *block)
{
    for (int i = 0; shower->nucleus.count > 0 && i < block->count; i++) {
        const NuclearPlace place =
            sat_draw_place(&shower->nucleus, shower->options.seed, &workspace->walkers[i]);
        block->overlap[i] = (uint8_t)place.overlap;
        block->impact_parameter[i] = place.impact_parameter;
    }
}

bool sat_shower_stage(const ShowerTables *shower, Workspace *workspace, SatStage kind,
                      uint32_t attempt, Block *block, SatError *error)
{
    const bool runs = runs_stage(&shower->options, kind), glr = kind == SAT_STAGE_GLR;
    const LoopRun run = {.stage = &shower->stages[kind],
                         .seed = shower->options.seed,
                         .purpose = attempt * PURPOSE_COUNT + (glr ? PURPOSE_GLR : PURPOSE_CSRG),
                         .walkers = workspace->walkers,
                         .walker_count = block->count,
                         .log = &workspace->logs[kind],
                         .counts = &workspace->tally.loop};
    if (runs && !sat_run_stage(&run, error))
        return false;
    uint16_t *counts = glr ? block->glr_count : block->csrg_count;
    for (int i = 0; i < block->count; i++)
        counts[i] = runs ? (uint16_t)workspace->walkers[i].emissions : 0;
    return true;
}

/* Step s of walker w goes to origin[w] + s * stride. */
static void scatter(const Buffer *log, const int *origin, int stride, Block *block)
{
    const Emission *emissions = BUFFER_ITEMS(log, const Emission);
    float *lx = block->lx, *ly = block->ly, *time = block->time;
    const int count = BUFFER_COUNT(log, Emission);
    for (int i = 0; i < count; i++) {
        const int place = origin[emissions[i].walker] + emissions[i].step * stride;
        lx[place] = emissions[i].lx;
        ly[place] = emissions[i].ly;
        time[place] = emissions[i].time;
    }
}

bool sat_shower_assemble(const ShowerTables *shower, Workspace *workspace, Block *block,
                         SatError *error)
{
    int *origin = workspace->offsets, total = 0;
    const bool backward = shower->options.direction == SAT_BACKWARD;
    for (int i = 0; i < block->count; i++) {
        origin[i] = backward ? total : total + block->csrg_count[i] - 1;
        total += chain_length(block, i);
    }
    if (!sat_block_resize(block, (size_t)total, error))
        return false;
    scatter(&workspace->logs[SAT_STAGE_CSRG], origin, backward ? 1 : -1, block);
    for (int i = 0; i < block->count; i++)
        origin[i] += backward ? block->csrg_count[i] : block->glr_count[i];
    scatter(&workspace->source_log, origin, 0, block);
    const Emission *sources = BUFFER_ITEMS(&workspace->source_log, const Emission);
    for (int i = 0; i < BUFFER_COUNT(&workspace->source_log, Emission); i++)
        origin[sources[i].walker]--;
    scatter(&workspace->logs[SAT_STAGE_GLR], origin, backward ? 1 : -1, block);
    return true;
}
