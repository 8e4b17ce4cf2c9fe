#include "stream/packer.h"

#include "stream/checksum.h"

#include <string.h>

enum { MEMORY_LEVEL = 7, SAMPLE_SIZE = 256, BYTE_VALUES = 256, FLUSH_ROOM = 64 };

/* No name and no time stamp, so that the same command gives the same bytes. */
static const uint8_t GZIP_HEADER[] = {0x1f, 0x8b, Z_DEFLATED, 0, 0, 0, 0, 0, 0, 0xff};

/* Two random bytes agree once in 256 times. A plane is worth coding if its bytes agree four times
 * as often, since it then shrinks by about a quarter. If nine pairs in ten agree, runs are faster
 * and shorter than a Huffman code. */
enum {
    PAIRS = SAMPLE_SIZE * (SAMPLE_SIZE - 1) / 2,
    WORTH_CODING = 4 * PAIRS / BYTE_VALUES,
    NEARLY_CONSTANT = 9 * PAIRS / 10
};

static int count_agreements(const uint8_t *plane, size_t size)
{
    int seen[BYTE_VALUES] = {0}, agreements = 0;
    for (int i = 0; size >= SAMPLE_SIZE && i < SAMPLE_SIZE; i++)
        agreements += seen[plane[i]]++;
    return agreements;
}

/* RFC 1951's stored blocks, each with whether it is the last, its length, and that length's
 * complement. */
enum { STORED_HEAD_SIZE = 5 };

static size_t stored_head(size_t left, bool ends_member, uint8_t head[STORED_HEAD_SIZE])
{
    const unsigned size = left < UINT16_MAX ? (unsigned)left : UINT16_MAX;
    const uint8_t bytes[] = {ends_member && size == left, (uint8_t)size, (uint8_t)(size >> 8),
                             (uint8_t)~size, (uint8_t)(~size >> 8)};
    memcpy(head, bytes, sizeof bytes);
    return size;
}

/* zlib would copy the bytes into its window too, and rebuild its hash at each change of level. */
static void add_stored(Buffer *member, const uint8_t *bytes, size_t left, bool ends_member)
{
    for (bool more = left > 0 || ends_member; more; more = left > 0) {
        uint8_t head[STORED_HEAD_SIZE];
        const size_t size = stored_head(left, ends_member, head);
        sat_buffer_add(member, head, sizeof head);
        sat_buffer_add(member, bytes, size);
        bytes += size;
        left -= size;
    }
}

/* Whole blocks that end on a byte and refer to nothing before them, so any others may follow. */
static bool add_deflated(Buffer *member, z_stream *zip, const uint8_t *bytes, size_t size,
                         int level, int strategy)
{
    const size_t bound = size + size / 8 + FLUSH_ROOM;
    zip->next_out = sat_buffer_reserve(member, bound);
    zip->avail_out = (uInt)bound;
    zip->avail_in = 0;
    if (!zip->next_out || deflateReset(zip) != Z_OK || deflateParams(zip, level, strategy) != Z_OK)
        return false;
    zip->next_in = (Bytef *)bytes;
    zip->avail_in = (uInt)size;
    const bool ok = deflate(zip, Z_SYNC_FLUSH) == Z_OK && zip->avail_out > 0;
    member->size += bound - zip->avail_out;
    return ok;
}

static bool add_planes(Packer *packer, int level, int strategy, Buffer *member)
{
    const uint8_t *bytes = (const uint8_t *)packer->record.data;
    size_t done = 0, start = 0;
    bool ok = true;
    for (int i = 0; ok && level != LEVEL_STORE && i < packer->planes.count; i++) {
        const size_t end = packer->planes.end[i];
        const int agreements = count_agreements(bytes + start, end - start);
        if (agreements > WORTH_CODING) {
            add_stored(member, bytes + done, start - done, false);
            ok = add_deflated(member, &packer->zip, bytes + start, end - start, level,
                              agreements > NEARLY_CONSTANT ? Z_RLE : strategy);
            done = end;
        }
        start = end;
    }
    if (strategy != Z_HUFFMAN_ONLY && done < packer->record.size) {
        ok = ok && add_deflated(member, &packer->zip, bytes + done, packer->record.size - done,
                                level, Z_DEFAULT_STRATEGY);
        done = packer->record.size;
    }
    add_stored(member, bytes + done, packer->record.size - done, true);
    return ok;
}

static bool make_member(Packer *packer, int level, int strategy, Buffer *member, SatError *error)
{
    sat_buffer_clear(member);
    sat_buffer_add(member, GZIP_HEADER, sizeof GZIP_HEADER);
    const bool packed = add_planes(packer, level, strategy, member);
    const uint32_t trailer[] = {RECORD_CRC, (uint32_t)packer->record.size};
    sat_buffer_add(member, trailer, sizeof trailer);
    return sat_buffer_ok(member, error) &&
           (packed || FAIL(error, "zlib could not compress a record; try --level 0"));
}

bool sat_pack(Packer *packer, int level, SatError *error)
{
    if (!packer->zip_started && deflateInit2(&packer->zip, LEVEL_DEFAULT, Z_DEFLATED, -MAX_WBITS,
                                             MEMORY_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
        return FAIL_MEMORY(error);
    packer->zip_started = true;
    bool ok = sat_buffer_ok(&packer->record, error) &&
              make_member(packer, level, Z_HUFFMAN_ONLY, &packer->member, error);
    if (ok && level > LEVEL_DEFAULT) {
        ok = make_member(packer, level, Z_FILTERED, &packer->rival, error);
        if (ok && packer->rival.size < packer->member.size) {
            const Buffer larger = packer->member;
            packer->member = packer->rival;
            packer->rival = larger;
        }
    }
    sat_buffer_clear(&packer->record);
    packer->planes.count = 0;
    return ok;
}

bool sat_write_stored(Buffer *record, Output *output, SatError *error)
{
    bool ok = sat_buffer_ok(record, error) &&
              sat_output_write(output, GZIP_HEADER, sizeof GZIP_HEADER, error);
    for (size_t done = 0; ok && done < record->size; done += UINT16_MAX) {
        uint8_t head[STORED_HEAD_SIZE];
        const size_t size = stored_head(record->size - done, true, head);
        ok = sat_output_write(output, head, sizeof head, error) &&
             sat_output_write(output, record->data + done, size, error);
    }
    const uint32_t trailer[] = {RECORD_CRC, (uint32_t)record->size};
    sat_buffer_clear(record);
    return ok && sat_output_write(output, trailer, sizeof trailer, error);
}

void sat_mark_unfinished(Output *output)
{
    enum { MAGIC_SIZE = 2 };
    SatError second_failure; /* the first is the one to report */
    (void)!sat_output_write(output, GZIP_HEADER, MAGIC_SIZE, &second_failure);
}

void sat_packer_free(Packer *packer)
{
    if (packer->zip_started)
        deflateEnd(&packer->zip);
    sat_buffer_free(&packer->record);
    sat_buffer_free(&packer->member);
    sat_buffer_free(&packer->rival);
}
