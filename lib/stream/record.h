/* Records: a type, a length, a payload and a checksum. formats/stream.md is the specification. */
#ifndef SAT_STREAM_RECORD_H
#define SAT_STREAM_RECORD_H

#include "base/buffer.h"
#include "base/input.h"

#include <string.h>

#if __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "streams are read and written in place, which needs a little-endian machine"
#endif

enum { NEWEST_VERSION = 4, TYPE_SIZE = 4, MAX_RECORD_SIZE = 1 << 28, MAX_TEXT_RECORD = 1 << 20 };

#define RECORD_START "SATS"
#define RECORD_HISTORY "HIST"
#define RECORD_SETTINGS "PARM"
#define RECORD_SAMPLE "SAMP"
#define RECORD_SMALL_X "GLRN"
#define RECORD_RESUMMED "CSRN"
#define RECORD_AREAS "AREA"
#define RECORD_BY_OVERLAP "NUCN"
#define RECORD_BLOCK "BLCK"
#define RECORD_WARNINGS "WARN"
#define RECORD_ABANDONED "ABND"
#define RECORD_END "DONE"

/* The payload of the first record, whose layout no version will change. */
typedef struct {
    char name[12];
    uint32_t version;
} StreamStart;

static inline StreamStart stream_start(uint32_t version)
{
    return (StreamStart){"satshower", version};
}

/* The payload of the last. */
typedef struct {
    uint64_t blocks, events, emissions, overestimates_exceeded;
} StreamTotals;

/* Append the payload between these two; the first returns what the second needs. */
size_t sat_record_begin(Buffer *bytes, const char *type);
void sat_record_end(Buffer *bytes, size_t start);
void sat_record_add(Buffer *bytes, const char *type, const void *payload, size_t size);

typedef struct {
    char type[TYPE_SIZE];
    Buffer payload;
} Record;

static inline bool record_is(const Record *record, const char *type)
{
    return memcmp(record->type, type, TYPE_SIZE) == 0;
}

static inline bool record_is_text(const Record *record)
{
    return record_is(record, RECORD_HISTORY) || record_is(record, RECORD_SETTINGS) ||
           record_is(record, RECORD_SAMPLE) || record_is(record, RECORD_WARNINGS);
}

/* NEXT_NONE if the input ends where a record could start. With `first`, it must open a stream. */
SAT_CHECKED Next sat_record_read(Input *input, bool first, Record *record, SatError *error);

/* Takes `size` bytes off the front of a payload. */
typedef struct {
    const char *at;
    size_t left;
} Cursor;

static inline Cursor record_cursor(const Record *record)
{
    return (Cursor){record->payload.data, record->payload.size};
}

SAT_CHECKED bool sat_cursor_take(Cursor *cursor, void *bytes, size_t size, SatError *error);

#endif
