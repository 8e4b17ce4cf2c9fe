/* Walker's alias method, in whole numbers, so that the chance of each cell is known exactly. */
#ifndef SAT_NUMERICS_ALIAS_H
#define SAT_NUMERICS_ALIAS_H

#include "base/simd.h"

#include <stdint.h>

enum { ALIAS_TOTAL_BITS = 30, ALIAS_TOTAL = 1 << ALIAS_TOTAL_BITS, MAX_ALIAS_BITS = 12 };

/* `counts` has 2^bits cells, sums to ALIAS_TOTAL, and is used up. */
void sat_alias_build(int32_t *counts, int bits, int32_t *table);

/* From the table that starts at tables[start]. */
ALWAYS_INLINE int alias_pick(const int32_t *tables, int start, int bits, uint32_t word)
{
    const int32_t draw = (int32_t)(word >> (32 - ALIAS_TOTAL_BITS)), mask = (1 << bits) - 1;
    const int32_t slot = draw & mask, entry = tables[start + slot];
    const int32_t other = entry & mask;
    return other + ((slot - other) & -(draw >> bits < entry >> bits));
}

#endif
