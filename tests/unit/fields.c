/* Lines parted by one known separator. */
#include "check.h"

#include "base/buffer.h"
#include "text/cells.h"

#include <string.h>

static bool splits_as(const char *line, char separator, const char *wanted)
{
    Cells cells;
    Buffer joined = {0};
    sat_split_fields(line, separator, &cells);
    for (int i = 0; i < cells.with_empty_end; i++)
        sat_buffer_printf(&joined, "<%s>", cells.text[i]);
    const bool same = strcmp(sat_buffer_text(&joined), wanted) == 0;
    sat_buffer_free(&joined);
    return same;
}

static void blanks_quotes_and_empty_cells(void)
{
    CHECK(splits_as("stat +, a b ,,", ',', "<stat +><a b><><>"));
    CHECK(splits_as("\"sys,a +\",'sys,b -',it's", ',', "<sys,a +><sys,b -><it's>"));
    CHECK(splits_as("1,5;\"a;b", ';', "<1,5><\"a><b>"));
    CHECK(splits_as("Q^{2} \t \"a b\"  x", ' ', "<Q^{2}><a b><x>"));
}

static void a_long_cell_keeps_both_ends(void)
{
    char line[3 * CELL_SIZE];
    snprintf(line, sizeof line, "sys%0*d +", 2 * CELL_SIZE, 0);
    Cells cells;
    sat_split_fields(line, ',', &cells);
    const char *cell = cells.text[0];
    CHECK(strncmp(cell, "sys0", 4) == 0 && strcmp(cell + strlen(cell) - 3, "0 +") == 0);
    CHECK(strstr(cell, "...") != NULL);
}

int main(void)
{
    RUN(blanks_quotes_and_empty_cells);
    RUN(a_long_cell_keeps_both_ends);
    return finish_tests();
}
