#include "api/wording.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *in_programs, *in_api;
} NAMES[] = {
    {"--accuracy", "accuracy"},
    {"--alphabar", "alphabar"},
    {"--amplitude", "amplitude"},
    {"--area", "area"},
    {"--beam-energy", "beam_energy"},
    {"--columns", "initial_columns"},
    {"--constraint", "constraint"},
    {"--cutoff", "cutoff"},
    {"--ec", "ec"},
    {"--eta-max", "eta_max"},
    {"--eta", "eta"},
    {"--gamma", "gamma"},
    {"--initial-kind", "initial_kind"},
    {"--initial", "initial"},
    {"--kt", "kt"},
    {"--lambda", "lambda"},
    {"--large-x", "large_x"},
    {"--target", "target"},
    {"--mass-number", "mass_number"},
    {"--match", "match"},
    {"--method", "method"},
    {"--q-max", "q_max"},
    {"--q0", "q0"},
    {"--qs2", "qs2"},
    {"--q", "q"},
    {"--scheme", "scheme"},
    {"--stage", "stage"},
    {"--uv-cutoff", "uv_cutoff"},
    {"--x0", "x0"},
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

void sat_reword(const char *text, Buffer *reworded)
{
    for (const char *at = text; *at;) {
        int i = 0;
        size_t length = 0;
        for (; i < COUNT_OF(NAMES); i++) {
            length = strlen(NAMES[i].in_programs);
            if (strncmp(at, NAMES[i].in_programs, length) == 0 && stands_alone(text, at, length))
                break;
        }
        if (i < COUNT_OF(NAMES))
            sat_buffer_puts(reworded, NAMES[i].in_api);
        else
            sat_buffer_add(reworded, at, length = 1);
        at += length;
    }
}

bool sat_hand_over(bool ok, const SatError *cause, SatError *error)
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
