/* A value is scaled by a power of ten until its neighbouring doubles are 1 to 10 apart. The
 * shortest digits are then those of the nearest multiple of 10, if that is nearer to it than to
 * them, and otherwise those of the nearest whole number. For moderate values all this is exact in
 * doubles. */
#include "numerics/decimal_batch.h"

#include "numerics/vectormath.h"

static const double SMALLEST = 1e-4, LARGEST = 1e7;

typedef struct {
    double high, low;
} Sum;

ALWAYS_INLINE Sum split(double x)
{
    const double spread = x * (0x1p27 + 1), high = spread - (spread - x);
    return (Sum){high, x - high};
}

/* Dekker's. */
ALWAYS_INLINE Sum exact_product(double x, double y)
{
    const Sum a = split(x), b = split(y);
    const double high = x * y;
    return (Sum){high,
                 ((a.high * b.high - high) + a.high * b.low + a.low * b.high) + a.low * b.low};
}

ALWAYS_INLINE double nearest_whole(double x)
{
    return (x + 0x1.8p52) - 0x1.8p52;
}

/* Of a whole number by a power of ten. */
ALWAYS_INLINE double quotient(double whole, double divisor)
{
    return nearest_whole((whole + 0.5) * (1 / divisor) - 0.5);
}

ALWAYS_INLINE uint64_t as_integer(double whole)
{
    return bits_of_double(whole + 0x1p52) - bits_of_double(0x1p52);
}

/* Where `flag` is 1, and 1 where it is 0. gcc would make branches of a plain choice. */
ALWAYS_INLINE double factor_if(uint64_t flag, double factor)
{
    return double_of(bits_of_double(1) + (-flag & (bits_of_double(factor) - bits_of_double(1))));
}

ALWAYS_INLINE uint64_t is_less(double a, double b)
{
    return bits_of_double(a - b) >> 63;
}

ALWAYS_INLINE double ten_to_the(uint64_t power)
{
    return factor_if(power & 1, 1e1) * factor_if(power >> 1 & 1, 1e2) *
           factor_if(power >> 2 & 1, 1e4) *
           (factor_if(power >> 3 & 1, 1e8) * factor_if(power >> 4 & 1, 1e16));
}

/* high 1e9 + low, again with 0 <= low < 1e9. */
ALWAYS_INLINE Sum carried(double high, double low)
{
    const double carry = quotient(low, 1e9);
    return (Sum){high + carry, low - carry * 1e9};
}

ALWAYS_INLINE Sum shortest_digits(double size, double spacing, double scale)
{
    const Sum scaled = exact_product(size, scale);
    const double high = nearest_whole(scaled.high * 1e-9), low = scaled.high - high * 1e9;
    const double tens = 10 * nearest_whole((low + scaled.low) * 0.1),
                 rest = (low - tens) + scaled.low;
    return carried(high, tens + (2 * fabs(rest) < spacing * scale ? 0 : nearest_whole(rest)));
}

ALWAYS_INLINE void prepare_body(DecimalBatch *batch, int count)
{
    for (int i = 0; i < whole_vectors(count); i++) {
        const double size = fabs(batch->value[i]);
        const uint64_t octave = bits_of_double(size) >> DOUBLE_MANTISSA_BITS;
        const double power_of_two = double_of(octave << DOUBLE_MANTISSA_BITS);
        /* Minus the floor of log10 of the spacing. */
        const uint64_t tens = ((DOUBLE_BIAS + DOUBLE_MANTISSA_BITS - octave) * 1262611 >> 22) + 1;
        const Sum found = shortest_digits(size, power_of_two * 0x1p-52, ten_to_the(tens));
        const uint64_t short_of_one = is_less(found.high, 1e7);
        const double fill = factor_if(short_of_one, 10);
        const Sum digits = carried(fill * found.high, fill * found.low);
        const double middle = quotient(digits.low, 10);
        const uint64_t exponent = MOST_DIGITS - 1 - tens - short_of_one;
        const uint64_t zeros = -exponent & -(exponent >> 63) & 7,
                       whole = (exponent + zeros + 1) & 7;
        batch->head[i] = spread_digits(as_integer(digits.high));
        batch->middle[i] = spread_digits(as_integer(middle));
        batch->last[i] = as_integer(digits.low - 10 * middle);
        batch->start[i] = moderate_start(batch->head[i], zeros, whole);
        batch->zeros[i] = zeros;
        /* Below a power of two the neighbour is nearer. */
        batch->whole[i] =
            ((size > SMALLEST) & (size < LARGEST) & (size != power_of_two)) ? whole : 0;
    }
}

DISPATCHED(prepare, (DecimalBatch * batch, int count), (batch, count))

void sat_prepare_decimals(DecimalBatch *batch, int count)
{
    prepare(batch, count);
}
