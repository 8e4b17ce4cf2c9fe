/* Failures travel up as `false` or NULL, with one line of text. */
#ifndef SAT_BASE_ERROR_H
#define SAT_BASE_ERROR_H

#include "satshower.h"

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

PRINTF_LIKE(2, 3) void sat_error_set(SatError *error, const char *format, ...);

/* Sets the message and is false, for `return FAIL(...)`. */
#define FAIL(error, ...) (sat_error_set(error, __VA_ARGS__), false)

/* Puts "context: " before the message. */
PRINTF_LIKE(2, 3) void sat_error_prefix(SatError *error, const char *format, ...);

#define FAIL_IN(error, ...) (sat_error_prefix(error, __VA_ARGS__), false)

/* What comes of asking for the next of a series. */
typedef enum { NEXT_FAILED, NEXT_NONE, NEXT_READY } Next;

/* Fails unless low <= value <= high, which a NaN is not. */
SAT_CHECKED bool sat_check_between(const char *name, double value, double low, double high,
                                   SatError *error);

#endif
