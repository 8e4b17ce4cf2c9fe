/* Both kinds of chi^2 against their definitions, and replicas against their covariance. */
#include "check.h"

#include "../support/replica.h"
#include "base/number.h"

#include <string.h>

enum { POINTS = 4, SOURCES = 2, REPLICAS = 20000, SEED = 1 };

static const double TRUTH[POINTS] = {1.1, 0.7, 1.6, 0.9};
static const double UNCORRELATED[POINTS] = {0.02, 0.05, 0.03, 0.1};
static double shifts[POINTS][SOURCES] = {{0.05, 0}, {-0.04, 0.03}, {0.06, 0.08}, {0, -0.02}};
static DataPoint points[POINTS];

static DataSet example(void)
{
    for (int i = 0; i < POINTS; i++)
        points[i] = (DataPoint){.value = 1 + 0.1 * i,
                                .uncorrelated = UNCORRELATED[i],
                                .error = hypot(UNCORRELATED[i], hypot(shifts[i][0], shifts[i][1]))};
    return (DataSet){.count = POINTS, .source_count = SOURCES, .points = points, .shifts = *shifts};
}

static double chi2_of(const DataSet *set, Chi2Kind kind, const double *predictions)
{
    SatError error;
    double chi2 = NAN;
    CHECK(sat_chi2(set, kind, predictions, &chi2, &error));
    return chi2;
}

static void quadrature_sums_the_pulls(void)
{
    const DataSet set = example();
    Whitening whitening;
    SatError error;
    double pulls[POINTS], sum = 0;
    CHECK(sat_whitening_prepare(&whitening, &set, CHI2_QUADRATURE, &error));
    const double chi2 = sat_whiten(&whitening, TRUTH, pulls);
    for (int i = 0; i < POINTS; i++) {
        CHECK_NEAR(pulls[i] * points[i].error, TRUTH[i] - points[i].value, 1e-14);
        sum += square(pulls[i]);
    }
    CHECK_NEAR(chi2, sum, 1e-12);
    CHECK(chi2_of(&set, CHI2_QUADRATURE, TRUTH) == chi2);
    sat_whitening_free(&whitening);
}

/* Minimises one shift at a time, with no matrix. */
static double least_over_shifts(void)
{
    double pulls[POINTS], b[SOURCES] = {0};
    for (int i = 0; i < POINTS; i++)
        pulls[i] = (TRUTH[i] - points[i].value) / UNCORRELATED[i];
    for (int step = 0; step < 1000; step++) {
        const int source = step % SOURCES;
        double slope = -b[source], curvature = 1;
        for (int i = 0; i < POINTS; i++) {
            slope += pulls[i] * shifts[i][source] / UNCORRELATED[i];
            curvature += square(shifts[i][source] / UNCORRELATED[i]);
        }
        b[source] += slope / curvature;
        for (int i = 0; i < POINTS; i++)
            pulls[i] -= slope / curvature * shifts[i][source] / UNCORRELATED[i];
    }
    double chi2 = square(b[0]) + square(b[1]);
    for (int i = 0; i < POINTS; i++)
        chi2 += square(pulls[i]);
    return chi2;
}

static void correlated_is_the_least_over_shifts(void)
{
    DataSet set = example();
    CHECK_NEAR(chi2_of(&set, CHI2_CORRELATED, TRUTH), least_over_shifts(), 1e-10);
    set.source_count = 0;
    CHECK(chi2_of(&set, CHI2_CORRELATED, TRUTH) == chi2_of(&set, CHI2_QUADRATURE, TRUTH));
}

/* Whitened noise has no mean and the identity for its covariance, to five standard errors. */
static void check_white(Chi2Kind kind)
{
    DataSet set = example();
    Whitening whitening;
    SatError error;
    double mean[POINTS] = {0}, moments[POINTS][POINTS] = {{0}}, residuals[POINTS];
    CHECK(sat_whitening_prepare(&whitening, &set, kind, &error));
    for (uint64_t replica = 0; replica < REPLICAS; replica++) {
        draw_replica(&set, kind, TRUTH, SEED, replica);
        memcpy(residuals, TRUTH, sizeof residuals);
        sat_whiten(&whitening, residuals, residuals);
        for (int i = 0; i < POINTS; i++) {
            mean[i] += residuals[i] / REPLICAS;
            for (int j = 0; j < POINTS; j++)
                moments[i][j] += residuals[i] * residuals[j] / REPLICAS;
        }
    }
    for (int i = 0; i < POINTS; i++) {
        CHECK_NEAR(mean[i], 0, 5 / sqrt(REPLICAS));
        for (int j = 0; j < POINTS; j++)
            CHECK_NEAR(moments[i][j], i == j, 5 * sqrt((1.0 + (i == j)) / REPLICAS));
    }
    sat_whitening_free(&whitening);
}

static void replicas_have_the_covariance_of_their_kind(void)
{
    check_white(CHI2_QUADRATURE);
    check_white(CHI2_CORRELATED);
}

static double first_value(DataSet *set, uint64_t seed, uint64_t replica)
{
    draw_replica(set, CHI2_CORRELATED, TRUTH, seed, replica);
    return set->points[0].value;
}

static void a_replica_depends_on_seed_and_number_only(void)
{
    DataSet set = example();
    const double value = first_value(&set, 3, 5);
    CHECK(first_value(&set, 4, 5) != value);
    CHECK(first_value(&set, 3, 6) != value);
    CHECK(first_value(&set, 3, 5) == value);
}

int main(void)
{
    RUN(quadrature_sums_the_pulls);
    RUN(correlated_is_the_least_over_shifts);
    RUN(replicas_have_the_covariance_of_their_kind);
    RUN(a_replica_depends_on_seed_and_number_only);
    return finish_tests();
}
