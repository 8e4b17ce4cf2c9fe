/* Tables of k and N, or of r and D, in every encoding. The first line serves as --columns too. */
#include "curve.h"

enum { LIST_SIZE = 200 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = scratch_file(data, size);
    for (SatTableKind kind = SAT_TABLE_BY_NAMES; kind <= SAT_TABLE_R; kind++)
        use_table(path, &(GlrOptions){.initial_kind = kind, .x0 = NAN});
    char list[LIST_SIZE] = {0};
    for (size_t i = 0; i < size && i + 1 < sizeof list && data[i] != '\n'; i++)
        list[i] = (char)data[i];
    use_table(path, &(GlrOptions){.initial_columns = list, .x0 = 0.01});
    return 0;
}
