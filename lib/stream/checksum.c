#include "stream/checksum.h"

#include "base/cpus.h"

#include <stdbool.h>
#include <zlib.h>

#ifdef __x86_64__
#include <immintrin.h>

enum {
    FOLD_SIZE = 256,
    FOLDS = FOLD_SIZE / sizeof(__m128i),
    WIDE_FOLDS = FOLD_SIZE / sizeof(__m512i),
    WORTH_FOLDING = 4096
};

/* x^2080 and x^2016 modulo gzip's polynomial, bit-reversed: they carry 16 bytes 256 bytes ahead. */
static const long long CARRY_LOW = 0x11542778a, CARRY_HIGH = 0x1322d1430;

/* Folds the bytes onto 256 that have the same CRC, and leaves those to zlib. zlib alone took a
 * fifteenth of a pipeline's time. `size` is a multiple of FOLD_SIZE. */
__attribute__((target("avx2,pclmul"))) static uint32_t
crc32_folded(uint32_t crc, const __m128i *bytes, size_t size)
{
    const __m128i carry = _mm_set_epi64x(CARRY_HIGH, CARRY_LOW);
    __m128i folds[FOLDS];
    for (int i = 0; i < FOLDS; i++)
        folds[i] = _mm_loadu_si128(bytes + i);
    folds[0] ^= _mm_cvtsi32_si128((int)~crc);
    for (size_t step = 1; step < size / FOLD_SIZE; step++)
        for (size_t i = 0; i < FOLDS; i++)
            folds[i] = _mm_clmulepi64_si128(folds[i], carry, 0x00) ^
                       _mm_clmulepi64_si128(folds[i], carry, 0x11) ^
                       _mm_loadu_si128(bytes + step * FOLDS + i);
    return (uint32_t)crc32_z(UINT32_MAX, (const Bytef *)folds, sizeof folds);
}

/* The same, with four folds in each register. */
__attribute__((target("avx512f,vpclmulqdq"))) static uint32_t
crc32_folded_wide(uint32_t crc, const __m512i *bytes, size_t size)
{
    const __m512i carry = _mm512_broadcast_i32x4(_mm_set_epi64x(CARRY_HIGH, CARRY_LOW));
    __m512i folds[WIDE_FOLDS];
    for (int i = 0; i < WIDE_FOLDS; i++)
        folds[i] = _mm512_loadu_si512(bytes + i);
    folds[0] ^= _mm512_maskz_set1_epi32(1, (int)~crc);
    for (size_t step = 1; step < size / FOLD_SIZE; step++)
        for (size_t i = 0; i < WIDE_FOLDS; i++)
            folds[i] = _mm512_clmulepi64_epi128(folds[i], carry, 0x00) ^
                       _mm512_clmulepi64_epi128(folds[i], carry, 0x11) ^
                       _mm512_loadu_si512(bytes + step * WIDE_FOLDS + i);
    return (uint32_t)crc32_z(UINT32_MAX, (const Bytef *)folds, sizeof folds);
}
#endif

uint32_t sat_crc32(uint32_t crc, const void *bytes, size_t size)
{
    size_t done = 0;
#ifdef __x86_64__
    if (size >= WORTH_FOLDING && sat_vector_set() >= VECTORS_AVX2 &&
        __builtin_cpu_supports("pclmul")) {
        done = size - size % FOLD_SIZE;
        const bool wide =
            sat_vector_set() == VECTORS_AVX512 && __builtin_cpu_supports("vpclmulqdq");
        crc = wide ? crc32_folded_wide(crc, bytes, done) : crc32_folded(crc, bytes, done);
    }
#endif
    return done == size ? crc : (uint32_t)crc32_z(crc, (const Bytef *)bytes + done, size - done);
}
