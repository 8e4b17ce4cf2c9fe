#include "text/text.h"

#include "base/input.h"

#include <string.h>

enum { READ_SIZE = 1 << 16, DOS_END_OF_FILE = 0x1a };

typedef enum { BYTES, UTF16_LITTLE, UTF16_BIG } Encoding;

/* What editors and spreadsheets put in place of plain characters. */
static const struct {
    const char *from, *to;
} REPLACEMENTS[] = {
    {"\r\r\n", "\n"},      {"\r\n", "\n"}, {"\r", "\n"}, {"\xef\xbb\xbf", ""}, /* byte-order mark */
    {"\xc2\xa0", " "},                                                         /* no-break space */
    {"\xe2\x88\x92", "-"},                                                     /* minus sign */
    {"\xe2\x80\x8b", ""}, /* zero-width space */
    {"\f", " "},
};

static bool read_bytes(Input *input, size_t keep, Text *text, Buffer *bytes, SatError *error)
{
    for (size_t got = READ_SIZE; got == READ_SIZE;) {
        char *room = sat_buffer_reserve(bytes, READ_SIZE);
        if (!sat_buffer_ok(bytes, error) || !sat_input_read(input, room, READ_SIZE, &got, error))
            return false;
        text->shortened |= bytes->size + got > keep;
        sat_buffer_extend(bytes, text->shortened ? 0 : got);
        if (bytes->size > MAX_TEXT_SIZE)
            return FAIL(error, "is beyond the limit of %d MiB for text", MAX_TEXT_SIZE >> 20);
    }
    return true;
}

/* Without a byte-order mark, the zero half of the first character tells. */
static Encoding encoding_of(const Buffer *bytes)
{
    const unsigned char *b = (const unsigned char *)bytes->data;
    if (bytes->size < 2)
        return BYTES;
    if ((b[0] == 0xff && b[1] == 0xfe) || (b[0] && !b[1]))
        return UTF16_LITTLE;
    return (b[0] == 0xfe && b[1] == 0xff) || (!b[0] && b[1]) ? UTF16_BIG : BYTES;
}

/* Characters beyond 16 bits occur only in titles and comments, and become question marks. */
static void add_utf8(Buffer *text, unsigned code)
{
    const bool surrogate = code >= 0xd800 && code < 0xe000;
    const size_t length = code < 0x80 || surrogate ? 1 : code < 0x800 ? 2 : 3;
    unsigned char bytes[3] = {surrogate ? '?' : (unsigned char)code};
    for (size_t i = length - 1; i > 0; i--) {
        bytes[i] = (unsigned char)(0x80 | (code & 0x3f));
        code >>= 6;
        bytes[0] = (unsigned char)((length == 2 ? 0xc0 : 0xe0) | code);
    }
    sat_buffer_add(text, bytes, length);
}

size_t sat_utf8_length(const char *text)
{
    const unsigned char lead = (unsigned char)*text;
    const size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0x80 ? 2 : 1;
    for (size_t i = 1; i < length; i++)
        if ((text[i] & 0xc0) != 0x80)
            return 0;
    return (lead >= 0x80 && lead < 0xc2) || lead > 0xf4 ? 0 : length;
}

static bool decode(Buffer *bytes, SatError *error)
{
    const Encoding encoding = encoding_of(bytes);
    if (encoding == BYTES)
        return true;
    Buffer utf8 = {0};
    const unsigned char *b = (const unsigned char *)bytes->data;
    const size_t high = encoding == UTF16_LITTLE;
    for (size_t i = 0; i + 1 < bytes->size; i += 2)
        add_utf8(&utf8, (unsigned)b[i + high] << 8 | b[i + 1 - high]);
    const bool whole = bytes->size % 2 == 0;
    sat_buffer_free(bytes);
    *bytes = utf8;
    return sat_buffer_ok(bytes, error) && (whole || FAIL(error, "is UTF-16 that is cut off"));
}

static void tidy(const char *from, Buffer *content)
{
    while (*from && !(from[0] == DOS_END_OF_FILE && !from[1])) {
        const size_t plain = strcspn(from + 1, "\r\f\x1a\xc2\xe2\xef") + 1;
        int i = 0;
        while (i < COUNT_OF(REPLACEMENTS) &&
               strncmp(from, REPLACEMENTS[i].from, strlen(REPLACEMENTS[i].from)) != 0)
            i++;
        if (i < COUNT_OF(REPLACEMENTS))
            sat_buffer_puts(content, REPLACEMENTS[i].to);
        else
            sat_buffer_add(content, from, plain);
        from += i < COUNT_OF(REPLACEMENTS) ? strlen(REPLACEMENTS[i].from) : plain;
    }
    if (content->size > 0 && content->data[content->size - 1] != '\n')
        sat_buffer_puts(content, "\n");
}

static bool convert(Buffer *bytes, Text *text, SatError *error)
{
    if (bytes->size == 0)
        return FAIL(error, "is empty; if a program feeds it, that one has failed");
    if (strncmp(bytes->data, "SATS", 4) == 0 && strlen(bytes->data) < bytes->size)
        return FAIL(error, "is a binary stream, where a text table is needed; make one with "
                           "kt-hist, grid-eval or cascade-export");
    enum { TAR_MARK_AT = 257 };
    if (strncmp(bytes->data, "PK\3\4", 4) == 0 ||
        (strlen(bytes->data) < TAR_MARK_AT && bytes->size > TAR_MARK_AT &&
         strncmp(bytes->data + TAR_MARK_AT, "ustar", 5) == 0))
        return FAIL(error, "is an archive or a workbook; unpack it, or save its table as CSV");
    if (!decode(bytes, error))
        return false;
    if (strlen(sat_buffer_text(bytes)) < bytes->size)
        return FAIL(error, "is not text; save it as plain text or CSV, in UTF-8 or UTF-16");
    tidy(sat_buffer_text(bytes), &text->content);
    return sat_buffer_ok(&text->content, error);
}

bool sat_text_load_start(Text *text, const char *path, size_t size, SatError *error)
{
    *text = (Text){.name = sat_input_name(path)};
    Input *input = sat_input_open(path, error);
    if (!input)
        return false;
    Buffer bytes = {0};
    const bool ok = read_bytes(input, size, text, &bytes, error) && convert(&bytes, text, error);
    sat_buffer_free(&bytes);
    sat_input_close(input);
    if (!ok) {
        const SatError cause = *error;
        return FAIL_AS(error, cause.code, "%s %s", text->name, cause.message);
    }
    if (text->shortened && text->content.size > 0) /* the last line is cut */
        for (text->content.size--;
             text->content.size > 0 && text->content.data[text->content.size - 1] != '\n';)
            text->content.size--;
    return true;
}

bool sat_text_load(Text *text, const char *path, SatError *error)
{
    return sat_text_load_start(text, path, SIZE_MAX, error);
}

char *sat_text_next_line(Text *text)
{
    if (text->cursor >= text->content.size)
        return NULL;
    char *line = text->content.data + text->cursor;
    size_t length = strcspn(line, "\n");
    text->cursor += length + 1;
    text->line++;
    while (length > 0 && (line[length - 1] == ' ' || line[length - 1] == '\t'))
        length--;
    line[length] = '\0';
    return line + strspn(line, " \t");
}

void sat_text_free(Text *text)
{
    sat_buffer_free(&text->content);
}
