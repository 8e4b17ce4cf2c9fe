#include "base/field.h"

#include "base/number.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* Copies up to the next of `stops`, and returns where that is. Too long a word is left empty. */
static const char *take_word(const char *text, const char *stops, Word *word)
{
    const size_t length = strcspn(text, stops);
    *word = (Word){0};
    if (length < WORD_SIZE)
        memcpy(word->text, text, length);
    return text + length;
}

bool sat_parse_pair(const char *text, const char *separators, SatRange *pair)
{
    Word first;
    const char *rest = take_word(text, separators, &first);
    return sat_parse_real(first.text, &pair->low) &&
           sat_parse_real(*rest ? rest + 1 : first.text, &pair->high);
}

static bool parse_shard(const char *text, Shard *shard)
{
    Word index;
    const char *rest = take_word(text, "/", &index);
    return *rest && sat_parse_count(index.text, &shard->index) &&
           sat_parse_count(rest + 1, &shard->count) && shard->index < shard->count;
}

static bool parse_list(const char *text, RealList *list)
{
    for (list->count = 0; list->count < LIST_CAPACITY; text++) {
        Word word;
        text = take_word(text + strspn(text, " "), ",", &word);
        if (!sat_parse_real(word.text, &list->values[list->count++]))
            return false;
        if (!*text)
            return true;
    }
    return false;
}

static bool add_text(const char *text, TextList *list)
{
    if (list->count == LIST_CAPACITY)
        return false;
    list->texts[list->count++] = text;
    return true;
}

static bool parse_coupling(const char *text, double *alphabar)
{
    *alphabar = SAT_RUNNING;
    return strcmp(text, "running") == 0 || (sat_parse_real(text, alphabar) && *alphabar > 0);
}

static bool parse_choice(const char *const *names, const char *text, void *value, Buffer *wanted)
{
    for (int i = 0; names[i]; i++) {
        if (*text && strcmp(text, names[i]) == 0) {
            memcpy(value, &i, sizeof i);
            return true;
        }
        if (*names[i])
            sat_buffer_printf(wanted, "%s%s", wanted->size ? ", " : "one of ", names[i]);
    }
    return false;
}

static bool parse_switch(const char *text, void *value, Buffer *wanted)
{
    sat_buffer_puts(wanted, "on or off");
    *(bool *)value = strcmp(text, "on") == 0;
    return *(bool *)value || strcmp(text, "off") == 0;
}

static void write_switch(Buffer *text, const void *value)
{
    sat_buffer_puts(text, *(const bool *)value ? "on" : "off");
}

static bool parse_opposite(const char *text, void *value, Buffer *wanted)
{
    const bool ok = parse_switch(text, value, wanted);
    *(bool *)value = !*(bool *)value;
    return ok;
}

static void write_opposite(Buffer *text, const void *value)
{
    write_switch(text, &(bool){!*(const bool *)value});
}

const FieldSyntax sat_true_if_on = {parse_switch, write_switch},
                  sat_true_if_off = {parse_opposite, write_opposite};

static bool fail_with_wanted(const Field *field, const char *text, const char *wanted,
                             SatError *error)
{
    return FAIL(error, "%s cannot be '%.80s'; give %s", field->name, text, wanted);
}

static bool parse_by_syntax(const Field *field, const char *text, SatError *error)
{
    Buffer wanted = {0};
    const bool ok =
        (field->kind == FIELD_CHOICE
             ? parse_choice(field->syntax, text, field->value, &wanted)
             : ((const FieldSyntax *)field->syntax)->parse(text, field->value, &wanted)) ||
        fail_with_wanted(field, text, sat_buffer_text(&wanted), error);
    sat_buffer_free(&wanted);
    return ok;
}

bool sat_field_parse(const Field *field, const char *text, SatError *error)
{
    SatRange *pair = field->value;
    const char *wanted = NULL;
    switch (field->kind) {
    case FIELD_FLAG:
        *(bool *)field->value = true;
        break;
    case FIELD_REAL:
        wanted = sat_parse_real(text, field->value) ? NULL : "a finite number, such as 0.5";
        break;
    case FIELD_COUPLING:
        wanted = parse_coupling(text, field->value) ? NULL : "a positive number or 'running'";
        break;
    case FIELD_COUNT:
        wanted = sat_parse_count(text, field->value) ? NULL : "a whole number, from 0 to 9e15";
        break;
    case FIELD_CHOICE:
    case FIELD_CUSTOM:
        return parse_by_syntax(field, text, error);
    case FIELD_RANGE:
        wanted =
            sat_parse_pair(text, ":", pair) && pair->low <= pair->high ? NULL : "LO:HI, in order";
        break;
    case FIELD_SHARD:
        wanted = parse_shard(text, field->value) ? NULL : "I/N, with I from 0 to N - 1";
        break;
    case FIELD_LIST:
        wanted = parse_list(text, field->value) ? NULL : "up to 4096 numbers, parted by commas";
        break;
    case FIELD_TEXTS:
        wanted = add_text(text, field->value) ? NULL : "it 4096 times at most";
        break;
    case FIELD_TEXT:
        *(const char **)field->value = text;
        break;
    }
    return !wanted || fail_with_wanted(field, text, wanted, error);
}

void sat_field_write(Buffer *text, const Field *field)
{
    if (field->kind == FIELD_COUNT) {
        sat_buffer_printf(text, "%" PRIu64, *(const uint64_t *)field->value);
    } else if (field->kind == FIELD_CHOICE) {
        const char *name = ((const char *const *)field->syntax)[*(const int *)field->value];
        sat_buffer_puts(text, name ? name : "");
    } else if (field->kind == FIELD_CUSTOM) {
        ((const FieldSyntax *)field->syntax)->write(text, field->value);
    } else if (field->kind == FIELD_SHARD) {
        const Shard *shard = field->value;
        sat_buffer_printf(text, "%" PRIu64 "/%" PRIu64, shard->index, shard->count);
    } else if (field->kind == FIELD_RANGE) {
        const SatRange *pair = field->value;
        sat_format_real(text, pair->low);
        sat_buffer_puts(text, ":");
        sat_format_real(text, pair->high);
    } else if (field->kind == FIELD_COUPLING && *(const double *)field->value == SAT_RUNNING) {
        sat_buffer_puts(text, "running");
    } else if ((field->kind == FIELD_REAL || field->kind == FIELD_COUPLING) &&
               !isnan(*(const double *)field->value)) {
        sat_format_real(text, *(const double *)field->value);
    }
}

void sat_fields_write(Buffer *lines, const Field *fields, int count)
{
    for (int i = 0; i < count; i++) {
        sat_buffer_printf(lines, "%s=", fields[i].name);
        sat_field_write(lines, &fields[i]);
        sat_buffer_puts(lines, "\n");
    }
}

bool sat_find_value(const char *lines, const char *name, Word *value)
{
    const size_t length = strlen(name);
    for (const char *line = lines; *line; line = sat_next_line(line))
        if (strncmp(line, name, length) == 0 && line[length] == '=') {
            take_word(line + length + 1, "\n", value);
            return true;
        }
    return false;
}

bool sat_fields_read(const char *lines, const Field *fields, int count, SatError *error)
{
    for (int i = 0; i < count; i++) {
        Word value;
        if (!sat_find_value(lines, fields[i].name, &value))
            return FAIL(error, "the setting %s is missing", fields[i].name);
        if (!sat_field_parse(&fields[i], value.text, error))
            return false;
    }
    return true;
}

/* Checks the settings that `names` mentions. */
static bool agree_on(const char *names, const char *first, const char *second, SatError *error)
{
    for (const char *line = names; *line; line = sat_next_line(line)) {
        Word name, one = {"unset"}, other = {"unset"};
        take_word(line, "=\n", &name);
        sat_find_value(first, name.text, &one);
        sat_find_value(second, name.text, &other);
        if (strcmp(one.text, other.text) != 0)
            return FAIL(error, "%s is %s in one and %s in the other", name.text, one.text,
                        other.text);
    }
    return true;
}

bool sat_lines_agree(const char *first, const char *second, SatError *error)
{
    return agree_on(first, first, second, error) && agree_on(second, first, second, error);
}
