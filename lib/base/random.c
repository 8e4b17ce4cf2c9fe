#include "base/random.h"

#ifdef __x86_64__
#include <immintrin.h>

enum { CHAINS = 4, PER_VECTOR = 8 };

/* Philox4x32-10 with each word in the low half of a 64-bit lane, where one instruction gives both
 * halves of a product. The compiler's own vector code spent a quarter of the shower loop here. */
TARGET_AVX2 static void philox_rounds(__m256i words[CHAINS][4], uint64_t seed)
{
    const __m256i first_factor = _mm256_set1_epi64x(PHILOX_FIRST_FACTOR);
    const __m256i second_factor = _mm256_set1_epi64x(PHILOX_SECOND_FACTOR);
    for (uint32_t round = 0; round < PHILOX_ROUNDS; round++) {
        const __m256i first_key = _mm256_set1_epi64x(philox_first_key(seed, round));
        const __m256i second_key = _mm256_set1_epi64x(philox_second_key(seed, round));
#pragma GCC unroll 4
        for (int chain = 0; chain < CHAINS; chain++) {
            __m256i *w = words[chain];
            const __m256i first = _mm256_mul_epu32(w[0], first_factor);
            const __m256i second = _mm256_mul_epu32(w[2], second_factor);
            w[0] = _mm256_srli_epi64(second, 32) ^ (w[1] ^ first_key);
            w[2] = _mm256_srli_epi64(first, 32) ^ (w[3] ^ second_key);
            w[1] = second;
            w[3] = first;
        }
    }
}

/* Even lanes make one chain, and odd lanes another. */
TARGET_AVX2 static void batch_avx2(uint64_t seed, const uint32_t *const *counter, int count,
                                   uint32_t *const *out)
{
    for (int start = 0; start < count; start += RANDOM_BATCH) {
        __m256i words[CHAINS][4];
        for (int chain = 0; chain < CHAINS; chain += 2)
            for (int w = 0; w < 4; w++) {
                words[chain][w] = _mm256_loadu_si256(
                    (const __m256i *)(counter[w] + start + chain / 2 * PER_VECTOR));
                words[chain + 1][w] = _mm256_srli_epi64(words[chain][w], 32);
            }
        philox_rounds(words, seed);
        for (int chain = 0; chain < CHAINS; chain += 2)
            for (int w = 0; w < 4; w++)
                _mm256_storeu_si256((__m256i *)(out[w] + start + chain / 2 * PER_VECTOR),
                                    _mm256_blend_epi32(words[chain][w],
                                                       _mm256_slli_epi64(words[chain + 1][w], 32),
                                                       0xaa));
    }
}

/* The same with twice the width: `chains` is 2 for one batch, or 4 for two. */
TARGET_AVX512 ALWAYS_INLINE void philox_avx512(uint64_t seed, const uint32_t *const *counter,
                                               int start, int chains, uint32_t *const *out)
{
    const __mmask16 odd_lanes = 0xaaaa;
    const __m512i first_factor = _mm512_set1_epi64(PHILOX_FIRST_FACTOR);
    const __m512i second_factor = _mm512_set1_epi64(PHILOX_SECOND_FACTOR);
    __m512i words[CHAINS][4];
    for (int chain = 0; chain < chains; chain += 2)
        for (int w = 0; w < 4; w++) {
            words[chain][w] = _mm512_loadu_si512(counter[w] + start + chain / 2 * RANDOM_BATCH);
            words[chain + 1][w] = _mm512_srli_epi64(words[chain][w], 32);
        }
    for (uint32_t round = 0; round < PHILOX_ROUNDS; round++) {
        const __m512i first_key = _mm512_set1_epi64(philox_first_key(seed, round));
        const __m512i second_key = _mm512_set1_epi64(philox_second_key(seed, round));
#pragma GCC unroll 4
        for (int chain = 0; chain < chains; chain++) {
            __m512i *w = words[chain];
            const __m512i first = _mm512_mul_epu32(w[0], first_factor);
            const __m512i second = _mm512_mul_epu32(w[2], second_factor);
            w[0] = _mm512_srli_epi64(second, 32) ^ w[1] ^ first_key;
            w[2] = _mm512_srli_epi64(first, 32) ^ w[3] ^ second_key;
            w[1] = second;
            w[3] = first;
        }
    }
    for (int chain = 0; chain < chains; chain += 2)
        for (int w = 0; w < 4; w++)
            _mm512_storeu_si512(
                out[w] + start + chain / 2 * RANDOM_BATCH,
                _mm512_mask_blend_epi32(odd_lanes, words[chain][w],
                                        _mm512_slli_epi64(words[chain + 1][w], 32)));
}

TARGET_AVX512 static void batch_avx512(uint64_t seed, const uint32_t *const *counter, int count,
                                       uint32_t *const *out)
{
    int start = 0;
    for (; start + 2 * RANDOM_BATCH <= count; start += 2 * RANDOM_BATCH)
        philox_avx512(seed, counter, start, CHAINS, out);
    if (start < count)
        philox_avx512(seed, counter, start, CHAINS / 2, out);
}
#endif

static void batch_portable(uint64_t seed, const uint32_t *const *counter, int count,
                           uint32_t *const *out)
{
    SIMD_LOOP
    for (int i = 0; i < count; i++)
        random_lane(seed, counter, i, out);
}

RandomBatch *sat_random_batch(void)
{
#ifdef __x86_64__
    if (sat_vector_set() == VECTORS_AVX512)
        return batch_avx512;
    if (sat_vector_set() == VECTORS_AVX2)
        return batch_avx2;
#endif
    return batch_portable;
}
