/* Numbers to and from text, the same in every locale. */
#ifndef SAT_BASE_NUMBER_H
#define SAT_BASE_NUMBER_H

#include "base/buffer.h"

/* The whole of `text` as a finite decimal number. */
SAT_CHECKED bool sat_parse_real(const char *text, double *value);
/* The whole of `text` as a whole number, which may be written like 1e6. */
SAT_CHECKED bool sat_parse_count(const char *text, uint64_t *value);
/* The fewest of 15, 16 or 17 digits that read back as `value`. */
void sat_format_real(Buffer *text, double value);
/* The same into 32 bytes or more, unless `digits` asks for so many. Returns the length. */
int sat_print_real(char *text, size_t size, double value, int digits);

static inline double clamp(double value, double low, double high)
{
    return value < low ? low : value > high ? high : value;
}

/* Unlike fmin and fmax these are no calls, and they take no care of a NaN. */
static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double greater(double a, double b)
{
    return a > b ? a : b;
}

static inline int clamp_int(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

/* -1, 0 or 1, for qsort. */
static inline int compare_reals(double a, double b)
{
    return (a > b) - (a < b);
}

static inline double square(double value)
{
    return value * value;
}

#endif
