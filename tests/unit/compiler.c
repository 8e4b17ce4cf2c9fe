/* Correct code that a compiler is known to get wrong without the Makefile's flags. */
#include "check.h"

enum { ROWS = 5, LENGTH = 64 };

typedef struct {
    int whole[LENGTH];
    double real[ROWS][LENGTH];
} Arrays;

/* At -O1 and -O2 gcc 12.2 writes the address in `real` as an offset from 0. Unless it has
 * -fno-delete-null-pointer-checks, it then takes the function for one without effects. */
__attribute__((noinline)) static void walk_both(Arrays *arrays, int count)
{
    for (int row = 0; row < ROWS; row++)
        for (int i = 0; i < count; i++) {
            arrays->real[row][i] += 1;
            arrays->whole[i] /= 2;
        }
}

static void a_loop_over_two_arrays_of_one_struct_is_not_dropped(void)
{
    static Arrays arrays;
    volatile int count = 1;
    arrays.whole[0] = 1 << ROWS;
    walk_both(&arrays, count);
    CHECK(arrays.whole[0] == 1);
}

int main(void)
{
    RUN(a_loop_over_two_arrays_of_one_struct_is_not_dropped);
    return finish_tests();
}
