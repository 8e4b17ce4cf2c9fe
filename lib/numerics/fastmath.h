/* Single-precision functions for vectorised loops, where libm cannot be called. They have no
 * branches, and are good to a few parts in 1e7. */
#ifndef SAT_NUMERICS_FASTMATH_H
#define SAT_NUMERICS_FASTMATH_H

#include "base/simd.h"

#include <math.h>
#include <stdint.h>

enum { MANTISSA_BITS = 23, EXPONENT_BIAS = 127 };

typedef union {
    float value;
    int32_t bits;
} FloatBits;

ALWAYS_INLINE int32_t bits_of(float value)
{
    return (FloatBits){.value = value}.bits;
}

ALWAYS_INLINE float float_of(int32_t bits)
{
    return (FloatBits){.bits = bits}.value;
}

ALWAYS_INLINE float min_float(float a, float b)
{
    return a < b ? a : b;
}

ALWAYS_INLINE float max_float(float a, float b)
{
    return a > b ? a : b;
}

/* For positive x. The mantissa is brought near 1, where ln m = 2 artanh((m - 1)/(m + 1)). */
ALWAYS_INLINE float fast_log(float x)
{
    const int32_t exponent = (bits_of(x) - bits_of((float)M_SQRT1_2)) >> MANTISSA_BITS;
    const float mantissa = float_of(bits_of(x) - exponent * (1 << MANTISSA_BITS));
    const float s = (mantissa - 1) / (mantissa + 1), s2 = s * s;
    return (float)exponent * (float)M_LN2 +
           s * (2 + s2 * (2.0f / 3 + s2 * (2.0f / 5 + s2 * (2.0f / 7))));
}

/* Saturates at the ends of the range of floats. */
ALWAYS_INLINE float fast_exp(float x)
{
    const float octaves = min_float(max_float(x * (float)M_LOG2E, -126), 127);
    const int32_t biased = (int32_t)(octaves + (EXPONENT_BIAS + 0.5f));
    const float r = (octaves - (float)(biased - EXPONENT_BIAS)) * (float)M_LN2;
    const float tail = 1.0f / 6 + r * (1.0f / 24 + r * (1.0f / 120 + r * (1.0f / 720)));
    return (1 + r * (1 + r * (0.5f + r * tail))) * float_of(biased << MANTISSA_BITS);
}

typedef struct {
    float x, y;
} Direction;

/* (cos, sin) of an angle in [-pi, pi], from the series of the half angle. */
ALWAYS_INLINE Direction fast_direction(float angle)
{
    const float h = 0.5f * angle, h2 = h * h;
    const float sine_tail = -1.0f / 5040 + h2 * (1.0f / 362880 - h2 * (1.0f / 39916800));
    const float sine = h * (1 + h2 * (-1.0f / 6 + h2 * (1.0f / 120 + h2 * sine_tail)));
    const float cosine_tail =
        -1.0f / 720 + h2 * (1.0f / 40320 + h2 * (-1.0f / 3628800 + h2 * (1.0f / 479001600)));
    const float cosine = 1 + h2 * (-0.5f + h2 * (1.0f / 24 + h2 * cosine_tail));
    return (Direction){1 - 2 * sine * sine, 2 * sine * cosine};
}

#endif
