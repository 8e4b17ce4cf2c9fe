/* The digits are found by Giulietti's Schubfach method. Between 1e-11 and 9e15 its products are
 * exact in 128 bits, with no table but the powers of 5. The C library does the rest. */
#include "base/decimal.h"

#include "base/digits.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FRACTION_BITS = 52, EXPONENT_OFFSET = 1075, MOST_FIVES = 27, LARGEST_EXACT_TEN = 22 };

#define FIVE_POWERS(first) (first), 5 * (first), 25 * (first), 125 * (first)
static const uint64_t FIVE_TO_THE[MOST_FIVES + 1] = {FIVE_POWERS(1ull),
                                                     FIVE_POWERS(625ull),
                                                     FIVE_POWERS(390625ull),
                                                     FIVE_POWERS(244140625ull),
                                                     FIVE_POWERS(152587890625ull),
                                                     FIVE_POWERS(95367431640625ull),
                                                     FIVE_POWERS(59604644775390625ull)};

/* digits times 10^(exponent - 16), with exactly 17 digits. */
typedef struct {
    uint64_t digits;
    int exponent;
} Decimal;

static uint64_t ten_to_the(int power)
{
    return FIVE_TO_THE[power] << power;
}

static double exact_ten_to_the(int power)
{
    return (double)(int64_t)FIVE_TO_THE[power] * (double)(1 << power);
}

/* The upper half of the product, rounded to odd, which keeps comparisons with even numbers exact.
 */
static uint64_t scaled(uint64_t quarters, uint64_t power)
{
    const __uint128_t product = (__uint128_t)quarters * power;
    return (uint64_t)(product >> 64) | ((uint64_t)product != 0);
}

/* Which way these choices go is as good as random, so they must not be branches. */
static uint64_t choose(uint64_t first_if_one, uint64_t first, uint64_t second)
{
    return second ^ ((first ^ second) & -first_if_one);
}

static bool find_shortest(double value, Decimal *decimal)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const uint64_t hidden = 1ull << FRACTION_BITS, mantissa = (bits & (hidden - 1)) | hidden;
    const int twos = (int)(bits >> FRACTION_BITS & 0x7ff) - EXPONENT_OFFSET,
              lopsided = mantissa == hidden;
    /* Minus the floor of log10 of the distance to the neighbouring doubles. */
    const int fives = -((twos * 1262611 - lopsided * 524031) >> 22);
    if (twos >= 0 || fives > MOST_FIVES)
        return false;
    const int spare = __builtin_clzll(FIVE_TO_THE[fives]), shift = 64 + twos + fives - spare;
    const uint64_t power = FIVE_TO_THE[fives] << spare, odd = mantissa & 1;
    const uint64_t middle = scaled(4 * mantissa << shift, power);
    const uint64_t low = scaled((4 * mantissa - 2 + (uint64_t)lopsided) << shift, power) + odd;
    const uint64_t high = scaled((4 * mantissa + 2) << shift, power) - odd;
    const uint64_t units = middle / 4, tens = units / 10 * 10;
    const uint64_t tens_fit = low <= 4 * tens, next_tens_fit = 4 * tens + 40 <= high;
    const uint64_t units_fit = low <= 4 * units, next_fits = 4 * units + 4 <= high;
    const uint64_t up =
        choose(units_fit ^ next_fits, next_fits, middle + (units & 1) > 4 * units + 2);
    const uint64_t digits = choose(tens_fit ^ next_tens_fit, tens + 10 * next_tens_fit, units + up);
    const uint64_t short_of_one = digits < ten_to_the(MOST_DIGITS - 1);
    *decimal =
        (Decimal){digits * (1 + 9 * short_of_one), MOST_DIGITS - 1 - fives - (int)short_of_one};
    return true;
}

/* Fails on what seems a tie, which only the product's rounding may have made one. */
static bool find_rounded(double value, int count, Decimal *decimal)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const int octave = (int)(bits >> FRACTION_BITS & 0x7ff) - EXPONENT_OFFSET + FRACTION_BITS;
    /* The decimal exponent is this, or one more. */
    const int exponent = octave * 1262611 >> 22, tens = count - 1 - exponent;
    if (tens < 1 || tens > LARGEST_EXACT_TEN)
        return false;
    const int too_long = fabs(value) * exact_ten_to_the(tens) >= exact_ten_to_the(count) - 0.5;
    const double scaled_up = fabs(value) * exact_ten_to_the(tens - too_long);
    const int64_t digits = (int64_t)(scaled_up + 0.5);
    *decimal = (Decimal){(uint64_t)digits * ten_to_the(MOST_DIGITS - count), exponent + too_long};
    return (double)digits - scaled_up != 0.5 &&
           fabs(value) * exact_ten_to_the(tens) != exact_ten_to_the(count) - 0.5;
}

static char *put_extreme(char *at, Digits digits, int exponent, bool plain)
{
    const int count = count_digits(digits), whole = plain ? exponent + 1 : 1, size = abs(exponent);
    put_digits(at + 1, digits);
    memmove(at, at + 1, (size_t)whole);
    at[whole] = '.';
    at += count > whole ? count + 1 : whole;
    if (plain)
        return at;
    memcpy(
        at,
        (char[]){'e', exponent < 0 ? '-' : '+', (char)('0' + size / 10), (char)('0' + size % 10)},
        4);
    return at + 4;
}

ALWAYS_INLINE char *put_decimal(char *at, Decimal decimal, int precision)
{
    Digits digits = {.head = spread_digits(decimal.digits / ten_to_the(9))};
    if (precision > 8) {
        digits.middle = spread_digits(decimal.digits % ten_to_the(9) / 10);
        digits.last = decimal.digits % 10;
    }
    const int exponent = decimal.exponent, zeros = max_int(-exponent, 0),
              whole = exponent + zeros + 1;
    const bool plain = exponent >= SMALLEST_PLAIN && exponent < precision;
    if (!plain || exponent > LARGEST_MODERATE)
        return put_extreme(at, digits, exponent, plain);
    return put_moderate(at, digits, zeros, whole,
                        moderate_start(digits.head, (uint64_t)zeros, (uint64_t)whole));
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
    if (!find_rounded(value, digits, &decimal))
        return at + sat_print_real(at, DECIMAL_ROOM, value, digits);
    *at = '-';
    return put_decimal(at + (value < 0), decimal, digits);
}

char *sat_put_long_integer(char *at, int64_t value)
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

char *sat_put_recurring(char *at, double value, int digits, DecimalMemory *memory)
{
    const uint64_t golden_ratio = 0x9e3779b97f4a7c15;
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    RememberedDecimal *known = &memory->numbers[bits * golden_ratio >> (64 - REMEMBERED_BITS)];
    if (known->bits != bits || known->digits != digits || known->length == 0) {
        const char *end = digits == ROUND_TRIP_DIGITS ? sat_put_exact(known->text, value)
                                                      : sat_put_rounded(known->text, value, digits);
        known->bits = bits;
        known->digits = digits;
        known->length = (int)(end - known->text);
    }
    memcpy(at, known->text, DECIMAL_ROOM);
    return at + known->length;
}
