#include "export/lhe_reader.h"

#include <string.h>

enum { READ_SIZE = 1 << 16, LONGEST_LINE = 1 << 24 };

#define NOT_LHE "this is no stream and no Les Houches file in UTF-8; give the output of shower-back"
#define EXPORT_AGAIN "; export the events again"
#define LAST_LINE "</LesHouchesEvents>"

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static char *trim(char *text)
{
    static const char BLANKS[] = " \t\r";
    size_t length = strlen(text);
    while (length > 0 && strchr(BLANKS, text[length - 1]))
        text[--length] = '\0';
    return text + strspn(text, BLANKS);
}

static bool refill(LheReader *reader, SatError *error)
{
    Buffer *pending = &reader->pending;
    pending->size -= reader->cursor;
    if (pending->size > LONGEST_LINE)
        return FAIL_AT_LHE(error, reader->place, NOT_LHE);
    if (reader->cursor > 0)
        memmove(pending->data, pending->data + reader->cursor, pending->size);
    reader->cursor = 0;
    char *room = sat_buffer_reserve(pending, READ_SIZE + 1);
    size_t got;
    if (!room)
        return FAIL_MEMORY(error);
    if (!sat_input_read(reader->input, room, READ_SIZE, &got, error))
        return FAIL_IN(error, "%s", reader->place.file);
    pending->size += got;
    reader->drained = got < READ_SIZE;
    return true;
}

/* The next line that is not blank. After one without a newline, the cursor is beyond the end. */
static Next read_line(LheReader *reader, SatError *error)
{
    static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";
    Buffer *pending = &reader->pending;
    for (;;) {
        const bool more = reader->cursor < pending->size;
        char *end =
            more ? memchr(pending->data + reader->cursor, '\n', pending->size - reader->cursor)
                 : NULL;
        if (!end && !reader->drained) {
            if (!refill(reader, error))
                return NEXT_FAILED;
            continue;
        }
        if (!more)
            return NEXT_NONE;
        char *line = pending->data + reader->cursor;
        end = end ? end : pending->data + pending->size;
        *end = '\0';
        reader->cursor = (size_t)(end + 1 - pending->data);
        if (reader->place.line++ == 0 && starts_with(line, BYTE_ORDER_MARK))
            line += strlen(BYTE_ORDER_MARK);
        reader->line = trim(line);
        if (*reader->line)
            return NEXT_READY;
    }
}

/* Only the closing tag may lack its newline. */
static bool need_line(LheReader *reader, SatError *error)
{
    const Next next = read_line(reader, error);
    if (next == NEXT_READY &&
        (reader->cursor <= reader->pending.size || strcmp(reader->line, LAST_LINE) == 0))
        return true;
    return next != NEXT_FAILED &&
           FAIL_AT_LHE(error, reader->place, "the input is cut off before " LAST_LINE EXPORT_AGAIN);
}

static bool opens(const LheReader *reader, const char *tag)
{
    const char *line = reader->line;
    return *line == '<' && starts_with(line + 1, tag) &&
           (line[1 + strlen(tag)] == '>' || line[1 + strlen(tag)] == ' ');
}

static void add_unescaped_line(Buffer *lines, const char *text)
{
    static const char *const ENTITIES[] = {"&lt;", "&gt;", "&amp;"}, PLAIN[] = "<>&";
    while (*text) {
        int i = 0;
        while (i < COUNT_OF(ENTITIES) && !starts_with(text, ENTITIES[i]))
            i++;
        sat_buffer_add(lines, i < COUNT_OF(ENTITIES) ? &PLAIN[i] : text, 1);
        text += i < COUNT_OF(ENTITIES) ? strlen(ENTITIES[i]) : 1;
    }
    sat_buffer_puts(lines, "\n");
}

static bool take_warning(const LheReader *reader, const char *text)
{
    static const char LABEL[] = "warning: ";
    if (starts_with(text, LABEL))
        add_unescaped_line(&reader->run->warnings, text + strlen(LABEL));
    return starts_with(text, LABEL);
}

/* The next line outside comments. */
static bool need_markup(LheReader *reader, SatError *error)
{
    bool commented = false;
    while (need_line(reader, error)) {
        if (!commented && !starts_with(reader->line, "<!--"))
            return true;
        char *text = reader->line + (commented ? 0 : strlen("<!--")), *end = strstr(text, "-->");
        if (end)
            *end = '\0';
        take_warning(reader, trim(text));
        commented = !end;
    }
    return false;
}

/* A setting is "name=value", and a command has a space before any equals sign. */
static bool read_provenance(LheReader *reader, SatError *error)
{
    while (need_line(reader, error)) {
        const char *line = reader->line;
        if (opens(reader, "/satshower"))
            return true;
        if (!take_warning(reader, line))
            add_unescaped_line(line[strcspn(line, "= ")] == '=' ? &reader->run->settings
                                                                : &reader->run->history,
                               line);
    }
    return false;
}

static bool read_init(LheReader *reader, SatError *error)
{
    RunInfo *run = reader->run;
    bool ok =
        need_line(reader, error) && sat_lhe_parse_beams(reader->line, reader->place, run, error);
    for (int i = 0; ok && i < run->process_count; i++)
        ok = need_line(reader, error) &&
             sat_lhe_parse_process(reader->line, reader->place, &run->cross_sections[i], error);
    if (ok)
        run->total = sat_total_cross_section(run->cross_sections, run->process_count);
    while (ok && !opens(reader, "/init"))
        ok = need_markup(reader, error);
    return ok;
}

bool sat_lhe_open(LheReader *reader, Input *input, const char *name, RunInfo *run, SatError *error)
{
    *reader = (LheReader){.input = input, .run = run, .place = {name, 0}};
    Next next = read_line(reader, error);
    if (next == NEXT_NONE)
        return FAIL(error, "%s is empty; see whether the program before this one failed", name);
    if (next == NEXT_READY &&
        (starts_with(reader->line, "<?xml") || starts_with(reader->line, "<!--")))
        while (next == NEXT_READY && !opens(reader, "LesHouchesEvents"))
            next = read_line(reader, error);
    if (next != NEXT_READY || !opens(reader, "LesHouchesEvents"))
        return next != NEXT_FAILED && FAIL_AT_LHE(error, reader->place, NOT_LHE);
    while (need_markup(reader, error)) {
        if (opens(reader, "init"))
            return read_init(reader, error);
        if (opens(reader, "event") || opens(reader, "/LesHouchesEvents"))
            return FAIL_AT_LHE(error, reader->place, "the <init> block is missing" EXPORT_AGAIN);
        if (opens(reader, "satshower") && !read_provenance(reader, error))
            break;
    }
    return false;
}

static bool read_joined_runs(LheReader *reader, SatError *error)
{
    while (need_line(reader, error)) {
        if (opens(reader, "/satshower_runs"))
            return need_markup(reader, error);
        add_unescaped_line(&reader->run->joined_runs, reader->line);
    }
    return false;
}

static bool read_end(LheReader *reader, SatError *error)
{
    const Next next = strcmp(reader->line, LAST_LINE) == 0 ? read_line(reader, error) : NEXT_READY;
    if (next == NEXT_READY)
        return FAIL_AT_LHE(
            error, reader->place,
            "there is more after " LAST_LINE
            "; give cascade-export all the shards at once, or hadronize each file by itself");
    return next == NEXT_NONE;
}

static bool read_event(LheReader *reader, LheEvent *event, SatError *error)
{
    if (!opens(reader, "event"))
        return FAIL_AT_LHE(error, reader->place, "<event> should start here" EXPORT_AGAIN);
    event->file = reader->place.file;
    event->number = reader->events++;
    event->lines.size = event->line_numbers.size = 0;
    while (need_markup(reader, error)) {
        if (opens(reader, "/event"))
            return sat_buffer_ok(&event->lines, error) &&
                   sat_buffer_ok(&event->line_numbers, error) &&
                   (event->lines.size > 0 ||
                    FAIL_AT_LHE(error, reader->place, "the event is empty" EXPORT_AGAIN));
        if (opens(reader, "event") || opens(reader, "LesHouchesEvents") ||
            opens(reader, "/LesHouchesEvents"))
            return FAIL_AT_LHE(error, reader->place,
                               "the event before this line is cut off" EXPORT_AGAIN);
        sat_buffer_add(&event->lines, reader->line, strlen(reader->line) + 1);
        sat_buffer_add(&event->line_numbers, &reader->place.line, sizeof reader->place.line);
    }
    return false;
}

Next sat_lhe_next(LheReader *reader, LheEvent *event, SatError *error)
{
    if (!need_markup(reader, error) ||
        (opens(reader, "satshower_runs") && !read_joined_runs(reader, error)))
        return NEXT_FAILED;
    if (opens(reader, "/LesHouchesEvents"))
        return read_end(reader, error) ? NEXT_NONE : NEXT_FAILED;
    return read_event(reader, event, error) ? NEXT_READY : NEXT_FAILED;
}

void sat_lhe_close(LheReader *reader)
{
    sat_input_close(reader->input);
    sat_buffer_free(&reader->pending);
}
