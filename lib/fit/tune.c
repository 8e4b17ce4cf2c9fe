#include "fit/tune.h"

#include "text/cells.h"
#include "text/text.h"

#include <string.h>

#define TUNE_MARK "satshower-tune"

/* Released tunes have these first, in this order. */
static const char RELEASED_ORDER[] =
    "initial qs2 lambda gamma ec x0 amplitude area large-x constraint alphabar eta-max cutoff "
    "uv-cutoff accuracy q0 q-max csrg-alphabar model scale-factor light-mass charm-mass flavours "
    "damping fusion coherence momentum-loss qq-norm qqg-norm qqg-coupling diffraction";

Tune sat_usual_tune(void)
{
    return (Tune){sat_usual_glr(), sat_usual_csrg(), sat_process_defaults(NULL)};
}

static SettingList settings_of(const Tune *tune, bool with_glr)
{
    SettingList list = {.use = IN_TUNES};
    sat_bind(&list, with_glr ? sat_glr_settings : NULL, &tune->glr);
    sat_bind(sat_bind(&list, sat_csrg_settings, &tune->csrg), sat_sample_settings, &tune->hard);
    sat_put_first(sat_bind_dis(&list, &tune->hard.dis), RELEASED_ORDER);
    return list;
}

SettingList sat_tune_settings(const Tune *tune)
{
    return settings_of(tune, true);
}

static uint32_t version_for(const SettingList *list, bool defaults_too)
{
    uint32_t version = 1;
    for (const Bound *bound = list->at; bound < list->at + list->count; bound++)
        if (defaults_too || !sat_is_usual(bound))
            version = later_version(version, bound->row->tune);
    return version;
}

void sat_tune_write(const Tune *tune, Buffer *lines)
{
    const SettingList list = sat_tune_settings(tune);
    const uint32_t version = version_for(&list, false);
    sat_buffer_printf(lines, TUNE_MARK "=%u\n", version);
    for (const Bound *bound = list.at; bound < list.at + list.count; bound++)
        if (bound->row->tune <= version)
            sat_write_setting(bound, "", lines);
}

bool sat_tune_defaults(const Tune *tune, bool with_glr, TuneDefaults *defaults, SatError *error)
{
    const SettingList list = settings_of(tune, with_glr);
    Buffer lines = {0};
    for (const Bound *bound = list.at; bound < list.at + list.count; bound++)
        if (bound->row->tune == 1 || !sat_is_usual(bound))
            sat_write_setting(bound, TUNE_PREFIX, &lines);
    defaults->version = version_for(&list, false) + 1; /* tunes came with stream 2 */
    const bool ok = sat_buffer_ok(&lines, error) &&
                    sat_keep_lines(sat_buffer_text(&lines), "tune", defaults->lines, error);
    sat_buffer_free(&lines);
    return ok;
}

bool sat_tune_check(const Tune *tune, SatError *error)
{
    return (tune->glr.initial != SAT_INITIAL_FILE ||
            FAIL(error, "a tune starts from mv or gbw, not from a file")) &&
           sat_glr_check(&tune->glr, error) && sat_csrg_check(&tune->csrg, &tune->glr, error) &&
           sat_dis_check(&tune->hard.dis, error) &&
           sat_check_settings(RECORDED(sat_sample_settings, &tune->hard), error);
}

typedef struct {
    SettingList list;
    int line_of[MAX_SETTINGS]; /* 0 until it is read */
    uint64_t version;
    uint32_t newest_version;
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
    const int place = *name == '-' ? -1 : sat_find_setting(&reading->list, name, strlen(name));
    if (place < 0)
        return FAIL_AT(error, text, text->line, "a tune has no setting '%.60s'; see dis-fit(1)",
                       name);
    if (reading->line_of[place])
        return FAIL_AT(error, text, text->line, "%s repeats line %d; keep one of them", name,
                       reading->line_of[place]);
    reading->line_of[place] = text->line;
    Field field = reading->list.at[place].field;
    field.name = name;
    if (!sat_field_parse(&field, plain_word(value), error))
        return FAIL_IN(error, "%s:%d", text->name, text->line);
    return reading->version <= reading->newest_version ||
           FAIL_AS(error, SAT_ERROR_VERSION,
                   "%s is a tune of a version above %u; use a newer satshower", text->name,
                   reading->newest_version);
}

static bool read_tune(Text *text, Tune *tune, Buffer *record, Buffer *warnings, SatError *error)
{
    static const Setting MARK[] = {{TUNE_MARK, FIELD_COUNT, 0, .tune = 1}, {0}};
    *tune = sat_usual_tune();
    Reading reading = {.list = sat_tune_settings(tune)};
    reading.newest_version = version_for(&reading.list, true);
    sat_put_first(sat_bind(&reading.list, MARK, &reading.version), TUNE_MARK);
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
    for (int i = 0; i < reading.list.count; i++)
        if (!reading.line_of[i] &&
            reading.list.at[i].row->tune <= later_version((uint32_t)reading.version, 1))
            return FAIL(
                error,
                "%s lacks the setting %s, so it is no tune or is cut off; make it with dis-fit",
                text->name, sat_bare_name(reading.list.at[i].field.name));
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
