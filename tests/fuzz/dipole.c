/* Published dipole tables. */
#include "curve.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    SatError error = {0};
    Text text;
    DipoleTable table = {0};
    bool ok = explained(sat_text_load(&text, scratch_file(data, size), &error), &error);
    const bool recognised = ok && sat_is_dipole_table(&text);
    ok = ok && explained(sat_dipole_table_read(&text, &table, &error), &error);
    REQUIRE(recognised || !ok);
    for (int block = 0; ok && block < BUFFER_COUNT(&table.blocks, DipoleBlock); block++) {
        TabulatedCurve samples;
        if (explained(sat_tabulated_from_block(&text, &table, block, &samples, &error), &error))
            use_samples(&samples);
        sat_tabulated_free(&samples);
    }
    sat_dipole_table_free(&table);
    sat_text_free(&text);
    return 0;
}
