#include "stream/checksum.h"

#include "base/cpus.h"

#include <zlib.h>

#ifdef __x86_64__
#include <immintrin.h>

enum { FOLDS = 4, FOLD_SIZE = FOLDS * sizeof(__m128i), WORTH_FOLDING = 4096 };

/* x^544 and x^480 modulo gzip's polynomial, bit-reversed: they carry 16 bytes 64 bytes ahead. */
static const long long CARRY_LOW = 0x154442bd4, CARRY_HIGH = 0x1c6e41596;

/* Folds the bytes onto 64 that have the same CRC, and leaves those to zlib. zlib alone took a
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
#endif

uint32_t sat_crc32(uint32_t crc, const void *bytes, size_t size)
{
    size_t done = 0;
#ifdef __x86_64__
    if (size >= WORTH_FOLDING && sat_vector_set() >= VECTORS_AVX2 &&
        __builtin_cpu_supports("pclmul")) {
        done = size - size % FOLD_SIZE;
        crc = crc32_folded(crc, bytes, done);
    }
#endif
    return done == size ? crc : (uint32_t)crc32_z(crc, (const Bytef *)bytes + done, size - done);
}
