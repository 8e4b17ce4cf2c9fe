#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

void sat_error_raise(SatError *error, SatErrorCode code, const char *format, ...)
{
    error->code = code;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    /* A file name may hold a newline, and the message must stay one line. */
    for (char *c = error->message; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = '?';
}

void sat_error_prefix(SatError *error, const char *format, ...)
{
    const SatError cause = *error;
    char context[SAT_MESSAGE_SIZE / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(context, sizeof context, format, arguments);
    va_end(arguments);
    sat_error_raise(error, cause.code, "%s: %s", context, cause.message);
}

bool sat_check_between(const char *name, double value, double low, double high, SatError *error)
{
    return (value >= low && value <= high) ||
           FAIL(error, "%s %.10g is out of range; give a value from %.10g to %.10g", name, value,
                low, high);
}
