/* Tune files. Whatever is accepted must be written and read again as the same settings. */
#include "fuzz.h"

#include "fit/tune.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    SatError error = {0};
    Tune tune;
    Buffer warnings = {0}, first = {0}, second = {0};
    if (explained(sat_tune_load(scratch_file(data, size), &tune, NULL, &warnings, &error),
                  &error)) {
        sat_tune_write(&tune, &first);
        const char *path = scratch_file((const uint8_t *)sat_buffer_text(&first), first.size);
        REQUIRE(sat_tune_load(path, &tune, NULL, &warnings, &error));
        sat_tune_write(&tune, &second);
        REQUIRE(strcmp(sat_buffer_text(&first), sat_buffer_text(&second)) == 0);
    }
    sat_buffer_free(&warnings);
    sat_buffer_free(&first);
    sat_buffer_free(&second);
    return 0;
}
