/* Philox random numbers, addressed by (seed, cascade, purpose, draw) and so free of any state. */
#ifndef SAT_BASE_RANDOM_H
#define SAT_BASE_RANDOM_H

#include "base/simd.h"

#include <stdint.h>
#include <string.h>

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

typedef struct {
    uint32_t v[4];
} RandomWords;

/* Philox4x32-10 of Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3"
 * (SC11). Each round multiplies two words, and steps the two halves of the key. */
enum { PHILOX_ROUNDS = 10 };
#define PHILOX_FIRST_FACTOR 0xd2511f53u
#define PHILOX_SECOND_FACTOR 0xcd9e8d57u

ALWAYS_INLINE uint32_t philox_first_key(uint64_t seed, uint32_t round)
{
    return (uint32_t)seed + round * 0x9e3779b9u;
}

ALWAYS_INLINE uint32_t philox_second_key(uint64_t seed, uint32_t round)
{
    return (uint32_t)(seed >> 32) + round * 0xbb67ae85u;
}

ALWAYS_INLINE RandomWords random_words(uint64_t seed, uint64_t index, uint32_t purpose,
                                       uint32_t draw)
{
    RandomWords w = {{(uint32_t)index, (uint32_t)(index >> 32), purpose, draw}};
#pragma GCC unroll 10
    for (uint32_t round = 0; round < PHILOX_ROUNDS; round++) {
        const uint64_t first = (uint64_t)w.v[0] * PHILOX_FIRST_FACTOR;
        const uint64_t second = (uint64_t)w.v[2] * PHILOX_SECOND_FACTOR;
        w = (RandomWords){
            {(uint32_t)(second >> 32) ^ w.v[1] ^ philox_first_key(seed, round), (uint32_t)second,
             (uint32_t)(first >> 32) ^ w.v[3] ^ philox_second_key(seed, round), (uint32_t)first}};
    }
    return w;
}

/* One event's own random numbers, as many as are needed. */
typedef struct {
    uint64_t seed, index;
    uint32_t purpose, draw;
} Draws;

static inline RandomWords next_words(Draws *draws)
{
    return random_words(draws->seed, draws->index, draws->purpose, draws->draw++);
}

/* The seed of a run that must share no numbers with those that have another `key`. */
ALWAYS_INLINE uint64_t mixed_seed(uint64_t seed, uint64_t key)
{
    const RandomWords words = random_words(seed, key, PURPOSE_SOURCE, 1);
    return (uint64_t)words.v[0] << 32 | words.v[1];
}

/* Tells one number from another, for use as a key. */
static inline uint64_t key_of(double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

/* random_words for arrays. The four of `counter` are the index's low and high half, the purpose and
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
