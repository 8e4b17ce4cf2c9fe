#include "numerics/intervals.h"

#include "base/simd.h"

enum { PER_VECTOR = 16 };

#ifdef __x86_64__
#include <immintrin.h>

/* The compiler does not use this instruction by itself. `count` is a multiple of PER_VECTOR. */
TARGET_AVX512 static int find_avx512(const float *start, const float *end, int count, float point,
                                     int *found)
{
    const __m512 points = _mm512_set1_ps(point);
    const __m512i lanes = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    int total = 0;
    for (int i = 0; i < count; i += PER_VECTOR) {
        const __mmask16 holds = _mm512_cmp_ps_mask(_mm512_loadu_ps(start + i), points, _CMP_LE_OQ) &
                                _mm512_cmp_ps_mask(points, _mm512_loadu_ps(end + i), _CMP_LT_OQ);
        const __m512i indices = _mm512_add_epi32(lanes, _mm512_set1_epi32(i));
        _mm512_storeu_si512(found + total, _mm512_maskz_compress_epi32(holds, indices));
        total += __builtin_popcount(holds);
    }
    return total;
}
#endif

int sat_find_intervals(const float *start, const float *end, int count, float point, int *found)
{
    int done = 0, total = 0;
#ifdef __x86_64__
    if (sat_vector_set() == VECTORS_AVX512) {
        done = count - count % PER_VECTOR;
        total = find_avx512(start, end, done, point, found);
    }
#endif
    for (int i = done; i < count; i++) {
        found[total] = i;
        total += (start[i] <= point) & (point < end[i]);
    }
    return total;
}
