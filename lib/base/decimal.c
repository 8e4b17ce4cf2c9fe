/* The digits are found by Giulietti's Schubfach method. Between 1e-11 and 9e15 its products are
 * exact in 128 bits, with no table but the powers of 5. The C library does the rest. */
#include "base/decimal.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

enum {
    FRACTION_BITS = 52,
    EXPONENT_OFFSET = 1075,
    MOST_FIVES = 27,
    MOST_DIGITS = 17,
    SMALLEST_PLAIN = -4
};

#define FIVE_POWERS(first) (first), 5 * (first), 25 * (first), 125 * (first)
static const uint64_t FIVE_TO_THE[MOST_FIVES + 1] = {FIVE_POWERS(1ull),
                                                     FIVE_POWERS(625ull),
                                                     FIVE_POWERS(390625ull),
                                                     FIVE_POWERS(244140625ull),
                                                     FIVE_POWERS(152587890625ull),
                                                     FIVE_POWERS(95367431640625ull),
                                                     FIVE_POWERS(59604644775390625ull)};

static const uint64_t EIGHT_ZEROS = 0x3030303030303030;

/* digits times 10^(exponent - 16), with exactly 17 digits. */
typedef struct {
    uint64_t digits;
    int exponent;
} Decimal;

static uint64_t ten_to_the(int power)
{
    return FIVE_TO_THE[power] << power;
}

/* Rounded to odd, which keeps comparisons with even numbers exact. */
static uint64_t scaled(uint64_t quarters, int fives, int shift)
{
    const __uint128_t product = (__uint128_t)quarters * FIVE_TO_THE[fives];
    return (uint64_t)(product >> shift) | (((uint64_t)product & ((1ull << shift) - 1)) != 0);
}

static bool find_shortest(double value, Decimal *decimal)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const uint64_t hidden = 1ull << FRACTION_BITS, mantissa = (bits & (hidden - 1)) | hidden;
    const int twos = (int)(bits >> FRACTION_BITS & 0x7ff) - EXPONENT_OFFSET,
              lopsided = mantissa == hidden;
    /* Minus the floor of log10 of the distance to the neighbouring doubles. */
    const int fives = -((twos * 1262611 - lopsided * 524031) >> 22), shift = -twos - fives;
    if (twos >= 0 || fives > MOST_FIVES)
        return false;
    const uint64_t middle = scaled(4 * mantissa, fives, shift), odd = mantissa & 1;
    const uint64_t low = scaled(4 * mantissa - 2 + (uint64_t)lopsided, fives, shift) + odd;
    const uint64_t high = scaled(4 * mantissa + 2, fives, shift) - odd;
    const uint64_t units = middle / 4, tens = units / 10 * 10;
    const bool tens_fit = low <= 4 * tens, next_tens_fit = 4 * tens + 40 <= high;
    const bool units_fit = low <= 4 * units, next_fits = 4 * units + 4 <= high;
    const bool up = units_fit != next_fits ? next_fits : middle + (units & 1) > 4 * units + 2;
    const uint64_t digits =
        tens_fit != next_tens_fit ? tens + 10 * (uint64_t)next_tens_fit : units + up;
    const bool short_of_one = digits < ten_to_the(MOST_DIGITS - 1);
    *decimal =
        (Decimal){short_of_one ? 10 * digits : digits, MOST_DIGITS - 1 - fives - short_of_one};
    return true;
}

/* One digit in each byte, the first in the lowest: split by 10^4, then by 100, then by 10. */
static uint64_t spread_digits(uint64_t eight)
{
    const uint64_t halves = eight / 10000 | eight % 10000 << 32;
    const uint64_t hundreds = (halves * 10486 >> 20) & 0x7f0000007f,
                   pairs = hundreds | (halves - 100 * hundreds) << 16;
    const uint64_t tens = (pairs * 103 >> 10) & 0xf000f000f000f;
    return tens | (pairs - 10 * tens) << 8;
}

/* Returns how many of the 17 are left without the zeros at the end. */
static int put_digits(char *at, uint64_t digits)
{
    const uint64_t upper = digits / ten_to_the(8);
    const uint64_t spread[] = {spread_digits(upper % ten_to_the(8)),
                               spread_digits(digits % ten_to_the(8))};
    const uint64_t text[] = {spread[0] | EIGHT_ZEROS, spread[1] | EIGHT_ZEROS};
    at[0] = (char)('0' + upper / ten_to_the(8));
    memcpy(at + 1, text, sizeof text);
    return spread[1]   ? 17 - __builtin_clzll(spread[1]) / 8
           : spread[0] ? 9 - __builtin_clzll(spread[0]) / 8
                       : 1;
}

static char *put_decimal(char *at, Decimal decimal, int precision)
{
    const int exponent = decimal.exponent;
    if (exponent < 0 && exponent >= SMALLEST_PLAIN) {
        memcpy(at, "0.00000", 8);
        return at + 1 - exponent + put_digits(at + 1 - exponent, decimal.digits);
    }
    const bool plain = exponent >= 0 && exponent < precision;
    const int count = put_digits(at + 1, decimal.digits), whole = plain ? exponent + 1 : 1;
    for (int i = 0; i < whole; i++)
        at[i] = at[i + 1];
    at[whole] = '.';
    at += count > whole ? count + 1 : whole;
    if (plain)
        return at;
    const int size = exponent < 0 ? -exponent : exponent;
    memcpy(
        at,
        (char[]){'e', exponent < 0 ? '-' : '+', (char)('0' + size / 10), (char)('0' + size % 10)},
        4);
    return at + 4;
}

static char *put_zero(char *at, double value)
{
    *at = '-';
    at += signbit(value) != 0;
    *at = '0';
    return at + 1;
}

char *sat_put_exact(char *at, double value)
{
    Decimal decimal;
    if (!find_shortest(value, &decimal))
        return value == 0 ? put_zero(at, value) : at + sat_print_real(at, DECIMAL_ROOM, value, 0);
    *at = '-';
    return put_decimal(at + (value < 0), decimal, MOST_DIGITS);
}

char *sat_put_rounded(char *at, double value, int digits)
{
    Decimal decimal;
    const uint64_t unit = ten_to_the(MOST_DIGITS - digits);
    /* A tie in the shortest digits may be none in the value. */
    if (!find_shortest(value, &decimal) || decimal.digits % unit == unit / 2)
        return at + sat_print_real(at, DECIMAL_ROOM, value, digits);
    decimal.digits = (decimal.digits + unit / 2) / unit * unit;
    if (decimal.digits == ten_to_the(MOST_DIGITS))
        decimal = (Decimal){decimal.digits / 10, decimal.exponent + 1};
    *at = '-';
    return put_decimal(at + (value < 0), decimal, digits);
}

char *sat_put_integer(char *at, int64_t value)
{
    *at = '-';
    at += value < 0;
    uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    char *end = at + 1;
    for (uint64_t rest = size; rest >= 10; rest /= 10)
        end++;
    for (char *digit = end; digit > at; size /= 10)
        *--digit = (char)('0' + size % 10);
    return end;
}
