/* Failures travel up as `false` or NULL, with a code and one line of text. Decide by the code. */
#ifndef SAT_BASE_ERROR_H
#define SAT_BASE_ERROR_H

#include "satshower.h"

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

PRINTF_LIKE(3, 4) void sat_error_raise(SatError *error, SatErrorCode code, const char *format, ...);
#define sat_error_set(error, ...) sat_error_raise(error, SAT_ERROR_INVALID, __VA_ARGS__)

/* Each sets the error and is false, for `return FAIL(...)`. */
#define FAIL_AS(error, code, ...) (sat_error_raise(error, code, __VA_ARGS__), false)
#define FAIL(error, ...) FAIL_AS(error, SAT_ERROR_INVALID, __VA_ARGS__)
#define FAIL_DAMAGED(error, ...) FAIL_AS(error, SAT_ERROR_DAMAGED, __VA_ARGS__)

/* Puts "context: " before the message, and keeps the code. */
PRINTF_LIKE(2, 3) void sat_error_prefix(SatError *error, const char *format, ...);

#define FAIL_IN(error, ...) (sat_error_prefix(error, __VA_ARGS__), false)

/* What comes of asking for the next of a series. */
typedef enum { NEXT_FAILED, NEXT_NONE, NEXT_READY } Next;

/* Fails unless low <= value <= high, which a NaN is not. */
SAT_CHECKED bool sat_check_between(const char *name, double value, double low, double high,
                                   SatError *error);

#endif
