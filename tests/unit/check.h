/* The unit tests' harness: each RUN prints one line of TAP. */
#ifndef SAT_TESTS_CHECK_H
#define SAT_TESTS_CHECK_H

#include <math.h>
#include <stdbool.h>
#include <stdio.h>

static int checks_failed, tests_run;

static inline bool check_that(bool holds, const char *file, int line, const char *claim)
{
    if (!holds && checks_failed++ < 50)
        printf("# %s:%d: %s\n", file, line, claim);
    return holds;
}

static inline bool check_near(double got, double wanted, double tolerance, const char *file,
                              int line, const char *name)
{
    char claim[256];
    const bool holds = fabs(got - wanted) <= tolerance;
    if (!holds)
        snprintf(claim, sizeof claim, "%s is %.12g, not %.12g within %.3g", name, got, wanted,
                 tolerance);
    return holds || check_that(false, file, line, claim);
}

static inline void run_test(void (*test)(void), const char *name)
{
    const int before = checks_failed;
    test();
    printf("%s %d %s\n", checks_failed == before ? "ok" : "not ok", ++tests_run, name);
    fflush(stdout);
}

#define CHECK(claim) check_that(claim, __FILE__, __LINE__, #claim)
#define CHECK_NEAR(got, wanted, tolerance)                                                         \
    check_near(got, wanted, tolerance, __FILE__, __LINE__, #got)
#define RUN(test) run_test(test, #test)

/* For main() to return. */
static inline int finish_tests(void)
{
    printf("1..%d\n", tests_run);
    return checks_failed > 0;
}

#endif
