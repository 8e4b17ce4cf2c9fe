#include "api/wording.h"

#include <ctype.h>
#include <string.h>

/* Any other --some-option becomes some_option. */
static const struct {
    const char *in_programs, *in_api;
} NAMES[] = {
    {"--columns", "initial_columns"},
    {" (see --help)", ""},
    {"use kt-hist --kt", "select on k afterwards"},
    {"csrg-solve", "sat_csrg_solve"},
    {"glr-solve", "sat_glr_solve"},
    {"shower-fwd", "SAT_FORWARD"},
};

/* Anywhere else it is part of a user's file name. */
static bool stands_alone(const char *text, const char *word, size_t length)
{
    return (word == text || *word == ' ' || isspace((unsigned char)word[-1])) &&
           strchr(" ,;'\n", word[length]);
}

/* Returns how much of the text it has replaced. */
static size_t reword_start(const char *text, const char *at, Buffer *reworded)
{
    for (int i = 0; i < COUNT_OF(NAMES); i++) {
        const size_t length = strlen(NAMES[i].in_programs);
        if (strncmp(at, NAMES[i].in_programs, length) == 0 && stands_alone(text, at, length)) {
            sat_buffer_puts(reworded, NAMES[i].in_api);
            return length;
        }
    }
    const size_t length = strspn(at, "-abcdefghijklmnopqrstuvwxyz0123456789");
    const bool is_option =
        length > 2 && strncmp(at, "--", 2) == 0 && stands_alone(text, at, length);
    for (size_t i = is_option ? 2 : 0; i < (is_option ? length : 1); i++)
        sat_buffer_add(reworded, is_option && at[i] == '-' ? "_" : at + i, 1);
    return is_option ? length : 1;
}

void sat_reword(const char *text, Buffer *reworded)
{
    for (const char *at = text; *at;)
        at += reword_start(text, at, reworded);
}

bool sat_tell_caller(bool ok, const SatError *cause, SatError *error)
{
    if (ok || !error)
        return ok;
    Buffer text = {0};
    sat_reword(cause->message, &text);
    sat_error_raise(error, cause->code, "%s",
                    text.failed ? cause->message : sat_buffer_text(&text));
    sat_buffer_free(&text);
    return false;
}
