/* Plain loops that the compiler turns into vector code, built for any CPU, for AVX2 and for
 * AVX-512. No build fuses or reorders arithmetic, so all give the same bits. */
#ifndef SAT_BASE_SIMD_H
#define SAT_BASE_SIMD_H

#include "base/cpus.h"

#include <stdbool.h>

#define ALWAYS_INLINE static inline __attribute__((always_inline))

/* Before a loop whose iterations are independent. */
#ifdef __clang__
#define SIMD_LOOP _Pragma("clang loop vectorize(assume_safety)")
#else
#define SIMD_LOOP _Pragma("GCC ivdep")
#endif

/* In a loop that is faster as it stands than as vector code. */
#define KEEP_SCALAR __asm__ volatile("")

#ifdef __x86_64__
#define TARGET_AVX2 __attribute__((target("avx2")))
#define TARGET_AVX512 __attribute__((target("avx512f,avx512vl,avx512bw,avx512dq")))
#else
#define TARGET_AVX2
#define TARGET_AVX512
#endif

/* Defines `static void name parameters`, which runs the ALWAYS_INLINE `name##_body arguments`. */
#define DISPATCHED(name, parameters, arguments)                                                    \
    TARGET_AVX2 static void name##_avx2 parameters                                                 \
    {                                                                                              \
        name##_body arguments;                                                                     \
    }                                                                                              \
    TARGET_AVX512 static void name##_avx512 parameters                                             \
    {                                                                                              \
        name##_body arguments;                                                                     \
    }                                                                                              \
    static void name parameters                                                                    \
    {                                                                                              \
        const VectorSet set = sat_vector_set();                                                    \
        if (set == VECTORS_AVX512)                                                                 \
            name##_avx512 arguments;                                                               \
        else if (set == VECTORS_AVX2)                                                              \
            name##_avx2 arguments;                                                                 \
        else                                                                                       \
            name##_body arguments;                                                                 \
    }

#endif
