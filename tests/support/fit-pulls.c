/* Fits to replicas of known parameters give them back, and their errors are honest. */
#include "../unit/check.h"
#include "fit/tuning.h"
#include "replica.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>

enum { REPLICAS = 50, POINTS = 48, SOURCES = 2, FREE = 4, SEED = 1 };

static const double SIGNIFICANCE = 1e-3; /* of each of the tests on the pulls */

static DataPoint points[POINTS];
static double shifts[POINTS * SOURCES], truth[POINTS];
static DataSet set = {.count = POINTS, .source_count = SOURCES, .points = points, .shifts = shifts};
static Tune true_tune;
static Model *model;
static FitOptions options = {.max_steps = 50};

/* A coarse mesh and four values of Q^2 keep it cheap. The errors are a percent or so. */
static bool make_truth(SatError *error)
{
    true_tune = sat_fit_start();
    true_tune.glr.accuracy = 1e-2;
    true_tune.glr.cutoff = 0.1;
    true_tune.glr.uv_cutoff = true_tune.csrg.q_max = 50;
    true_tune.glr.eta_max = 4;
    for (int i = 0; i < POINTS; i++) {
        const int step = i / 4;
        points[i] = (DataPoint){.x = 0.01 * exp(-0.3 * step),
                                .q2 = 2 * pow(3, i % 4),
                                .y = 0.05 * step,
                                .quantity = QUANTITY_INCLUSIVE};
    }
    if (!sat_free_list("qs2,alphabar,area,large-x", &true_tune, &options.free, error) ||
        !(model = sat_model_new(&true_tune, &set, error)) ||
        !sat_model_predict(model, &true_tune, truth, error))
        return false;
    for (int i = 0; i < POINTS; i++) {
        double *shift = data_shifts(&set, i);
        shift[0] = 0.01 * truth[i];
        shift[1] = 0.02 * points[i].y * truth[i];
        points[i].uncorrelated = 0.005 * truth[i];
        points[i].error = hypot(points[i].uncorrelated, hypot(shift[0], shift[1]));
    }
    return true;
}

typedef struct {
    double sum[FREE], squares[FREE];
    double distance; /* the pulls' chi^2, with the correlations that the fits gave */
    double chi2;
} Pulls;

static void add_pulls(Fit *fit, Pulls *pulls)
{
    double pull[FREE], solved[FREE];
    for (int i = 0; i < FREE; i++) {
        const Parameter *parameter = &options.free.parameters[i];
        solved[i] = pull[i] =
            (*parameter_in(&fit->tune, parameter) - *parameter_in(&true_tune, parameter)) /
            fit->error[i];
        pulls->sum[i] += pull[i];
        pulls->squares[i] += pull[i] * pull[i];
    }
    gsl_matrix_view correlation =
        gsl_matrix_view_array_with_tda(&fit->correlation[0][0], FREE, FREE, MAX_FREE);
    gsl_vector_view vector = gsl_vector_view_array(solved, FREE);
    CHECK(gsl_linalg_cholesky_decomp1(&correlation.matrix) == GSL_SUCCESS);
    gsl_linalg_cholesky_svx(&correlation.matrix, &vector.vector);
    for (int i = 0; i < FREE; i++)
        pulls->distance += pull[i] * solved[i];
    pulls->chi2 += fit->chi2;
}

static Pulls fit_replicas(Chi2Kind drawn, Chi2Kind fitted)
{
    Pulls pulls = {0};
    SatError error;
    Whitening whitening;
    CHECK(sat_whitening_prepare(&whitening, &set, fitted, &error));
    for (uint64_t replica = 0; replica < REPLICAS; replica++) {
        draw_replica(&set, drawn, truth, SEED, replica);
        Fit fit = {.tune = true_tune};
        fit.tune.glr.qs2 *= 1.2;
        fit.tune.glr.alphabar *= 0.9;
        fit.tune.glr.area *= 0.8;
        fit.tune.glr.large_x *= 1.3;
        if (CHECK(sat_minimise(model, &whitening, &options, &fit, &error) && fit.converged))
            add_pulls(&fit, &pulls);
    }
    sat_whitening_free(&whitening);
    return pulls;
}

static bool is_likely(double chi2, int freedom)
{
    return fabs(gsl_cdf_chisq_P(chi2, freedom) - 0.5) < (1 - SIGNIFICANCE) / 2;
}

static bool are_standard(Pulls pulls)
{
    bool likely = is_likely(pulls.distance, REPLICAS * FREE);
    printf("#   mean and r.m.s. pulls:");
    for (int i = 0; i < FREE; i++) {
        printf(" %s %+.2f %.2f,", options.free.parameters[i].name, pulls.sum[i] / REPLICAS,
               sqrt(pulls.squares[i] / REPLICAS));
        likely &= is_likely(pulls.squares[i], REPLICAS) &&
                  gsl_cdf_chisq_Q(pulls.sum[i] * pulls.sum[i] / REPLICAS, 1) > SIGNIFICANCE;
    }
    printf(" together %.2f\n", sqrt(pulls.distance / (REPLICAS * FREE)));
    return likely;
}

static void check_kind(Chi2Kind kind)
{
    const Pulls pulls = fit_replicas(kind, kind);
    CHECK(are_standard(pulls));
    CHECK(is_likely(pulls.chi2, REPLICAS * (POINTS - FREE)));
}

static void pulls_in_quadrature_have_unit_width(void)
{
    check_kind(CHI2_QUADRATURE);
}

static void pulls_with_correlated_shifts_have_unit_width(void)
{
    check_kind(CHI2_CORRELATED);
}

static void pulls_show_a_fit_that_ignores_the_correlations(void)
{
    CHECK(!are_standard(fit_replicas(CHI2_CORRELATED, CHI2_QUADRATURE)));
}

int main(void)
{
    SatError error;
    gsl_set_error_handler_off();
    if (!make_truth(&error)) {
        printf("not ok - %s\n", error.message);
        return 1;
    }
    RUN(pulls_in_quadrature_have_unit_width);
    RUN(pulls_with_correlated_shifts_have_unit_width);
    RUN(pulls_show_a_fit_that_ignores_the_correlations);
    sat_model_free(model);
    return finish_tests();
}
