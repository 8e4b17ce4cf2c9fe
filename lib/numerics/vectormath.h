/* Double-precision log and exp for vectorised loops, where libm cannot be called. They have no
 * branches, and are good to a few units in the last place. */
#ifndef SAT_NUMERICS_VECTORMATH_H
#define SAT_NUMERICS_VECTORMATH_H

#include "base/simd.h"

#include <math.h>
#include <stdint.h>

enum { DOUBLE_MANTISSA_BITS = 52, DOUBLE_BIAS = 1023, DOUBLES_IN_VECTOR = 8 };

typedef union {
    double value;
    uint64_t bits;
} DoubleBits;

ALWAYS_INLINE uint64_t bits_of_double(double value)
{
    return (DoubleBits){.value = value}.bits;
}

ALWAYS_INLINE double double_of(uint64_t bits)
{
    return (DoubleBits){.bits = bits}.value;
}

/* A loop over this many needs no scalar tail. */
ALWAYS_INLINE int whole_vectors(int doubles)
{
    return (doubles + DOUBLES_IN_VECTOR - 1) & -DOUBLES_IN_VECTOR;
}

/* For positive, normal x; any other gives a finite number that means nothing. The mantissa m is
 * brought near 1, where ln m = 2 artanh((m - 1)/(m + 1)). */
ALWAYS_INLINE double vector_log(double x)
{
    const uint64_t bits = bits_of_double(x), one = bits_of_double(1);
    const uint64_t biased = (bits + (one - bits_of_double(M_SQRT1_2))) >> DOUBLE_MANTISSA_BITS;
    const double mantissa = double_of(bits + one - (biased << DOUBLE_MANTISSA_BITS));
    const double exponent = double_of(bits_of_double(0x1p52) | biased) - (0x1p52 + DOUBLE_BIAS);
    const double s = (mantissa - 1) / (mantissa + 1), s2 = s * s, s4 = s2 * s2, s8 = s4 * s4;
    const double head = (2.0 / 3 + s2 * (2.0 / 5)) + s4 * (2.0 / 7 + s2 * (2.0 / 9));
    const double tail = (2.0 / 11 + s2 * (2.0 / 13)) + s4 * (2.0 / 15 + s2 * (2.0 / 17));
    return exponent * M_LN2 + s * (2 + s2 * (head + s8 * (tail + s8 * (2.0 / 19))));
}

/* Saturates near the ends of the range of doubles. */
ALWAYS_INLINE double vector_exp(double x)
{
    /* ln 2 in two parts, the first so short that its multiples are exact. */
    const double ln2_head = 0x1.62e42feep-1, ln2_tail = 0x1.a39ef35793c76p-33;
    const double largest = 708, to_whole = 0x1.8p52 + DOUBLE_BIAS;
    x = x < -largest ? -largest : x;
    x = x > largest ? largest : x;
    const double shifted = x * M_LOG2E + to_whole, octaves = shifted - to_whole;
    const double r = (x - octaves * ln2_head) - octaves * ln2_tail, r2 = r * r, r4 = r2 * r2;
    const double head = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
    const double middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
    const double tail = (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600);
    return (1 + (r + r2 * (head + r4 * (middle + r4 * tail)))) *
           double_of(bits_of_double(shifted) << DOUBLE_MANTISSA_BITS);
}

#endif
