/* Tables of k and N, or of r and D, in every encoding. */
#include "curve.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = scratch_file(data, size);
    SatError error = {0};
    for (SatTableKind kind = SAT_TABLE_BY_NAMES; kind <= SAT_TABLE_R; kind++) {
        Text text;
        TabulatedCurve samples = {0};
        if (explained(sat_text_load(&text, path, &error) &&
                          sat_tabulated_from_table(&text, kind, &samples, &error),
                      &error))
            use_samples(&samples);
        sat_tabulated_free(&samples);
        sat_text_free(&text);
    }
    return 0;
}
