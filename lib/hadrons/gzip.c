#include "hadrons/gzip.h"

#include <zlib.h>

enum { GZIP_WRAPPER = 16, MEMORY_LEVEL = 8 };

/* Random digits have few repeats: a search for them takes a third longer, and saves 6 %. */
bool sat_gzip_member(const Buffer *text, Buffer *member, SatError *error)
{
    z_stream zip = {.next_in = (Bytef *)text->data, .avail_in = (uInt)text->size};
    if (deflateInit2(&zip, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + GZIP_WRAPPER, MEMORY_LEVEL,
                     Z_HUFFMAN_ONLY) != Z_OK)
        return FAIL_MEMORY(error);
    sat_buffer_clear(member);
    zip.avail_out = (uInt)deflateBound(&zip, zip.avail_in);
    zip.next_out = sat_buffer_reserve(member, zip.avail_out);
    const bool ok = zip.next_out && deflate(&zip, Z_FINISH) == Z_STREAM_END;
    member->size = zip.total_out;
    deflateEnd(&zip);
    return ok || FAIL_MEMORY(error);
}
