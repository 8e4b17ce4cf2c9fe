/* A real photon on a collinear gluon must give the textbook gamma g -> q qbar. */
#include "check.h"
#include "process/photon.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_math.h>

typedef struct {
    int flavour;
    double charge, mass;
    double s; /* of photon and gluon */
} Fusion;

static const Fusion CASES[] = {{1, -1.0 / 3, 0, 30},    {2, 2.0 / 3, 0, 4},
                               {3, -1.0 / 3, 0, 900},   {4, 2.0 / 3, 1.5, 9.5},
                               {4, 2.0 / 3, 1.5, 30.0}, {4, 2.0 / 3, 1.5, 900}};
enum { CASE_COUNT = sizeof CASES / sizeof *CASES };

/* d(sigma)/dz over alpha_s. At fixed z, g(x) dx is xg ds/s, and d^2P is pi z (1 - z) ds. */
static double ours(double z, void *context)
{
    const Fusion *fusion = context;
    const double pt2 = z * (1 - z) * fusion->s - gsl_pow_2(fusion->mass);
    const Pair pair = make_pair(0, z, fusion->mass, pt2, 0);
    const Polarised photon = back_to_back_fusion(&pair);
    CHECK(photon.longitudinal == 0);
    return M_PI * z * (1 - z) * fusion->s * ALPHA_EM * square(quark_charge(fusion->flavour)) *
           photon.transverse;
}

/* From d(sigma)/dt in Mandelstam's variables, where t - m^2 = -z s. */
static void angular_distribution(void)
{
    for (int i = 0; i < CASE_COUNT; i++)
        for (int step = -3; step <= 3; step++) {
            Fusion fusion = CASES[i];
            const double s = fusion.s, m2 = gsl_pow_2(fusion.mass);
            const double z = 0.5 + 0.16 * step * sqrt(1 - 4 * m2 / s);
            const double t1 = -z * s, u1 = -s - t1, massive = m2 * s / (t1 * u1);
            const double textbook = M_PI * gsl_pow_2(fusion.charge) / (137.036 * s) *
                                    (t1 / u1 + u1 / t1 + 4 * massive * (1 - massive));
            CHECK_NEAR(ours(z, &fusion), textbook, 1e-7 * textbook);
        }
}

/* Breit and Wheeler's total, with the colour factor 1/2. */
static void total_for_charm(void)
{
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(512);
    for (int i = 0; i < CASE_COUNT; i++) {
        Fusion fusion = CASES[i];
        if (fusion.mass == 0)
            continue;
        const double beta = sqrt(1 - 4 * gsl_pow_2(fusion.mass) / fusion.s);
        const double textbook =
            M_PI * gsl_pow_2(fusion.charge) / (137.036 * fusion.s) *
            ((3 - gsl_pow_4(beta)) * log((1 + beta) / (1 - beta)) - 2 * beta * (2 - beta * beta));
        const gsl_function integrand = {ours, &fusion};
        CHECK_NEAR(gsl_integration_glfixed(&integrand, (1 - beta) / 2, (1 + beta) / 2, rule),
                   textbook, 1e-7 * textbook);
    }
    gsl_integration_glfixed_table_free(rule);
}

int main(void)
{
    RUN(angular_distribution);
    RUN(total_for_charm);
    return finish_tests();
}
