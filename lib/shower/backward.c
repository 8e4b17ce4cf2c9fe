#include "shower/backward.h"

#include "physics/equations.h"

float sat_csrg_floor(const ShowerTables *shower, double saturation_scale)
{
    const CsrgOptions *csrg = &shower->grid->csrg;
    return matches_by_virtuality(&shower->options) && saturation_scale > csrg->q0
               ? (float)csrg_time(csrg, saturation_scale)
               : 0;
}

static void enter_glr_stage(Workspace *workspace, const Block *block)
{
    for (int i = 0; i < block->count; i++) {
        Walker *walker = &workspace->walkers[i];
        const CsrgEnding at_floor = walker->floor > 0 ? ENDED_AT_QS : ENDED_AT_Q0;
        workspace->endings[i] = (uint8_t)(walker->hit_virtuality ? ENDED_BY_VIRTUALITY : at_floor);
        walker->time = walker->eta;
        walker->floor = 0;
        walker->layer = cascade_layer(block, i);
        walker->idle = walker->eta <= 0;
    }
}

bool sat_shower_backward(const ShowerTables *shower, Workspace *workspace, uint32_t attempt,
                         Block *block, SatError *error)
{
    for (int i = 0; i < block->count; i++) {
        block->kx[i] = workspace->walkers[i].kx;
        block->ky[i] = workspace->walkers[i].ky;
    }
    if (!sat_shower_stage(shower, workspace, SAT_STAGE_CSRG, attempt, block, error))
        return false;
    sat_place_in_nucleus(shower, workspace, block);
    enter_glr_stage(workspace, block);
    if (!sat_shower_stage(shower, workspace, SAT_STAGE_GLR, attempt, block, error))
        return false;
    const float lowest_eta = lowest_physical_eta(shower->grid);
    for (int i = 0; i < block->count; i++)
        block->flags[i] = workspace->walkers[i].time < lowest_eta ? FLAG_X_ABOVE_ONE : 0;
    return sat_shower_assemble(shower, workspace, block, error);
}
