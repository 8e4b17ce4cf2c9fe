#include "base/setting.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static Field field_of(const Setting *row, const void *values)
{
    return (Field){row->name, row->kind, (char *)values + row->offset, row->syntax};
}

static bool is_real(const Setting *row)
{
    return row->kind == FIELD_REAL || row->kind == FIELD_COUPLING;
}

/* A choice is unset at its first value without a name. */
static int unset_choice(const char *const *names)
{
    int choice = 0;
    while (names[choice] && *names[choice])
        choice++;
    return choice;
}

void sat_reset_settings(const Setting *rows, void *values)
{
    for (const Setting *row = rows; row->name; row++) {
        const Field field = field_of(row, values);
        if (row->usual && !sat_field_parse(&field, row->usual, &(SatError){0}))
            abort(); /* the table is wrong */
        if (!row->usual && is_real(row))
            *(double *)field.value = NAN;
        if (!row->usual && row->kind == FIELD_CHOICE)
            *(int *)field.value = unset_choice(row->syntax);
    }
}

const char *sat_bare_name(const char *name)
{
    return name + strspn(name, "-");
}

int sat_find_setting(const SettingList *list, const char *name, size_t length)
{
    for (int i = 0; i < list->count; i++) {
        const char *own = list->at[i].field.name;
        own = *name == '-' ? own : sat_bare_name(own);
        if (strlen(own) == length && strncmp(own, name, length) == 0)
            return i;
    }
    return -1;
}

SettingList *sat_bind(SettingList *list, const Setting *rows, const void *values)
{
    for (const Setting *row = rows; row && row->name; row++) {
        const bool suits[] = {row->help != NULL, row->stream > 0, row->tune > 0};
        const bool taken = sat_find_setting(list, row->name, strlen(row->name)) >= 0;
        if (!suits[list->use] || (row->flags & list->without) || (taken && !row->long_name))
            continue;
        if (list->count == MAX_SETTINGS)
            abort();
        Bound *bound = &list->at[list->count++];
        *bound = (Bound){field_of(row, values), row, NULL};
        if (row->long_name && (taken || list->use == IN_TUNES))
            bound->field.name = row->long_name;
    }
    return list;
}

int sat_put_first(SettingList *list, const char *names)
{
    int count = 0;
    for (size_t length; (length = strcspn(names += strspn(names, " "), " ")) > 0; names += length) {
        const int place = sat_find_setting(list, names, length);
        if (place < count)
            continue;
        const Bound moved = list->at[place];
        memmove(&list->at[count + 1], &list->at[count], (size_t)(place - count) * sizeof moved);
        list->at[count++] = moved;
    }
    return count;
}

Word sat_setting_text(const Bound *bound)
{
    Word word;
    Buffer text = {0};
    sat_field_write(&text, &bound->field);
    snprintf(word.text, sizeof word.text, "%s", sat_buffer_text(&text));
    sat_buffer_free(&text);
    return word;
}

bool sat_is_usual(const Bound *bound)
{
    const Word value = sat_setting_text(bound);
    return strcmp(value.text, bound->row->usual ? bound->row->usual : "") == 0;
}

static bool is_always_written(const Setting *row)
{
    return row->stream == 1 ? !(row->flags & WRITTEN_IF_SET) : row->flags & WRITTEN_ALWAYS;
}

void sat_write_setting(const Bound *bound, const char *prefix, Buffer *lines)
{
    sat_buffer_printf(lines, "%s%s=", prefix, sat_bare_name(bound->field.name));
    sat_field_write(lines, &bound->field);
    sat_buffer_puts(lines, "\n");
}

uint32_t sat_write_settings(const SettingList *list, const char *prefix, Buffer *lines)
{
    uint32_t version = 1;
    for (const Bound *bound = list->at; bound < list->at + list->count; bound++) {
        const Setting *row = bound->row;
        if (!is_always_written(row) && sat_is_usual(bound))
            continue;
        sat_write_setting(bound, prefix, lines);
        const Word value = sat_setting_text(bound);
        const bool newer = row->newer.value && strcmp(value.text, row->newer.value) == 0;
        version = later_version(version, newer ? row->newer.stream : row->stream);
    }
    return version;
}

bool sat_read_settings(const SettingList *list, const char *prefix, const char *lines, bool whole,
                       SatError *error)
{
    for (const Bound *bound = list->at; bound < list->at + list->count; bound++) {
        char name[2 * WORD_SIZE];
        snprintf(name, sizeof name, "%s%s", prefix, sat_bare_name(bound->field.name));
        Field field = bound->field;
        field.name = name;
        if (((whole && is_always_written(bound->row)) || sat_find_value(lines, name, &(Word){0})) &&
            !sat_fields_read(lines, &field, 1, error))
            return false;
    }
    return true;
}

static bool check_setting(const Setting *row, const void *value, SatError *error)
{
    const char *name = row->name, *const *names = row->syntax;
    const double low = row->limits.low, high = row->limits.high, *real = value;
    const SatRange *range = value;
    if (row->kind == FIELD_CHOICE) { /* a caller of the library may have stored any number */
        int last = row->usual ? 0 : unset_choice(names);
        while (names[last] && names[last + 1])
            last++;
        return sat_check_between(name, *(const int *)value, 0, last, error);
    }
    if (low == high || (is_real(row) && !row->usual && isnan(*real)) ||
        (row->kind == FIELD_COUPLING && *real == SAT_RUNNING))
        return true;
    if (row->kind == FIELD_RANGE)
        return sat_check_between(name, range->low, low, high, error) &&
               sat_check_between(name, range->high, low, high, error) &&
               (range->low < range->high || FAIL(error, "%s needs LO:HI with LO below HI", name));
    return sat_check_between(name, is_real(row) ? *real : (double)*(const uint64_t *)value, low,
                             high, error);
}

bool sat_check_settings(const SettingList *list, SatError *error)
{
    for (const Bound *bound = list->at; bound < list->at + list->count; bound++)
        if (!check_setting(bound->row, bound->field.value, error))
            return false;
    return true;
}
