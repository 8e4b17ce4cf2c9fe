/* The Gaussian dipole and the polarisation: known cases, and what must not matter. */
#include "diffraction/opacity.h"
#include "check.h"
#include "diffraction/polarisation.h"
#include "grid/gluon.h"
#include "physics/dipole.h"
#include "process/diffractive_structure.h"
#include "process/settings.h"

#include <gsl/gsl_sf_bessel.h>

static SatError error;

static SatGrid *solve(const SatGlrOptions *glr)
{
    SatGrid *grid = sat_glr_solve(glr, &error);
    if (CHECK(grid))
        grid->glr.dipole = DIPOLE_GAUSSIAN;
    return grid;
}

static SatGlrOptions unevolved(SatInitial initial)
{
    SatGlrOptions glr = sat_glr_defaults();
    glr.initial = initial;
    glr.eta_max = 0;
    glr.cutoff = 1e-3;
    return glr;
}

static SatGlrOptions wide(int target, double eta_max, SatCsrgOptions *csrg)
{
    SatGlrOptions glr = sat_glr_defaults();
    CHECK(sat_tune_options("hera-wide", &glr, csrg, &(double){0}, &error));
    glr.target = target;
    glr.eta_max = eta_max;
    return glr;
}

static bool find_curve(const SatGrid *grid, double eta, double q, PolarisationCurve *curve)
{
    PolarisationTransform transform;
    GluonProfile profile;
    double factors[DIPOLE_SIZES];
    if (!CHECK(sat_polarisation_transform_init(&transform, grid, &error) &&
               sat_find_gluon_profile(&transform, eta, &profile, &error)))
        return false;
    sat_resummation_factors(&transform, q, factors);
    sat_polarisation_curve(&transform, &profile, factors, curve);
    return true;
}

static void check_opacity(const SatGrid *grid, double (*wanted)(double r), double tolerance)
{
    SizeTransform transform;
    Opacity opacity;
    double worst = 0;
    sat_size_transform_init(&transform, grid, BLACK_RADIUS);
    if (!CHECK(sat_find_opacity(&transform, 0, 0, &opacity, &error)))
        return;
    for (int i = 0; i < DIPOLE_SIZES; i++)
        if (transform.r[i] > 0.01 && wanted(transform.r[i]) < 20)
            worst = fmax(worst, fabs(opacity.gamma[i] / wanted(transform.r[i]) - 1));
    printf("#   the opacity is off by %.2g at most\n", worst);
    CHECK_NEAR(worst, 0, tolerance);
}

static double gbw_opacity(double r)
{
    return r * r / 4;
}

static void gbw_gives_back_its_opacity_and_is_not_polarised(void)
{
    const SatGlrOptions glr = unevolved(SAT_INITIAL_GBW);
    SatGrid *grid = solve(&glr);
    SizeTransform transform;
    PolarisationCurve curve;
    double scale2 = 0;
    if (grid && find_curve(grid, 0, 0, &curve)) {
        check_opacity(grid, gbw_opacity, 2e-3);
        sat_size_transform_init(&transform, grid, BLACK_RADIUS);
        CHECK(sat_quark_saturation_scale2(&transform, 0, &scale2, &error));
        CHECK_NEAR(scale2, 0.5, 1e-3);
        for (int i = 1; i <= 20; i++)
            CHECK_NEAR(sat_polarisation_at(&curve, 0.1 * i), 0, 0.01);
    }
    sat_grid_free(grid);
}

/* An opacity with a logarithm like MV's. */
static double mv_opacity(double r)
{
    return r * r / 8 * log(1.01 + 100 / (r * r));
}

static double derivative(double (*f)(double r), double r)
{
    static const double STEP = 1e-3;
    return (f(r * exp(STEP)) - f(r * exp(-STEP))) / (2 * STEP);
}

static double mv_slope(double r)
{
    return derivative(mv_opacity, r);
}

static double mv_d(const void *context, double r)
{
    (void)context;
    return -expm1(-mv_opacity(r)) / mv_opacity(r) * derivative(mv_slope, r) / 4;
}

/* By the trapezoidal rule in ln r, under a Gaussian that ends J2's oscillations. */
static double mv_polarised_gluons(double k)
{
    enum { STEPS = 12000 };
    static const double STEP = 1e-3, WIDTH = 100;
    double sum = 0;
    for (int i = 0; i < STEPS; i++) {
        const double x = 4 * WIDTH * exp(-i * STEP), r = x / k, gamma = mv_opacity(r);
        sum += STEP * gsl_sf_bessel_Jn(2, x) * exp(-square(x / WIDTH)) *
               (-expm1(-gamma) / (2 * gamma) * mv_slope(r) - mv_d(NULL, r));
    }
    return sum;
}

/* N is made from the opacity here, which is the way back. */
static void a_logarithmic_opacity_comes_back_with_its_polarisation(void)
{
    static const double MOMENTA[] = {0.1, 1, 2, 3, 5, 10, 100};
    static DipoleTransform to_k;
    const SatGlrOptions glr = unevolved(SAT_INITIAL_MV);
    SatGrid *grid = solve(&glr);
    PolarisationCurve curve;
    sat_dipole_transform_init(&to_k, glr.cutoff);
    for (int i = 0; grid && i < grid->small_x.mesh.count; i++)
        grid->small_x.values[i] =
            sat_dipole_transform(&to_k, (Curve){mv_d, NULL}, grid->small_x.mesh.k[i]);
    if (grid && find_curve(grid, 0, 0, &curve)) {
        check_opacity(grid, mv_opacity, 2e-3);
        for (const double *k = MOMENTA; k < MOMENTA + COUNT_OF(MOMENTA); k++)
            CHECK_NEAR(sat_polarisation_at(&curve, *k),
                       mv_polarised_gluons(*k) / sat_grid_value(grid, 0, 0, *k), 3e-3);
        CHECK_NEAR(sat_polarisation_at(&curve, 100), 1, 2e-3);
    }
    sat_grid_free(grid);
}

/* The largest over k, each times the gluons in ln k over their peak. */
static double table_error(const PolarisationTable *table, const PolarisationCurve *curve, double x,
                          double mu)
{
    double worst = 0, peak = 0;
    for (int i = -60; i < 60; i++) {
        const double k = exp(0.1 * i), gluons = k * k * sat_alpha_s_gluon(table->grid, 1, x, k, mu);
        worst = fmax(worst, gluons * fabs(sat_gluon_polarisation(table, x, k, mu) -
                                          sat_polarisation_at(curve, k)));
        peak = fmax(peak, gluons);
    }
    return worst / peak;
}

static void the_events_table_follows_the_curves(void)
{
    enum { PLACES = 24 };
    SatCsrgOptions csrg = sat_csrg_defaults();
    const SatGlrOptions glr = wide(197, 4, &csrg);
    csrg.q_max = 12;
    SatGrid *small_x = solve(&glr), *grid = small_x ? sat_csrg_solve(small_x, &csrg, &error) : NULL;
    Pool pool = {0};
    PolarisationTable table;
    PolarisationCurve curve;
    double worst = 0;
    if (CHECK(grid && sat_polarisation_table_init(&table, grid, glr.eta_max, &pool, &error)))
        for (int i = 0; i < PLACES; i++) {
            const double x = 0.3 * exp(-0.21 * i), mu = exp(0.11 * (7 * i % PLACES));
            if (find_curve(grid, sat_gluon_eta(grid, x, mu), sat_gluon_scale(grid, mu), &curve))
                worst = fmax(worst, table_error(&table, &curve, x, mu));
        }
    printf("#   the table is off by %.2g at most\n", worst);
    CHECK_NEAR(worst, 0, 0.005);
    sat_pool_free(&pool);
    sat_grid_free(grid);
    sat_grid_free(small_x);
}

static DiffractiveStructure diffraction(const SatGrid *grid, double radius, double fineness)
{
    const DisOptions dis = sat_dis_defaults();
    DiffractiveStructure at = {.qq = {NAN, NAN}};
    Pool pool = {0};
    Amplitudes table;
    if (CHECK(grid &&
              sat_amplitudes_init(&table, grid, (SatRange){0.01, 0.01}, radius, &pool, &error)))
        sat_diffractive_at(&table, &dis, 0.2, 5, fineness, &(double){0.01}, 1, &at);
    sat_pool_free(&pool);
    return at;
}

static double f2d(DiffractiveStructure at)
{
    return polarised_sum(at.qq) + polarised_sum(at.qqg);
}

static void the_black_radius_and_the_quadrature_do_not_matter(void)
{
    const SatGlrOptions glr = wide(1, 3, &(SatCsrgOptions){0});
    SatGrid *grid = solve(&glr);
    const double usual = f2d(diffraction(grid, BLACK_RADIUS, 1));
    const double others[] = {f2d(diffraction(grid, 5, 1)), f2d(diffraction(grid, 41, 1)),
                             f2d(diffraction(grid, BLACK_RADIUS, 3))};
    for (int i = 0; i < COUNT_OF(others); i++) {
        printf("#   %+.3f %%\n", 100 * (others[i] / usual - 1));
        CHECK_NEAR(others[i] / usual, 1, 0.002);
    }
    sat_grid_free(grid);
}

/* The integral of T(b)^2 for a Woods-Saxon nucleus of unit integral, in GeV^2. */
static double squared_thickness(int mass_number)
{
    enum { STEPS = 300 };
    static const double STEP = 0.05, FEMTOMETRE_GEV = 0.1973269804;
    const double radius = 1.12 * cbrt(mass_number) - 0.86 / cbrt(mass_number);
    double sum = 0, squares = 0;
    for (int i = 0; i < STEPS; i++) {
        const double b = (i + 0.5) * STEP;
        double thickness = 0;
        for (int j = 0; j < STEPS; j++)
            thickness += 1 / (1 + exp((hypot(b, (j + 0.5) * STEP) - radius) / 0.54));
        sum += 2 * M_PI * b * STEP * thickness;
        squares += 2 * M_PI * b * STEP * square(thickness);
    }
    return squares / square(sum) * square(FEMTOMETRE_GEV);
}

/* A nucleon's cross section is its forward one over B, and a whole nucleus's is its forward one
 * times 4 pi times that integral. */
static void a_thin_nucleus_has_the_forward_amplitude_of_all_its_nucleons(void)
{
    enum { CARBON = 12 };
    SatGlrOptions glr = wide(1, 3, &(SatCsrgOptions){0});
    glr.area = 0.05;
    glr.coherence = false;
    SatGrid *proton = solve(&glr);
    glr.target = CARBON;
    SatGrid *nucleus = solve(&glr);
    const double single = T_SLOPE * f2d(diffraction(proton, BLACK_RADIUS, 1)),
                 whole = CARBON * polarised_sum(diffraction(nucleus, BLACK_RADIUS, 1).coherent) /
                         (4 * M_PI * squared_thickness(CARBON));
    printf("#   carbon's amplitude is %.4f nucleons'\n", sqrt(whole / single));
    CHECK_NEAR(sqrt(whole / single) / CARBON, 1, 0.002);
    sat_grid_free(proton);
    sat_grid_free(nucleus);
}

int main(void)
{
    RUN(gbw_gives_back_its_opacity_and_is_not_polarised);
    RUN(a_logarithmic_opacity_comes_back_with_its_polarisation);
    RUN(the_events_table_follows_the_curves);
    RUN(the_black_radius_and_the_quadrature_do_not_matter);
    RUN(a_thin_nucleus_has_the_forward_amplitude_of_all_its_nucleons);
    return finish_tests();
}
