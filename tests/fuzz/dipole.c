/* Published dipole tables. */
#include "curve.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = scratch_file(data, size);
    use_table(path, &(GlrOptions){.initial_kind = SAT_TABLE_DIPOLE, .x0 = NAN});
    use_table(path, &(GlrOptions){.initial_kind = SAT_TABLE_BY_NAMES, .x0 = 0.02});
    return 0;
}
