#include "event/hard_event.h"

#include <math.h>

HardEvent sat_block_hard_event(const Block *block, int event)
{
    return (HardEvent){.q2 = block->hard_reals[HARD_Q2][event],
                       .y = block->hard_reals[HARD_Y][event],
                       .azimuth = block->hard_reals[HARD_AZIMUTH][event],
                       .z = block->hard_reals[HARD_Z][event],
                       .px = block->hard_reals[HARD_PX][event],
                       .py = block->hard_reals[HARD_PY][event],
                       .x = block->hard_reals[HARD_X][event],
                       .scale = block->hard_reals[HARD_SCALE][event],
                       .flavour = block->hard_tags[TAG_FLAVOUR][event],
                       .longitudinal = block->hard_tags[TAG_LONGITUDINAL][event]};
}

void sat_block_set_hard_event(Block *block, int event, const HardEvent *hard)
{
    const double values[HARD_REALS] = {hard->q2, hard->y,  hard->azimuth, hard->z,
                                       hard->px, hard->py, hard->x,       hard->scale};
    for (int column = 0; column < HARD_REALS; column++)
        block->hard_reals[column][event] = values[column];
    block->hard_tags[TAG_FLAVOUR][event] = (uint8_t)hard->flavour;
    block->hard_tags[TAG_LONGITUDINAL][event] = hard->longitudinal;
}

bool sat_hard_events_are_sound(const Block *block, SatError *error)
{
    for (int i = 0; i < block->count; i++) {
        const HardEvent hard = sat_block_hard_event(block, i);
        if (!(hard.flavour >= 1 && hard.flavour <= FLAVOUR_COUNT && hard.q2 > 0 && hard.y > 0 &&
              hard.y < 1 && hard.z > 0 && hard.z < 1 && hard.x > 0 && hard.x <= 1 &&
              hard.scale > 0 &&
              isfinite(hard.q2 + hard.azimuth + hard.px + hard.py + hard.scale + block->kx[i] +
                       block->ky[i])))
            return FAIL_DAMAGED(error, "is damaged: a hard event is not physical");
    }
    return true;
}
