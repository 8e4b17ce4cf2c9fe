/* The "name=value" lines of a header. Whatever is accepted must survive being written again. */
#include "fuzz.h"
#include "stream/header.h"

static bool rewrite(const char *lines, Buffer *written, SatError *error)
{
    SatGrid grid = {0};
    Header header = {.grid = &grid};
    bool resummed;
    if (!sat_header_read_settings(lines, &header, &resummed, error) ||
        (header.content != HOLDS_GRID && !sat_header_read_sample(lines, &header, error)))
        return false;
    double stand_in;
    grid.resummed.values = resummed ? &stand_in : NULL;
    sat_header_write_settings(&header, written);
    if (header.content != HOLDS_GRID)
        sat_header_write_sample(&header, written);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *lines = strndup((const char *)data, size);
    SatError error = {0};
    Buffer once = {0}, twice = {0};
    if (lines && explained(rewrite(lines, &once, &error), &error)) {
        REQUIRE(rewrite(once.data, &twice, &error));
        REQUIRE(strcmp(once.data, twice.data) == 0);
        explained(sat_lines_agree(lines, once.data, &error), &error);
    }
    sat_buffer_free(&once);
    sat_buffer_free(&twice);
    free(lines);
    return 0;
}
