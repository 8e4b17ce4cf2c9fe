#include "base/number.h"

#include <errno.h>
#include <float.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

/* Doubles hold every whole number up to here. */
static const double EXACT_INTEGERS = 0x1p53;

/* A program that links the library may have chosen a locale with decimal commas. */
static locale_t enter_c_locale(void)
{
    return uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0));
}

static void leave_c_locale(locale_t previous)
{
    const locale_t ours = uselocale(previous);
    if (ours != previous)
        freelocale(ours);
}

bool sat_parse_real(const char *text, double *value)
{
    if (!*text || text[strspn(text, "0123456789+-.eE")])
        return false;
    char *end;
    const locale_t previous = enter_c_locale();
    *value = strtod(text, &end);
    leave_c_locale(previous);
    return !*end && isfinite(*value);
}

bool sat_parse_count(const char *text, uint64_t *value)
{
    if (*text && !text[strspn(text, "0123456789")]) {
        errno = 0;
        *value = strtoull(text, NULL, 10);
        return errno == 0;
    }
    double real;
    if (!sat_parse_real(text, &real) || real < 0 || real > EXACT_INTEGERS || real != floor(real))
        return false;
    *value = (uint64_t)real;
    return true;
}

int sat_print_real(char *text, size_t size, double value, int digits)
{
    const locale_t previous = enter_c_locale();
    int length = snprintf(text, size, "%.*g", digits ? digits : DBL_DIG, value);
    for (int more = DBL_DIG + 1;
         digits == 0 && more <= DBL_DECIMAL_DIG && strtod(text, NULL) != value; more++)
        length = snprintf(text, size, "%.*g", more, value);
    leave_c_locale(previous);
    return length;
}

void sat_format_real(Buffer *text, double value)
{
    char digits[32];
    sat_print_real(digits, sizeof digits, value, 0);
    sat_buffer_puts(text, digits);
}
