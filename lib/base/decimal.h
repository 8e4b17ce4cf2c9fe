/* Numbers as text, for files of events, where printf would take most of the time.
 *
 * Each function writes at `at`, which must have DECIMAL_ROOM bytes, and returns the end of its
 * text. */
#ifndef SAT_BASE_DECIMAL_H
#define SAT_BASE_DECIMAL_H

#include <stdint.h>

enum { DECIMAL_ROOM = 48 };

/* The fewest digits that read back as `value`, laid out as by %.17g. */
char *sat_put_exact(char *at, double value);
/* As by %.*g, for up to 12 digits. */
char *sat_put_rounded(char *at, double value, int digits);
char *sat_put_integer(char *at, int64_t value);

#endif
