#include "hadrons/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include <memory>

namespace hadrons
{

std::string gzip_member(const std::string &text)
{
    constexpr int GZIP_WRAPPER = 16, MEMORY_LEVEL = 8;
    z_stream stream = {};
    // Random digits have few repeats to find, so a higher level would cost much and save little.
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + GZIP_WRAPPER, MEMORY_LEVEL,
                     Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, decltype(&deflateEnd)> owner(&stream, deflateEnd);
    std::string packed(deflateBound(&stream, text.size()), '\0');
    stream.next_in = reinterpret_cast<const Bytef *>(text.data());
    stream.avail_in = static_cast<uInt>(text.size());
    stream.next_out = reinterpret_cast<Bytef *>(packed.data());
    stream.avail_out = static_cast<uInt>(packed.size());
    if (deflate(&stream, Z_FINISH) != Z_STREAM_END)
        throw std::bad_alloc();
    packed.resize(stream.total_out);
    return packed;
}

} // namespace hadrons
