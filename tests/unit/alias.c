/* An alias table gives each cell exactly its count of the 2^30 draws. */
#include "numerics/alias.h"
#include "check.h"

#include <gsl/gsl_rng.h>
#include <string.h>

enum { MAX_CELLS = 1 << MAX_ALIAS_BITS, TABLE_START = 3 };

static int pick(const int32_t *tables, int bits, int slot, int32_t height)
{
    const uint32_t draw = (uint32_t)height << bits | (uint32_t)slot;
    return alias_pick(tables, TABLE_START, bits, draw << (32 - ALIAS_TOTAL_BITS));
}

/* The draws of one slot give one cell up to some height and another above, so bisection counts
 * them all. */
static void check_exact(const int32_t *counts, int bits)
{
    int32_t used_up[MAX_CELLS], tables[TABLE_START + MAX_CELLS] = {0}, drawn[MAX_CELLS] = {0};
    const size_t size = sizeof *counts << bits;
    const int32_t heights = ALIAS_TOTAL >> bits;
    memcpy(used_up, counts, size);
    sat_alias_build(used_up, bits, tables + TABLE_START);
    for (int slot = 0; slot < 1 << bits; slot++) {
        const int lower = pick(tables, bits, slot, 0);
        int32_t last_lower = 0;
        for (int32_t stride = heights / 2; stride > 0; stride /= 2)
            last_lower += pick(tables, bits, slot, last_lower + stride) == lower ? stride : 0;
        drawn[lower] += last_lower + 1;
        drawn[pick(tables, bits, slot, heights - 1)] += heights - last_lower - 1;
    }
    CHECK(memcmp(drawn, counts, size) == 0);
}

static void even_counts(void)
{
    int32_t counts[MAX_CELLS];
    for (int bits = 1; bits <= MAX_ALIAS_BITS; bits++) {
        for (int cell = 0; cell < 1 << bits; cell++)
            counts[cell] = ALIAS_TOTAL >> bits;
        check_exact(counts, bits);
    }
}

static void one_cell_has_everything_or_all_but_one(void)
{
    for (int bits = 1; bits <= MAX_ALIAS_BITS; bits++) {
        check_exact((const int32_t[MAX_CELLS]){0, ALIAS_TOTAL}, bits);
        check_exact((const int32_t[MAX_CELLS]){ALIAS_TOTAL - 1, 1}, bits);
    }
}

static void random_counts_of_all_sizes(void)
{
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(random, 1);
    for (int trial = 0; trial < 10 * MAX_ALIAS_BITS; trial++) {
        const int bits = 1 + trial % MAX_ALIAS_BITS;
        int32_t counts[MAX_CELLS] = {0};
        for (int32_t left = ALIAS_TOTAL, part; left > 0; left -= part) {
            part = (int32_t)ceil(left * pow(gsl_rng_uniform_pos(random), 1 << bits));
            counts[gsl_rng_uniform_int(random, 1UL << bits)] += part;
        }
        check_exact(counts, bits);
    }
    gsl_rng_free(random);
}

int main(void)
{
    RUN(even_counts);
    RUN(one_cell_has_everything_or_all_but_one);
    RUN(random_counts_of_all_sizes);
    return finish_tests();
}
