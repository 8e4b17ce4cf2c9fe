/* zlib's members. The tests of event-hadronize see those of ISA-L, if it is installed. */
#include "check.h"

#include "hadrons/gzip.h"

#include <string.h>
#include <zlib.h>

enum { LINES = 5000, GZIP_WRAPPER = 16 };

static void a_member_is_smaller_and_unzips_to_its_text(void)
{
    static char again[LINES * 32];
    Buffer text = {0}, member = {0};
    SatError error;
    sat_buffer_puts(&member, "left over");
    for (int i = 0; i < LINES; i++)
        sat_buffer_printf(&text, "P %d %.17g\n", i, 1 / (i + 0.7));
    CHECK(sat_gzip_member(&text, &member, &error) &&
          (double)member.size < 0.55 * (double)text.size);
    z_stream zip = {.next_in = (Bytef *)member.data,
                    .avail_in = (uInt)member.size,
                    .next_out = (Bytef *)again,
                    .avail_out = sizeof again};
    CHECK(inflateInit2(&zip, MAX_WBITS + GZIP_WRAPPER) == Z_OK);
    CHECK(inflate(&zip, Z_FINISH) == Z_STREAM_END && zip.avail_in == 0);
    CHECK(zip.total_out == text.size && memcmp(again, text.data, text.size) == 0);
    inflateEnd(&zip);
    sat_buffer_free(&text);
    sat_buffer_free(&member);
}

int main(void)
{
    RUN(a_member_is_smaller_and_unzips_to_its_text);
    return finish_tests();
}
