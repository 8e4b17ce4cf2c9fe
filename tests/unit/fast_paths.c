/* The hand-written vector code against the libraries that it stands in for. */
#include "base/random.h"
#include "check.h"
#include "stream/checksum.h"

#include <zlib.h>

enum { LANES = 4 * RANDOM_BATCH, BYTES = 10000 };

static void random_batches_are_those_of_random123(void)
{
    const uint64_t seed = 0xfedcba9876543210;
    uint32_t counter[4][LANES], out[4][LANES];
    for (int i = 0; i < LANES; i++)
        for (int w = 0; w < 4; w++)
            counter[w][i] = random_words(1, (uint64_t)i, 0, 0).v[w];
    sat_random_batch()(seed, (const uint32_t *[]){counter[0], counter[1], counter[2], counter[3]},
                       LANES, (uint32_t *[]){out[0], out[1], out[2], out[3]});
    for (int i = 0; i < LANES; i++) {
        const philox4x32_ctr_t one = {{counter[0][i], counter[1][i], counter[2][i], counter[3][i]}};
        const philox4x32_key_t key = {{0x76543210, 0xfedcba98}};
        const philox4x32_ctr_t wanted = philox4x32(one, key);
        for (int w = 0; w < 4; w++)
            CHECK(out[w][i] == wanted.v[w]);
    }
}

static void checksums_are_those_of_zlib(void)
{
    static unsigned char bytes[BYTES];
    for (int i = 0; i < BYTES; i++)
        bytes[i] = (unsigned char)random_words(1, (uint64_t)i, 0, 0).v[0];
    for (uint32_t size = 0; size < BYTES - 16; size += 7)
        CHECK(sat_crc32(size * size, bytes + size % 16, size) ==
              crc32(size * size, bytes + size % 16, size));
}

int main(void)
{
    RUN(random_batches_are_those_of_random123);
    RUN(checksums_are_those_of_zlib);
    return finish_tests();
}
