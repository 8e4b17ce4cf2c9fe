#include "fit/tune.h"

#include "text/cells.h"
#include "text/text.h"

#include <string.h>

void sat_tune_fields(Tune *tune, uint64_t version, FieldList *list)
{
    SatGlrOptions *glr = &tune->glr;
    add_choice(list, "initial", &glr->initial, sat_initial_names);
    add_field(list, "qs2", FIELD_REAL, &glr->qs2);
    add_field(list, "lambda", FIELD_REAL, &glr->lambda);
    add_field(list, "gamma", FIELD_REAL, &glr->gamma);
    add_field(list, "ec", FIELD_REAL, &glr->ec);
    add_field(list, "x0", FIELD_REAL, &glr->x0);
    add_choice(list, "amplitude", &glr->amplitude, sat_amplitude_names);
    add_field(list, "area", FIELD_REAL, &glr->area);
    add_field(list, "large-x", FIELD_REAL, &glr->large_x);
    add_choice(list, "constraint", &glr->constraint, sat_constraint_names);
    add_field(list, "alphabar", FIELD_COUPLING, &glr->alphabar);
    add_field(list, "eta-max", FIELD_REAL, &glr->eta_max);
    add_field(list, "cutoff", FIELD_REAL, &glr->cutoff);
    add_field(list, "uv-cutoff", FIELD_REAL, &glr->uv_cutoff);
    add_field(list, "accuracy", FIELD_REAL, &glr->accuracy);
    add_field(list, "q0", FIELD_REAL, &tune->csrg.q0);
    add_field(list, "q-max", FIELD_REAL, &tune->csrg.q_max);
    add_field(list, "csrg-alphabar", FIELD_COUPLING, &tune->csrg.alphabar);
    ADD_DIS_FIELDS(list, "", tune->dis);
    if (version < 2)
        return;
    add_field(list, "damping", FIELD_REAL, &glr->damping);
    add_switch(list, "fusion", &glr->no_fusion, &sat_true_if_off);
    add_switch(list, "coherence", &glr->coherence, &sat_true_if_on);
    add_switch(list, "momentum-loss", &tune->csrg.momentum_loss, &sat_true_if_on);
    add_field(list, "qq-norm", FIELD_REAL, &tune->dis.qq_norm);
    add_field(list, "qqg-norm", FIELD_REAL, &tune->dis.qqg_norm);
    add_choice(list, "qqg-coupling", &tune->dis.qqg_coupling, sat_qqg_coupling_names);
    add_switch(list, "diffraction", &tune->dis.diffraction, &sat_true_if_on);
}

uint64_t sat_tune_version(const Tune *tune)
{
    return uses_options_after_1_1(&tune->glr, &tune->csrg) || sets_diffraction(&tune->dis) ? 2 : 1;
}

bool sat_tune_check(const Tune *tune, SatError *error)
{
    return (tune->glr.initial != SAT_INITIAL_FILE ||
            FAIL(error, "a tune starts from mv or gbw, not from a file")) &&
           sat_glr_check(&tune->glr, error) && sat_csrg_check(&tune->csrg, &tune->glr, error) &&
           sat_dis_check(&tune->dis, error);
}

typedef struct {
    FieldList list;
    int line_of[MAX_FIELDS]; /* 0 until it is read */
    uint64_t version;
} Reading;

/* In lower case, and without the blanks and quotes around it. */
static char *plain_word(char *text)
{
    size_t length = strlen(text += strspn(text, " \t\"'"));
    while (length > 0 && strchr(" \t\"'", text[length - 1]))
        text[--length] = '\0';
    for (char *c = text; *c; c++)
        *c = (char)(*c >= 'A' && *c <= 'Z' ? *c - 'A' + 'a' : *c);
    return text;
}

static bool read_setting(Reading *reading, const Text *text, char *line, SatError *error)
{
    line[strcspn(line, "#")] = '\0';
    char *value = strchr(line, '=');
    if (!value)
        return FAIL_AT(error, text, text->line,
                       "'%.60s' is no line of a tune; give name = value, or start it with #", line);
    *value++ = '\0';
    const char *name = plain_word(line);
    for (int i = 0; i < reading->list.count; i++) {
        if (strcmp(name, reading->list.fields[i].name) != 0)
            continue;
        if (reading->line_of[i])
            return FAIL_AT(error, text, text->line, "%s repeats line %d; keep one of them", name,
                           reading->line_of[i]);
        reading->line_of[i] = text->line;
        if (!sat_field_parse(&reading->list.fields[i], plain_word(value), error))
            return FAIL_IN(error, "%s:%d", text->name, text->line);
        return reading->version <= TUNE_VERSION ||
               FAIL_AS(error, SAT_ERROR_VERSION,
                       "%s is a tune of a version above %d; use a newer satshower", text->name,
                       TUNE_VERSION);
    }
    return FAIL_AT(error, text, text->line, "a tune has no setting '%.60s'; see dis-fit(1)", name);
}

static bool read_tune(Text *text, Tune *tune, Buffer *record, Buffer *warnings, SatError *error)
{
    *tune = (Tune){sat_glr_defaults(), sat_csrg_defaults(), sat_dis_defaults()};
    Reading reading = {0};
    add_field(&reading.list, TUNE_MARK, FIELD_COUNT, &reading.version);
    sat_tune_fields(tune, TUNE_VERSION, &reading.list);
    for (char *line; (line = sat_text_next_line(text));) {
        const char *comment = sat_comment_text(line);
        if (record && strchr(line, '#'))
            sat_buffer_printf(record, "%s\n", line);
        if (comment && strncmp(comment, TUNE_WARNING, strlen(TUNE_WARNING)) == 0)
            sat_buffer_printf(warnings, "the tune's fit warned: %s\n",
                              comment + strlen(TUNE_WARNING));
        if (!comment && *line && !read_setting(&reading, text, line, error))
            return false;
    }
    reading.list.count = 1; /* now only those that its version must have */
    sat_tune_fields(tune, reading.version, &reading.list);
    for (int i = 0; i < reading.list.count; i++)
        if (!reading.line_of[i])
            return FAIL(
                error,
                "%s lacks the setting %s, so it is no tune or is cut off; make it with dis-fit",
                text->name, reading.list.fields[i].name);
    return sat_tune_check(tune, error) || FAIL_IN(error, "%s", text->name);
}

static bool fail_with_names(SatError *error)
{
    const SatError cause = *error;
    Buffer names = {0};
    for (const BuiltInTune *tune = sat_built_in_tunes; tune->name; tune++)
        sat_buffer_printf(&names, " %s", tune->name);
    sat_error_raise(error, cause.code, "%s, or give a built-in tune:%s", cause.message,
                    sat_buffer_text(&names));
    sat_buffer_free(&names);
    return false;
}

bool sat_tune_load(const char *name, Tune *tune, Buffer *record, Buffer *warnings, SatError *error)
{
    const BuiltInTune *built_in = sat_built_in_tunes;
    while (built_in->name && strcmp(name, built_in->name) != 0)
        built_in++;
    Text text = {.name = name};
    if (built_in->name)
        sat_buffer_puts(&text.content, built_in->text);
    const bool loaded =
        built_in->name ? sat_buffer_ok(&text.content, error) : sat_text_load(&text, name, error);
    const bool ok = loaded ? read_tune(&text, tune, record, warnings, error)
                           : error->code == SAT_ERROR_SYSTEM && fail_with_names(error);
    sat_text_free(&text);
    return ok;
}
