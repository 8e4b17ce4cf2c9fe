/* The valence quarks: their sum rules, their start, their evolution and their table. */
#include "check.h"
#include "process/settings.h"
#include "process/valence_table.h"

#include <gsl/gsl_integration.h>

static const ValenceShape SHAPES[] = {{3.5, 8}, {1, 0}, {1, 100}, {8, 0}, {8, 100}};
static const double Q2S[] = {1, 2.25, 10, 1e3, 1e7};

/* The integrals of x^(n - 1) u and d. x = t^4 smooths the root at 0. */
static Valence moments(ValenceShape shape, double q2, int n)
{
    enum { NODES = 128 };
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(NODES);
    Valence sum = {0, 0};
    for (size_t i = 0; i < NODES; i++) {
        double t, weight;
        gsl_integration_glfixed_point(0, 1, i, &t, &weight, rule);
        const Valence quarks = sat_valence_quarks(shape, pow(t, 4), sat_valence_time(q2));
        weight *= 4 * pow(t, 4 * n - 5);
        sum = (Valence){sum.up + weight * quarks.up, sum.down + weight * quarks.down};
    }
    gsl_integration_glfixed_table_free(rule);
    return sum;
}

static void two_up_and_one_down(void)
{
    for (int i = 0; i < COUNT_OF(SHAPES); i++)
        for (int j = 0; j < COUNT_OF(Q2S); j++) {
            const Valence number = moments(SHAPES[i], Q2S[j], 1);
            CHECK_NEAR(number.up, 2, 2e-5);
            CHECK_NEAR(number.down, 1, 1e-5);
        }
}

/* With three flavours, as the textbook's power 32/81 of the coupling. */
static void momentum_falls(void)
{
    const Valence start = moments(SHAPES[0], 2.25, 2), later = moments(SHAPES[0], 1e3, 2);
    const double factor = pow(log(2.25 / 0.0578) / log(1e3 / 0.0578), 32.0 / 81);
    CHECK_NEAR(later.up / start.up, factor, 1e-6);
    CHECK_NEAR(later.down / start.down, factor, 1e-6);
}

static void start_has_its_shape(void)
{
    static const double XS[] = {1e-30, 1e-6, 0.01, 0.3, 0.8, 0.999, 1 - 1e-9};
    for (const ValenceShape *shape = SHAPES; shape < SHAPES + COUNT_OF(SHAPES); shape++) {
        Valence first = {0, 0};
        for (int i = 0; i < COUNT_OF(XS); i++) {
            const double x = XS[i],
                         form = sqrt(x) * pow(1 - x, shape->power) * (1 + shape->slope * x);
            const Valence quarks = sat_valence_quarks(*shape, x, 0),
                          norm = {quarks.up / form, quarks.down / (form * (1 - x))};
            first = i == 0 ? norm : first;
            CHECK_NEAR(norm.up / first.up, 1, 1e-4);
            CHECK_NEAR(norm.down / first.down, 1, 1e-4);
        }
        CHECK(sat_valence_quarks(*shape, 1, 0).up == 0);
    }
}

static void table_follows_them(void)
{
    const DisOptions dis = sat_dis_defaults();
    const SatGrid proton = {.glr.target = 1};
    ValenceTable table;
    Pool pool = {0};
    if (!CHECK(sat_valence_table_init(&table, &proton, &dis, (SatRange){1e-5, 0.99},
                                      (SatRange){1, 1e4}, &pool, &(SatError){0})))
        return;
    for (int i = 0; i <= 200; i++) {
        const DisPoint point = {0.99 * pow(1e-5 / 0.99, square(i / 200.0)), pow(10, i % 17 / 4.0)};
        const Valence got = sat_tabulated_valence(&table, point),
                      wanted = sat_valence_quarks(SHAPES[0], point.x, sat_valence_time(point.q2));
        CHECK_NEAR(got.up / wanted.up, 1, 2e-3);
        CHECK_NEAR(got.down / wanted.down, 1, 2e-3);
    }
    sat_pool_free(&pool);
}

int main(void)
{
    RUN(two_up_and_one_down);
    RUN(momentum_falls);
    RUN(start_has_its_shape);
    RUN(table_follows_them);
    return finish_tests();
}
