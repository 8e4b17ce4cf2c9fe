/* Fortran namelists, as far as xFitter's files use them. */
#include "data/sheet.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *const *keys;
    int key_count;
    Cells *values, *current; /* NULL under a key that is passed over */
} Reading;

static const char SEPARATORS[] = " \t,";

/* Just past the = of "key =" or "key(2) =", or NULL. */
static const char *after_key(const char *at)
{
    at += strcspn(at, " \t,=('\"!");
    at += strspn(at, " \t");
    if (*at == '(' && strchr(at, ')'))
        at = strchr(at, ')') + 1;
    at += strspn(at, " \t");
    return *at == '=' ? at + 1 : NULL;
}

static bool take_key(Reading *reading, const char *at, SatError *error)
{
    const size_t length = strcspn(at, " \t=(");
    reading->current = NULL;
    for (int i = 0; i < reading->key_count; i++) {
        if (strlen(reading->keys[i]) != length || strncasecmp(at, reading->keys[i], length) != 0)
            continue;
        reading->current = &reading->values[i];
        if (reading->current->count > 0 || at[strcspn(at, "(=")] == '(')
            return FAIL(error, "%s is given twice or in pieces; give it as one list",
                        reading->keys[i]);
    }
    return true;
}

/* Returns what follows the value, or NULL. */
static const char *take_value(Cells *values, const char *at, SatError *error)
{
    const size_t digits = strspn(at, "0123456789");
    const bool is_repeated = digits > 0 && at[digits] == '*';
    const long repeats = is_repeated ? strtol(at, NULL, 10) : 1;
    at += is_repeated ? digits + 1 : 0;
    const bool is_quoted = *at == '"' || *at == '\'';
    const char *end = is_quoted ? strchr(at + 1, *at) : at + strcspn(at, " \t,!/");
    if (!end) {
        sat_error_set(error, "a quote is not closed; mend the line");
        return NULL;
    }
    if (values && repeats > MAX_CELLS - values->count) {
        sat_error_set(error, "this list is beyond the limit of %d values", MAX_CELLS);
        return NULL;
    }
    at += is_quoted;
    for (long i = 0; values && i < repeats; i++)
        snprintf(values->text[values->count++], CELL_SIZE, "%.*s", (int)(end - at), at);
    return end + is_quoted;
}

/* NEXT_NONE at the namelist's end. */
static Next read_line(Reading *reading, const char *at, SatError *error)
{
    for (at += strspn(at, SEPARATORS); *at && *at != '!'; at += strspn(at, SEPARATORS)) {
        if (*at == '/' || strncasecmp(at, "&end", strlen("&end")) == 0)
            return NEXT_NONE;
        const char *values = after_key(at);
        if (values && !take_key(reading, at, error))
            return NEXT_FAILED;
        if (!(at = values ? values : take_value(reading->current, at, error)))
            return NEXT_FAILED;
    }
    return NEXT_READY;
}

bool sat_namelist_read(Text *text, const char *start, const char *const *keys, int key_count,
                       Cells *values, SatError *error)
{
    Reading reading = {.keys = keys, .key_count = key_count, .values = values};
    const int first_line = text->line;
    for (const char *line = start; line; line = sat_text_next_line(text)) {
        const Next next = read_line(&reading, line, error);
        if (next != NEXT_READY)
            return next == NEXT_NONE || FAIL_IN(error, "%s:%d", text->name, text->line);
    }
    return FAIL_AT(error, text, first_line, "this namelist has no &End; is the file cut off?");
}
