#include "hadrons/card.h"

#include "text/text.h"

#include <ctype.h>
#include <string.h>

static bool is_comment(const char *line)
{
    return strchr("!#%/", *line) != NULL;
}

static void add_setting(Buffer *settings, const char *text, size_t length, const char *source)
{
    PythiaSetting *setting = sat_buffer_extend(settings, sizeof *setting);
    if (!setting)
        return;
    *setting = (PythiaSetting){0};
    sat_buffer_add(&setting->text, text, length);
    sat_buffer_puts(&setting->source, source);
    settings->failed |= setting->text.failed;
}

/* Lines that are copied from Python or C++ have their settings in quotes, so that a quote comes
 * before the first colon. As in PYTHIA, any other setting starts with a letter or a digit. */
static void add_settings_of(Buffer *settings, const char *line, const char *source)
{
    const char *quote = line + strcspn(line, "'\":!#");
    if (is_comment(line))
        return;
    if ((*quote != '\'' && *quote != '"') || !strchr(quote, ':')) {
        if (isalnum((unsigned char)*line))
            add_setting(settings, line, strlen(line), source);
        return;
    }
    for (const char *end; (*quote == '\'' || *quote == '"') && (end = strchr(quote + 1, *quote));
         quote = end + 1 + strcspn(end + 1, "'\"!#/")) {
        const char *text = quote + 1 + strspn(quote + 1, " \t");
        if (isalnum((unsigned char)*text))
            add_setting(settings, text, (size_t)(end - text), source);
    }
}

/* Within a word, as in the name of a weight, no comment starts. */
static size_t length_before_comment(const char *text)
{
    size_t length = 0;
    while (text[length] &&
           !(strchr("!#", text[length]) && length > 0 && strchr(" \t{,", text[length - 1])))
        length++;
    return length;
}

/* A list in braces may go on over several lines. */
static Buffer *unfinished_list(const Buffer *settings, int first)
{
    const int count = BUFFER_COUNT(settings, PythiaSetting);
    Buffer *last = count > first ? &BUFFER_ITEMS(settings, PythiaSetting)[count - 1].text : NULL;
    const char *text = last ? sat_buffer_text(last) : "";
    return text[strcspn(text, "{!#")] == '{' && strcspn(text, "}") >= length_before_comment(text)
               ? last
               : NULL;
}

/* PYTHIA would take a comment in there for a part of the list. */
static void continue_list(Buffer *list, const char *line)
{
    list->size = length_before_comment(sat_buffer_text(list));
    sat_buffer_printf(list, " %s", line);
}

bool sat_card_add_file(Buffer *settings, const char *path, Buffer *warnings, SatError *error)
{
    const int first = BUFFER_COUNT(settings, PythiaSetting);
    Text card;
    Buffer source = {0};
    const bool ok = sat_text_load(&card, path, error);
    bool commented = false;
    for (const char *line; ok && (line = sat_text_next_line(&card));) {
        if (strncmp(line, "/*", 2) == 0 || strncmp(line, "*/", 2) == 0)
            commented = !strstr(line, "*/");
        if (commented)
            continue;
        Buffer *list = unfinished_list(settings, first);
        const size_t size = settings->size;
        sat_buffer_clear(&source);
        sat_buffer_printf(&source, "%s:%d", card.name, card.line);
        if (list)
            continue_list(list, line);
        else
            add_settings_of(settings, line, sat_buffer_text(&source));
        const char *colon = strchr(line, ':');
        if (!list && settings->size == size && !is_comment(line) && colon && strchr(colon, '='))
            sat_buffer_printf(
                warnings,
                "%s is taken for a comment; start it with the setting's name, or with !\n",
                sat_buffer_text(&source));
    }
    sat_buffer_free(&source);
    sat_text_free(&card);
    return ok && sat_buffer_ok(settings, error);
}

bool sat_card_add_line(Buffer *settings, const char *line, SatError *error)
{
    const size_t size = settings->size;
    if (!strchr(line, '\n'))
        add_settings_of(settings, line + strspn(line, " \t"), "--set");
    return sat_buffer_ok(settings, error) &&
           (settings->size > size ||
            FAIL(error,
                 "--set: '%.200s' is not one setting; write it like 'HadronLevel:Decay = off'",
                 line));
}

void sat_card_free(Buffer *settings)
{
    for (int i = 0; i < BUFFER_COUNT(settings, PythiaSetting); i++) {
        sat_buffer_free(&BUFFER_ITEMS(settings, PythiaSetting)[i].text);
        sat_buffer_free(&BUFFER_ITEMS(settings, PythiaSetting)[i].source);
    }
    sat_buffer_free(settings);
}
