#include "numerics/alias.h"

void sat_alias_build(int32_t *counts, int bits, int32_t *table)
{
    const int cells = 1 << bits;
    const int32_t share = ALIAS_TOTAL >> bits;
    int small[1 << MAX_ALIAS_BITS], large[1 << MAX_ALIAS_BITS], smalls = 0, larges = 0;
    for (int cell = 0; cell < cells; cell++) {
        table[cell] = cell;
        if (counts[cell] < share)
            small[smalls++] = cell;
        else
            large[larges++] = cell;
    }
    while (smalls > 0 && larges > 0) {
        const int taker = small[--smalls], giver = large[larges - 1];
        table[taker] = counts[taker] << bits | giver;
        counts[giver] -= share - counts[taker];
        if (counts[giver] < share)
            small[smalls++] = large[--larges];
    }
}
