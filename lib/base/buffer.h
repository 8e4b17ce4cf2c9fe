/* Growing bytes, text or arrays. A zeroed Buffer is empty. A failed allocation is remembered, so
 * one sat_buffer_ok can follow many additions. */
#ifndef SAT_BASE_BUFFER_H
#define SAT_BASE_BUFFER_H

#include "base/pool.h"

typedef struct {
    char *data;
    size_t size, capacity;
    bool failed;
} Buffer;

/* Room for `extra` more bytes, at the pointer returned; the size is left alone. NULL on failure.
 * What lay beyond the size may be lost. */
void *sat_buffer_reserve(Buffer *buffer, size_t extra);
/* The same, and the size grows. */
void *sat_buffer_extend(Buffer *buffer, size_t extra);
void sat_buffer_add(Buffer *buffer, const void *bytes, size_t size);
void sat_buffer_puts(Buffer *buffer, const char *text);
PRINTF_LIKE(2, 3) void sat_buffer_printf(Buffer *buffer, const char *format, ...);
/* Each line of `text`, between `before` and a newline. */
void sat_buffer_add_lines(Buffer *buffer, const char *before, const char *text);
/* Past the next newline, or at the end of the text if it has none. */
const char *sat_next_line(const char *line);
/* The contents as a string. */
const char *sat_buffer_text(const Buffer *buffer);
void sat_buffer_clear(Buffer *buffer);
SAT_CHECKED bool sat_buffer_ok(const Buffer *buffer, SatError *error);
void sat_buffer_free(Buffer *buffer);

#define BUFFER_ITEMS(buffer, Type) ((Type *)(void *)(buffer)->data)
#define BUFFER_COUNT(buffer, Type) ((int)((buffer)->size / sizeof(Type)))

#endif
