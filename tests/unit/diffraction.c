/* The amplitudes of diffraction against GSL's integrals of a dipole that is known in r. */
#include "check.h"
#include "process/diffractive_structure.h"
#include "process/settings.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_sf_bessel.h>

enum { INTERVALS = 2000 };

typedef struct {
    Wave wave;
    double epsilon, k, qs2;
} Transform;

/* GBW as the gluon dipole, so the quark dipole has half of its exponent. */
static double integrand(double r, void *context)
{
    const Transform *of = context;
    const int n = (int)of->wave;
    return r * gsl_sf_bessel_Kn(n, of->epsilon * r) * gsl_sf_bessel_Jn(n, of->k * r) *
           -expm1(-of->qs2 * r * r / (of->wave == WAVE_TENSOR ? 4 : 8));
}

static double direct(Transform of)
{
    gsl_integration_workspace *space = gsl_integration_workspace_alloc(INTERVALS);
    double value, error;
    gsl_integration_qag(&(gsl_function){integrand, &of}, 1e-6, 40 / of.epsilon, 0, 1e-6, INTERVALS,
                        GSL_INTEG_GAUSS31, space, &value, &error);
    gsl_integration_workspace_free(space);
    return (square(of.epsilon) + square(of.k)) * pow(of.epsilon / of.k, (int)of.wave) * value;
}

static void waves_are_the_integrals_of_gbw(void)
{
    static const double MOMENTA[] = {0.17, 0.6, 1.7, 6};
    SatGlrOptions glr = sat_glr_defaults();
    glr.initial = SAT_INITIAL_GBW;
    glr.eta_max = 0;
    glr.cutoff = 1e-3;
    glr.area = MILLIBARN_GEV2;
    SatError error;
    SatGrid *grid = sat_glr_solve(&glr, &error);
    Pool pool = {0};
    Amplitudes table;
    if (CHECK(grid && sat_amplitudes_init(&table, grid, (SatRange){0.01, 0.01}, BLACK_RADIUS, &pool,
                                          &error)))
        for (int i = 0; i < WAVES * COUNT_OF(MOMENTA) * COUNT_OF(MOMENTA); i++) {
            const Transform of = {(Wave)(i % WAVES), MOMENTA[i / WAVES % COUNT_OF(MOMENTA)],
                                  MOMENTA[i / WAVES / COUNT_OF(MOMENTA)], glr.qs2};
            const double s2 = square(of.epsilon) + square(of.k);
            const PomeronPlace pomeron = sat_pomeron_place(&table, 0.01);
            const WavePlace place = sat_wave_place(&table, s2, square(of.epsilon) / s2);
            /* Some pass through 0, so the tolerance goes by their usual size. */
            CHECK_NEAR(sat_squared_amplitude(&table, of.wave, &pomeron, &place).all,
                       square(direct(of)), 0.01 * square(direct(of)) + 1e-3 / square(1 + s2));
        }
    sat_pool_free(&pool);
    sat_grid_free(grid);
}

static double f2d(const Amplitudes *table, double beta, double q2)
{
    const DisOptions dis = sat_dis_defaults();
    DiffractiveStructure at;
    sat_diffractive_at(table, &dis, beta, q2, 1, &(double){1e-3}, 1, &at);
    return polarised_sum(at.qq) + polarised_sum(at.qqg);
}

/* This gluon's dipoles still grow at 10/GeV. The manual gives what a radius there costs. */
static void the_black_radius_hardly_matters(void)
{
    static const double RADII[] = {BLACK_RADIUS, 14, 40}, BETAS[] = {0.05, 0.5, 0.9};
    SatGlrOptions glr = sat_glr_defaults();
    SatError error;
    CHECK(sat_tune_options("hera-wide", &glr, &(SatCsrgOptions){0}, &(double){0}, &error));
    glr.eta_max = 5;
    SatGrid *grid = sat_glr_solve(&glr, &error);
    Pool pool = {0};
    Amplitudes tables[COUNT_OF(RADII)];
    for (int i = 0; i < COUNT_OF(RADII) &&
                    CHECK(grid && sat_amplitudes_init(&tables[i], grid, (SatRange){1e-3, 1e-3},
                                                      RADII[i], &pool, &error));
         i++)
        for (int j = 0; i > 0 && j < COUNT_OF(BETAS); j++) {
            const double ratio = f2d(&tables[i], BETAS[j], 5) / f2d(tables, BETAS[j], 5);
            printf("#   radius %g, beta %g: %+.2f %%\n", RADII[i], BETAS[j], 100 * (ratio - 1));
            CHECK_NEAR(ratio, 1, 0.002);
        }
    sat_pool_free(&pool);
    sat_grid_free(grid);
}

int main(void)
{
    RUN(waves_are_the_integrals_of_gbw);
    RUN(the_black_radius_hardly_matters);
    return finish_tests();
}
