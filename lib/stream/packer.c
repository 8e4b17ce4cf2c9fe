#include "stream/packer.h"

#include "stream/checksum.h"

enum { MEMORY_LEVEL = 8, SAMPLE_SIZE = 256, BYTE_VALUES = 256, FLUSH_ROOM = 64 };

/* No name and no time stamp, so that the same command gives the same bytes. */
static const uint8_t GZIP_HEADER[] = {0x1f, 0x8b, Z_DEFLATED, 0, 0, 0, 0, 0, 0, 0xff};

/* Two random bytes agree once in 256 times. A plane is worth coding if its bytes agree four times
 * as often, since it then shrinks by about a quarter. */
static bool shrinks(const uint8_t *plane, size_t size)
{
    if (size < SAMPLE_SIZE)
        return false;
    int seen[BYTE_VALUES] = {0}, agreements = 0;
    for (int i = 0; i < SAMPLE_SIZE; i++)
        agreements += seen[plane[i]]++;
    return agreements > 4 * SAMPLE_SIZE * (SAMPLE_SIZE - 1) / 2 / BYTE_VALUES;
}

static bool deflate_piece(z_stream *zip, const uint8_t *bytes, size_t size, int level, int strategy,
                          int flush)
{
    if (deflateParams(zip, level, strategy) != Z_OK)
        return false;
    zip->next_in = (Bytef *)bytes;
    zip->avail_in = (uInt)size;
    const int status = size > 0 || flush == Z_FINISH ? deflate(zip, flush) : Z_OK;
    return status == (flush == Z_FINISH ? Z_STREAM_END : Z_OK) && zip->avail_in == 0;
}

static bool deflate_planes(Packer *packer, int level, int strategy)
{
    const uint8_t *bytes = (const uint8_t *)packer->record.data;
    z_stream *zip = &packer->zip;
    size_t done = 0, start = 0;
    bool ok = true;
    for (int i = 0; ok && level != LEVEL_STORE && i < packer->planes.count; i++) {
        const size_t end = packer->planes.end[i];
        if (shrinks(bytes + start, end - start)) {
            ok = deflate_piece(zip, bytes + done, start - done, 0, Z_DEFAULT_STRATEGY, Z_BLOCK) &&
                 deflate_piece(zip, bytes + start, end - start, level, strategy, Z_BLOCK);
            done = end;
        }
        start = end;
    }
    const int rest_level = strategy == Z_HUFFMAN_ONLY ? LEVEL_STORE : level;
    return ok && deflate_piece(zip, bytes + done, packer->record.size - done, rest_level,
                               Z_DEFAULT_STRATEGY, Z_FINISH);
}

static bool make_member(Packer *packer, int level, int strategy, Buffer *member, SatError *error)
{
    const size_t size = packer->record.size,
                 bound = size + size / 8 + (size_t)MAX_PLANES * FLUSH_ROOM;
    sat_buffer_clear(member);
    sat_buffer_add(member, GZIP_HEADER, sizeof GZIP_HEADER);
    packer->zip.next_out = sat_buffer_reserve(member, bound);
    packer->zip.avail_out = (uInt)bound;
    if (!sat_buffer_ok(member, error))
        return false;
    if (deflateReset(&packer->zip) != Z_OK || !deflate_planes(packer, level, strategy))
        return FAIL(error, "zlib could not compress a record; try --level 0");
    member->size += bound - packer->zip.avail_out;
    const uint32_t trailer[] = {RECORD_CRC, (uint32_t)size};
    sat_buffer_add(member, trailer, sizeof trailer);
    return sat_buffer_ok(member, error);
}

bool sat_pack(Packer *packer, int level, SatError *error)
{
    if (!packer->zip_started && deflateInit2(&packer->zip, LEVEL_STORE, Z_DEFLATED, -MAX_WBITS,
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
        const bool last = record->size - done <= UINT16_MAX;
        const unsigned size = last ? (unsigned)(record->size - done) : UINT16_MAX;
        /* RFC 1951: whether the block is the last, its length, and that length's complement. */
        const uint8_t head[] = {last, (uint8_t)size, (uint8_t)(size >> 8), (uint8_t)~size,
                                (uint8_t)(~size >> 8)};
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
