/* The fast printer against the C library. */
#include "base/decimal.h"
#include "base/random.h"
#include "check.h"
#include "numerics/decimal_batch.h"

#include <stdlib.h>
#include <string.h>

enum { TRIALS = 100000 };

static int significant_digits(const char *text)
{
    int count = 0, zeros = 0;
    for (text += strspn(text, "-0."); *text && *text != 'e'; text++) {
        count += *text != '.';
        zeros = *text == '0' ? zeros + 1 : *text == '.' ? zeros : 0;
    }
    return count - zeros;
}

static void check_other_ways(double value, const char *wanted)
{
    static DecimalBatch batch;
    static DecimalMemory memory;
    static int place;
    char text[DECIMAL_ROOM];
    place = (place + 1) % DECIMAL_BATCH;
    batch.value[place] = value;
    sat_prepare_decimals(&batch, place + 1);
    *put_prepared(text, &batch, place) = '\0';
    if (!CHECK(strcmp(text, wanted) == 0))
        printf("# %s gives %s in a batch\n", wanted, text);
    sat_put_recurring(text, value, 3, &memory);
    for (int again = 0; again < 2; again++) {
        *sat_put_recurring(text, value, ROUND_TRIP_DIGITS, &memory) = '\0';
        CHECK(strcmp(text, wanted) == 0);
    }
}

static void check_value(double value)
{
    char ours[DECIMAL_ROOM], theirs[512];
    *sat_put_exact(ours, value) = '\0';
    check_other_ways(value, ours);
    const int digits = significant_digits(ours);
    snprintf(theirs, sizeof theirs, "%.*g", digits - 1, value);
    const bool fast = fabs(value) > 1e-11 && fabs(value) < 4e15;
    if (!CHECK(strtod(ours, NULL) == value &&
               (!fast || digits < 2 || strtod(theirs, NULL) != value)))
        printf("# %.17g gives %s\n", value, ours);
    for (int precision = 1; precision <= 12; precision += 6 - precision % 2) {
        *sat_put_rounded(ours, value, precision) = '\0';
        snprintf(theirs, sizeof theirs, "%.*g", precision, value);
        if (!CHECK(strcmp(ours, theirs) == 0))
            printf("# %s gives %s\n", theirs, ours);
    }
}

static void any_double_reads_back_from_the_fewest_digits(void)
{
    for (uint64_t i = 0; i < TRIALS; i++) {
        const RandomWords words = random_words(1, i, 0, 0);
        const double mantissa = 1 + (words.v[0] + uniform(words.v[1])) * 0x1p-32;
        const int exponent =
            i % 10 ? (int)(words.v[2] % 110) - 50 : (int)(words.v[2] % 2090) - 1070;
        check_value(ldexp(words.v[3] & 1 ? mantissa : -mantissa, exponent));
    }
}

static void so_do_round_numbers_and_their_neighbours(void)
{
    static const double ROUND[] = {1, 1.5, 2.5, 9.5, 9.9999995, 1.234565, 9.38272};
    for (int power = -60; power <= 70; power++)
        for (size_t i = 0; i <= sizeof ROUND / sizeof *ROUND; i++) {
            const double value =
                i == 0 ? ldexp(1, power) : ROUND[i - 1] * pow(10, floor(power / 3.0));
            check_value(value);
            check_value(nextafter(value, 0));
            check_value(nextafter(value, INFINITY));
        }
}

/* Their exact digits end early, and may lie half way between two shorter ones. */
static void so_do_short_mantissas_and_short_decimals(void)
{
    for (uint64_t i = 0; i < TRIALS / 4; i++) {
        const RandomWords words = random_words(2, i, 0, 0);
        check_value(ldexp(words.v[0] >> words.v[1] % 32, -(int)(words.v[2] % 44)));
        check_value((words.v[0] >> words.v[1] % 32) / pow(10, words.v[3] % 14));
    }
}

static bool prints(double value, const char *wanted)
{
    char text[DECIMAL_ROOM];
    *sat_put_exact(text, value) = '\0';
    return strcmp(text, wanted) == 0;
}

static void the_layout_is_printfs(void)
{
    CHECK(prints(0, "0") && prints(-0.0, "-0") && prints(100, "100") && prints(-0.3, "-0.3"));
    CHECK(prints(0.000510999, "0.000510999") && prints(1e-7, "1e-07") &&
          prints(0.1 + 0.2, "0.30000000000000004"));
    static const int64_t INTEGERS[] = {0,   -1,  9,    10,   99,        100,
                                       507, 999, 1000, 2212, INT64_MAX, INT64_MIN};
    for (size_t i = 0; i < sizeof INTEGERS / sizeof *INTEGERS; i++) {
        char text[DECIMAL_ROOM];
        *put_whole_number(text, INTEGERS[i]) = '\0';
        CHECK(strtoll(text, NULL, 10) == INTEGERS[i] && (text[0] != '0' || !text[1]));
    }
}

int main(void)
{
    RUN(any_double_reads_back_from_the_fewest_digits);
    RUN(so_do_round_numbers_and_their_neighbours);
    RUN(so_do_short_mantissas_and_short_decimals);
    RUN(the_layout_is_printfs);
    return finish_tests();
}
