/* The hand-written vector code against published values and plain code. */
#include "base/random.h"
#include "check.h"
#include "stream/checksum.h"

#include <zlib.h>

enum { LANES = 4 * RANDOM_BATCH, BYTES = 10000 };

/* The known-answer vectors that Philox's authors give for ten rounds. */
static void random_words_are_the_published_ones(void)
{
    static const struct {
        uint64_t seed, index;
        uint32_t purpose, draw, wanted[4];
    } known[] = {
        {0, 0, 0, 0, {0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8}},
        {UINT64_MAX,
         UINT64_MAX,
         UINT32_MAX,
         UINT32_MAX,
         {0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd}},
        {0x299f31d0a4093822,
         0x85a308d3243f6a88,
         0x13198a2e,
         0x03707344,
         {0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1}},
    };
    for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
        const RandomWords words =
            random_words(known[i].seed, known[i].index, known[i].purpose, known[i].draw);
        for (int w = 0; w < 4; w++)
            CHECK(words.v[w] == known[i].wanted[w]);
    }
}

static void random_batches_are_the_single_draws(void)
{
    const uint64_t seed = 0xfedcba9876543210;
    uint32_t counter[4][LANES], out[4][LANES];
    for (int i = 0; i < LANES; i++)
        for (int w = 0; w < 4; w++)
            counter[w][i] = random_words(1, (uint64_t)i, 0, 0).v[w];
    sat_random_batch()(seed, (const uint32_t *[]){counter[0], counter[1], counter[2], counter[3]},
                       LANES, (uint32_t *[]){out[0], out[1], out[2], out[3]});
    for (int i = 0; i < LANES; i++) {
        const RandomWords wanted = random_words(seed, (uint64_t)counter[1][i] << 32 | counter[0][i],
                                                counter[2][i], counter[3][i]);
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
    RUN(random_words_are_the_published_ones);
    RUN(random_batches_are_the_single_draws);
    RUN(checksums_are_those_of_zlib);
    return finish_tests();
}
