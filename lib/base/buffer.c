#include "base/buffer.h"

#include "base/pages.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_LINE = 512 };

static char *move_to_huge_pages(const Buffer *buffer, size_t capacity)
{
    char *data = aligned_alloc(HUGE_PAGE, capacity);
    if (!data)
        return NULL;
    sat_prefer_huge_pages(data, capacity);
    if (buffer->size > 0)
        memcpy(data, buffer->data, buffer->size);
    free(buffer->data);
    return data;
}

void *sat_buffer_reserve(Buffer *buffer, size_t extra)
{
    if (buffer->failed || extra > SIZE_MAX / 4 - buffer->size) {
        buffer->failed = true;
        return NULL;
    }
    const size_t needed = buffer->size + extra + 1; /* always room for a final NUL */
    if (needed > buffer->capacity) {
        const size_t grown = buffer->capacity + buffer->capacity / 2;
        const size_t least = needed > grown ? needed : grown;
        const bool huge = least >= WORTH_HUGE_PAGES;
        const size_t capacity = huge ? whole_huge_pages(least) : least;
        char *data = huge ? move_to_huge_pages(buffer, capacity) : realloc(buffer->data, capacity);
        if (!data) {
            buffer->failed = true;
            return NULL;
        }
        data[buffer->size] = '\0';
        buffer->data = data;
        buffer->capacity = capacity;
    }
    return buffer->data + buffer->size;
}

void *sat_buffer_extend(Buffer *buffer, size_t extra)
{
    char *room = sat_buffer_reserve(buffer, extra);
    if (room) {
        buffer->size += extra;
        room[extra] = '\0';
    }
    return room;
}

void sat_buffer_add(Buffer *buffer, const void *bytes, size_t size)
{
    void *room = sat_buffer_extend(buffer, size);
    if (room && size > 0)
        memcpy(room, bytes, size);
}

void sat_buffer_puts(Buffer *buffer, const char *text)
{
    sat_buffer_add(buffer, text, strlen(text));
}

void sat_buffer_printf(Buffer *buffer, const char *format, ...)
{
    size_t wanted = USUAL_LINE;
    for (char *room; (room = sat_buffer_reserve(buffer, wanted));) {
        va_list arguments;
        va_start(arguments, format);
        const size_t length = (size_t)vsnprintf(room, wanted + 1, format, arguments);
        va_end(arguments);
        if (length <= wanted) {
            buffer->size += length;
            return;
        }
        wanted = length;
    }
}

void sat_buffer_add_lines(Buffer *buffer, const char *before, const char *text)
{
    while (*text) {
        const size_t length = strcspn(text, "\r\n");
        sat_buffer_puts(buffer, before);
        sat_buffer_add(buffer, text, length);
        sat_buffer_puts(buffer, "\n");
        text += length + (text[length] != '\0');
    }
}

const char *sat_next_line(const char *line)
{
    const char *end = line + strcspn(line, "\n");
    return *end ? end + 1 : end;
}

const char *sat_buffer_text(const Buffer *buffer)
{
    return buffer->size > 0 ? buffer->data : "";
}

void sat_buffer_clear(Buffer *buffer)
{
    buffer->size = 0;
}

bool sat_buffer_ok(const Buffer *buffer, SatError *error)
{
    return !buffer->failed || FAIL_MEMORY(error);
}

void sat_buffer_free(Buffer *buffer)
{
    free(buffer->data);
    *buffer = (Buffer){0};
}
