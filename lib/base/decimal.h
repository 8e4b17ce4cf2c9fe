/* Numbers as text, for files of events, where printf would take most of the time.
 *
 * Each function writes at `at`, which must have DECIMAL_ROOM bytes, and returns the end of its
 * text. */
#ifndef SAT_BASE_DECIMAL_H
#define SAT_BASE_DECIMAL_H

#include <stdint.h>
#include <string.h>

enum { DECIMAL_ROOM = 48, REMEMBERED_BITS = 7 };
/* In place of a number of digits: as many as read back as the value. */
enum { ROUND_TRIP_DIGITS = 0 };

typedef struct {
    uint64_t bits;
    int digits, length;
    char text[DECIMAL_ROOM];
} RememberedDecimal;

/* A zeroed one is empty. */
typedef struct {
    RememberedDecimal numbers[1 << REMEMBERED_BITS];
} DecimalMemory;

/* The fewest digits that read back as `value`, laid out as by %.17g. */
char *sat_put_exact(char *at, double value);
/* As by %.*g, for up to 12 digits. */
char *sat_put_rounded(char *at, double value, int digits);
/* Either, and faster for the few values that come again and again, such as masses. */
char *sat_put_recurring(char *at, double value, int digits, DecimalMemory *memory);
char *sat_put_long_integer(char *at, int64_t value);

/* An event has dozens below 1000. */
static inline char *put_whole_number(char *at, int64_t value)
{
    if (value < 0 || value >= 1000)
        return sat_put_long_integer(at, value);
    const uint32_t size = (uint32_t)value, zeros = (uint32_t)((size < 10) + (size < 100));
    const uint32_t text =
        (size / 100 | size / 10 % 10 << 8 | size % 10 << 16 | 0x303030) >> 8 * zeros;
    memcpy(at, &text, sizeof text);
    return at + 3 - zeros;
}

#endif
