/* The functions for vectorised loops, against libm in a higher precision. */
#include "numerics/fastmath.h"
#include "check.h"
#include "numerics/vectormath.h"

#include <float.h>

enum { POINTS = 400001 };

static float sweep(double low, double high, int point)
{
    return (float)(low + (high - low) * point / (POINTS - 1));
}

static void report(const char *name, double worst, double tolerance)
{
    printf("#   %s: worst %.1e\n", name, worst);
    CHECK(worst <= tolerance);
}

/* Unlike fmax, this keeps a NaN. */
static double worse(double worst, double error)
{
    return isnan(worst) || fabs(error) < worst ? worst : fabs(error);
}

static void log_is_relatively_accurate_even_near_one(void)
{
    double worst = 0;
    for (int i = 0; i < POINTS; i++) {
        const float points[] = {expf(sweep(-87, 88, i)), sweep(0.5, 2, i)};
        for (int j = 0; j < 2; j++)
            if (points[j] != 1)
                worst = worse(worst, fast_log(points[j]) / log((double)points[j]) - 1);
    }
    report("fast_log", worst, 5e-7);
    CHECK(fast_log(1) == 0);
}

/* Rounding x alone moves exp(x) by |x| epsilon. */
static void exp_is_as_accurate_as_its_argument(void)
{
    double worst = 0;
    for (int i = 0; i < POINTS; i++) {
        const float x = sweep(-87, 88, i);
        worst = worse(worst, (fast_exp(x) / exp((double)x) - 1) / fmax(1, fabsf(x)));
    }
    report("fast_exp, over max(1, |x|)", worst, 5e-7);
    CHECK(fast_exp(0) == 1);
}

static void exp_saturates(void)
{
    CHECK(fast_exp(-1e4f) >= 0 && fast_exp(-1e4f) <= 2 * FLT_MIN);
    CHECK(fast_exp(-INFINITY) == fast_exp(-1e4f));
    CHECK(fast_exp(1e4f) > FLT_MAX / 4 && isfinite(fast_exp(1e4f)));
    CHECK(fast_exp(INFINITY) == fast_exp(1e4f));
}

static void direction_is_cosine_and_sine(void)
{
    double worst = 0;
    for (int i = 0; i < POINTS; i++) {
        const float angle = sweep(-M_PI, M_PI, i);
        const Direction unit = fast_direction(angle);
        worst = worse(worst, hypot(unit.x - cos((double)angle), unit.y - sin((double)angle)));
    }
    report("fast_direction", worst, 1e-6);
}

static void double_log_and_exp_are_good_to_the_last_places(void)
{
    double worst_log = 0, worst_exp = 0;
    for (int i = 0; i < POINTS; i++) {
        const double powers[] = {sweep(-700, 700, i) * 1.0000001, sweep(-1, 1, i) * 1.0000001};
        for (int j = 0; j < 2; j++) {
            const double x = exp(powers[j]);
            worst_exp = worse(worst_exp, (double)(vector_exp(powers[j]) / expl(powers[j]) - 1));
            if (x != 1)
                worst_log = worse(worst_log, (double)(vector_log(x) / logl(x) - 1));
        }
    }
    report("vector_log", worst_log, 3 * DBL_EPSILON);
    report("vector_exp", worst_exp, 3 * DBL_EPSILON);
    CHECK(vector_log(1) == 0 && vector_exp(0) == 1);
    CHECK(vector_exp(-INFINITY) > 0 && vector_exp(-INFINITY) < 1e-307);
    CHECK(vector_exp(INFINITY) > 1e307 && isfinite(vector_exp(INFINITY)));
}

int main(void)
{
    RUN(log_is_relatively_accurate_even_near_one);
    RUN(exp_is_as_accurate_as_its_argument);
    RUN(exp_saturates);
    RUN(direction_is_cosine_and_sine);
    RUN(double_log_and_exp_are_good_to_the_last_places);
    return finish_tests();
}
