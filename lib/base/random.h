/* Philox random numbers, addressed by (seed, cascade, purpose, draw) and so free of any state. */
#ifndef SAT_BASE_RANDOM_H
#define SAT_BASE_RANDOM_H

#include "base/simd.h"

#include <Random123/philox.h>
#include <stdint.h>

/* Each use has its own sequence. The attempts at one hard event add multiples of PURPOSE_COUNT. */
typedef enum {
    PURPOSE_START,
    PURPOSE_SOURCE,
    PURPOSE_SOURCE_EMISSION,
    PURPOSE_GLR,
    PURPOSE_CSRG,
    PURPOSE_HARD_EVENT,
    PURPOSE_CROSS_SECTION,
    PURPOSE_COLOUR,
    PURPOSE_COUNT,
} Purpose;

typedef philox4x32_ctr_t RandomWords;

ALWAYS_INLINE RandomWords random_words(uint64_t seed, uint64_t index, uint32_t purpose,
                                       uint32_t draw)
{
    const philox4x32_key_t key = {{(uint32_t)seed, (uint32_t)(seed >> 32)}};
    const philox4x32_ctr_t counter = {{(uint32_t)index, (uint32_t)(index >> 32), purpose, draw}};
    return philox4x32(counter, key);
}

/* The same for arrays. The four of `counter` are the index's low and high half, the purpose and
 * the draw. `count` is a multiple of RANDOM_BATCH. */
enum { RANDOM_BATCH = 16 };
typedef void RandomBatch(uint64_t seed, const uint32_t *const *counter, int count,
                         uint32_t *const *out);

/* One element of such arrays. */
ALWAYS_INLINE void random_lane(uint64_t seed, const uint32_t *const *counter, int i,
                               uint32_t *const *out)
{
    const RandomWords words = random_words(seed, (uint64_t)counter[1][i] << 32 | counter[0][i],
                                           counter[2][i], counter[3][i]);
    for (int w = 0; w < 4; w++)
        out[w][i] = words.v[w];
}

/* The fastest one that this CPU can run. */
RandomBatch *sat_random_batch(void);

/* Strictly between 0 and 1. */
ALWAYS_INLINE double uniform(uint32_t word)
{
    return (word + 0.5) * 0x1p-32;
}

/* In (0, 1], and fine-grained near 0. */
ALWAYS_INLINE float uniform_float(uint32_t word)
{
    return ((float)(int32_t)(word >> 1) + 0.5f) * 0x1p-31f;
}

/* Two numbers of 16 bits from one word. */
ALWAYS_INLINE float uniform_high_half(uint32_t word)
{
    return ((float)(int32_t)(word >> 16) + 0.5f) * 0x1p-16f;
}

ALWAYS_INLINE float uniform_low_half(uint32_t word)
{
    return uniform_high_half(word << 16);
}

/* Coarse, and independent of uniform_float of the same word to 2^-24. */
ALWAYS_INLINE float uniform_low_byte(uint32_t word)
{
    return ((float)(int32_t)(word & 0xff) + 0.5f) * 0x1p-8f;
}

#endif
