#include "numerics/alias.h"

enum { NONE = -1 };

void sat_alias_build(int32_t *counts, int bits, int32_t *table)
{
    const int cells = 1 << bits;
    const int32_t share = ALIAS_TOTAL >> bits;
    int small[1 << MAX_ALIAS_BITS], large[1 << MAX_ALIAS_BITS], smalls = 0, larges = 0;
    for (int cell = 0; cell < cells; cell++) {
        table[cell] = cell;
        small[smalls] = large[larges] = cell;
        smalls += counts[cell] < share;
        larges += counts[cell] >= share;
    }
    /* A giver that has fallen below its share is the next to take. */
    for (int taker = smalls > 0 ? small[--smalls] : NONE; taker != NONE && larges > 0;) {
        const int giver = large[--larges];
        int32_t left = counts[giver];
        while (taker != NONE && left >= share) {
            table[taker] = counts[taker] << bits | giver;
            left -= share - counts[taker];
            taker = left < share ? giver : smalls > 0 ? small[--smalls] : NONE;
        }
        counts[giver] = left;
    }
}
