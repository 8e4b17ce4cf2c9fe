/* A text file as people save it: plain or gzipped, UTF-8 or UTF-16, with any line ends. */
#ifndef SAT_TEXT_TEXT_H
#define SAT_TEXT_TEXT_H

#include "base/buffer.h"

enum { MAX_TEXT_SIZE = 1 << 26 };

typedef struct {
    const char *name;
    Buffer content; /* UTF-8, with a newline after every line */
    bool shortened;
    size_t cursor;
    int line; /* the number of the line last returned */
} Text;

/* A line that a reader has passed, and keeps until it knows what the line means. */
typedef struct {
    const char *text;
    int number;
    bool is_comment;
} Line;

/* NULL or "-" is standard input. Call sat_text_free whether or not this succeeds. */
SAT_CHECKED bool sat_text_load(Text *text, const char *path, SatError *error);
/* Keeps only the whole lines within the first `size` bytes, but reads on to the end. */
SAT_CHECKED bool sat_text_load_start(Text *text, const char *path, size_t size, SatError *error);
/* The next line, trimmed, which the caller may alter; NULL at the end. */
char *sat_text_next_line(Text *text);
void sat_text_free(Text *text);

/* The bytes of the UTF-8 character at `text`, or 0 if it is none. */
size_t sat_utf8_length(const char *text);

/* Fails with "file:line: message". */
#define FAIL_AT(error, text, line, ...)                                                            \
    (sat_error_set(error, __VA_ARGS__), FAIL_IN(error, "%s:%d", (text)->name, line))

#endif
