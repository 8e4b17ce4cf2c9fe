/* Plain loops that the compiler turns into vector code, built once for any CPU and once for AVX2.
 * Neither build fuses or reorders arithmetic, so both give the same bits. */
#ifndef SAT_BASE_SIMD_H
#define SAT_BASE_SIMD_H

#include "base/cpus.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))

/* Before a loop whose iterations are independent. */
#ifdef __clang__
#define SIMD_LOOP _Pragma("clang loop vectorize(assume_safety)")
#else
#define SIMD_LOOP _Pragma("GCC ivdep")
#endif

#ifdef __x86_64__
#define TARGET_AVX2 __attribute__((target("avx2")))
#else
#define TARGET_AVX2
#endif

/* Defines `static void name parameters`, which runs the ALWAYS_INLINE `name##_body arguments`. */
#define DISPATCHED(name, parameters, arguments)                                                    \
    TARGET_AVX2 static void name##_avx2 parameters                                                 \
    {                                                                                              \
        name##_body arguments;                                                                     \
    }                                                                                              \
    static void name parameters                                                                    \
    {                                                                                              \
        if (sat_use_avx2())                                                                        \
            name##_avx2 arguments;                                                                 \
        else                                                                                       \
            name##_body arguments;                                                                 \
    }

#endif
