#include "stream/record.h"

#include "stream/checksum.h"

/* A payload grows by this much at a time, so that a false length cannot claim the memory. */
enum { READ_STEP = 1 << 24 };

typedef struct {
    char type[TYPE_SIZE];
    uint32_t length;
} RecordHead;

size_t sat_record_begin(Buffer *bytes, const char *type)
{
    const size_t start = bytes->size;
    RecordHead head = {0};
    memcpy(head.type, type, TYPE_SIZE);
    sat_buffer_add(bytes, &head, sizeof head);
    return start;
}

void sat_record_end(Buffer *bytes, size_t start)
{
    if (bytes->failed)
        return;
    const uint32_t length = (uint32_t)(bytes->size - start - sizeof(RecordHead));
    memcpy(bytes->data + start + TYPE_SIZE, &length, sizeof length);
    const uint32_t checksum = sat_crc32(0, bytes->data + start, bytes->size - start);
    sat_buffer_add(bytes, &checksum, sizeof checksum);
}

void sat_record_add(Buffer *bytes, const char *type, const void *payload, size_t size)
{
    const size_t start = sat_record_begin(bytes, type);
    sat_buffer_add(bytes, payload, size);
    sat_record_end(bytes, start);
}

static bool read_exactly(Input *input, void *bytes, size_t size, SatError *error)
{
    size_t got;
    return sat_input_read(input, bytes, size, &got, error) &&
           (got == size || FAIL_DAMAGED(error, "is cut off inside a record"));
}

static bool read_payload(Input *input, size_t length, Buffer *payload, SatError *error)
{
    sat_buffer_clear(payload);
    do {
        const size_t step = length - payload->size < READ_STEP ? length - payload->size : READ_STEP;
        char *room = sat_buffer_extend(payload, step);
        if (!sat_buffer_ok(payload, error) || !read_exactly(input, room, step, error))
            return false;
    } while (payload->size < length);
    return true;
}

static bool read_rest(Input *input, const RecordHead *head, Record *record, SatError *error)
{
    memcpy(record->type, head->type, TYPE_SIZE);
    const uint32_t limit = record_is_text(record) ? MAX_TEXT_RECORD : MAX_RECORD_SIZE;
    if (head->length > limit)
        return FAIL_DAMAGED(error, "is damaged: a record claims %u bytes, beyond the limit of %u",
                            head->length, limit);
    uint32_t checksum;
    if (!read_payload(input, head->length, &record->payload, error) ||
        !read_exactly(input, &checksum, sizeof checksum, error))
        return false;
    return checksum ==
               sat_crc32(sat_crc32(0, head, sizeof *head), record->payload.data, head->length) ||
           FAIL_DAMAGED(error, "is damaged: a record fails its checksum");
}

Next sat_record_read(Input *input, bool first, Record *record, SatError *error)
{
    RecordHead head;
    size_t got;
    if (!sat_input_read(input, &head, sizeof head, &got, error))
        return NEXT_FAILED;
    if (got == 0)
        return NEXT_NONE;
    if (first && memcmp(head.type, RECORD_START, got < TYPE_SIZE ? got : TYPE_SIZE) != 0)
        sat_error_raise(error, SAT_ERROR_FOREIGN, "is not a satshower stream");
    else if (got < sizeof head)
        sat_error_raise(error, SAT_ERROR_DAMAGED, "is cut off inside a record");
    else if (read_rest(input, &head, record, error))
        return NEXT_READY;
    return NEXT_FAILED;
}

bool sat_cursor_take(Cursor *cursor, void *bytes, size_t size, SatError *error)
{
    if (size > cursor->left)
        return FAIL_DAMAGED(error, "is damaged: a record is too short");
    memcpy(bytes, cursor->at, size);
    cursor->at += size;
    cursor->left -= size;
    return true;
}
