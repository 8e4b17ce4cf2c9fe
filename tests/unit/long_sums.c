/* A bin that already holds 1e10 entries must go on adding exactly. */
#include "check.h"
#include "histogram/histogram.h"

enum { FURTHER_ENTRIES = 1000000 };
static const double ENTRIES_SO_FAR = 1e10, WEIGHT = 0.1;

static void sums_lose_nothing_after_1e10_entries(void)
{
    const double start = ENTRIES_SO_FAR * WEIGHT, wanted = start + FURTHER_ENTRIES * WEIGHT;
    Sums sums = {.value = {ENTRIES_SO_FAR, start}};
    double plain = start;
    for (int i = 0; i < FURTHER_ENTRIES; i++) {
        sums_add(&sums, (const double[]){1, WEIGHT, 0, 0});
        plain += WEIGHT;
    }
    CHECK(sums_get(&sums, SUM_ENTRIES) == ENTRIES_SO_FAR + FURTHER_ENTRIES);
    CHECK_NEAR(sums_get(&sums, SUM_WEIGHT), wanted, 2e-16 * wanted);
    CHECK(fabs(plain - wanted) > 1e-12 * wanted); /* a plain sum would have failed */
}

int main(void)
{
    RUN(sums_lose_nothing_after_1e10_entries);
    return finish_tests();
}
