/* Seventeen digits as characters in machine words, and the decimal point among them. */
#ifndef SAT_BASE_DIGITS_H
#define SAT_BASE_DIGITS_H

#include "base/number.h"
#include "base/simd.h"

#include <string.h>

/* A moderate number has no exponent in its text, and its point among the first eight characters. */
enum { MOST_DIGITS = 17, SMALLEST_PLAIN = -4, LARGEST_MODERATE = 6 };

static const uint64_t EIGHT_ZEROS = 0x3030303030303030;

/* One digit in each byte, the first in the lowest: split by 10^4, then by 100, then by 10. */
ALWAYS_INLINE uint64_t spread_digits(uint64_t eight)
{
    const uint64_t upper = eight * 109951163 >> 40, halves = upper | (eight - 10000 * upper) << 32;
    const uint64_t hundreds = (halves * 10486 >> 20) & 0x7f0000007f,
                   pairs = hundreds | (halves - 100 * hundreds) << 16;
    const uint64_t tens = (pairs * 103 >> 10) & 0xf000f000f000f;
    return tens | (pairs - 10 * tens) << 8;
}

/* Spread: eight, eight and one. The first is not zero. */
typedef struct {
    uint64_t head, middle, last;
} Digits;

/* Without the zeros at the end. */
ALWAYS_INLINE int count_digits(Digits digits)
{
    const int of_sixteen = digits.middle ? 16 - __builtin_clzll(digits.middle) / 8
                                         : 8 - __builtin_clzll(digits.head) / 8;
    return max_int(of_sixteen, MOST_DIGITS * (digits.last != 0));
}

ALWAYS_INLINE void put_digits(char *at, Digits digits)
{
    const uint64_t head = digits.head | EIGHT_ZEROS, middle = digits.middle | EIGHT_ZEROS;
    memcpy(at, &head, 8);
    memcpy(at + 8, &middle, 8);
    at[16] = (char)('0' + digits.last);
}

/* The first eight characters, where `zeros` come before the digits and `whole` before the point. */
ALWAYS_INLINE uint64_t moderate_start(uint64_t head, uint64_t zeros, uint64_t whole)
{
    const uint64_t text = head << 8 * zeros | EIGHT_ZEROS, after = text >> 8 * whole;
    return text ^ (after ^ (after << 8 | '.')) << 8 * whole;
}

ALWAYS_INLINE char *put_moderate(char *at, Digits digits, int zeros, int whole, uint64_t start)
{
    const int count = zeros + count_digits(digits);
    put_digits(at + 1 + zeros, digits);
    memcpy(at, &start, sizeof start);
    return at + (count > whole ? count + 1 : whole);
}

#endif
