#include "fit/minimise.h"

#include "base/number.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_linalg.h>
#include <gsl/gsl_multifit_nlinear.h>
#include <math.h>
#include <string.h>

/* In the logarithm of a parameter: far above the solver's noise, and far below its curvature. */
static const double DERIVATIVE_STEP = 5e-4;
/* The fit has converged when a full step would lower chi^2 by less than this. */
static const double CONVERGED = 1e-3;
/* As a share of a parameter's range, in its logarithm. */
static const double ON_LIMIT = 1e-3;
static const double DEGENERATE = 0.999;
/* Keeps the covariance finite where two parameters do the same. */
static const double RIDGE = 1e-12;
/* The residual of a trial that the solver cannot reach, which makes GSL step back. */
static const double HOPELESS = 1e6;

typedef struct {
    Model *model;
    const Whitening *whitening;
    const FreeList *free;
    Tune tune;
    double *base, *moved; /* residuals */
    SatError *error;
} Problem;

static double log_span(const Parameter *parameter)
{
    return log(parameter->limits.high / parameter->limits.low);
}

/* GSL moves an angle, whose sine spans the logarithm's range, so that no step leaves the limits. */
static void set_angles(Problem *problem, const gsl_vector *angles)
{
    for (int i = 0; i < problem->free->count; i++) {
        const Parameter *parameter = &problem->free->parameters[i];
        const double share = (1 + sin(gsl_vector_get(angles, (size_t)i))) / 2;
        *parameter_in(&problem->tune, parameter) =
            fmin(parameter->limits.low * exp(share * log_span(parameter)), parameter->limits.high);
    }
}

static double share_of_range(Tune tune, const Parameter *parameter)
{
    return log(*parameter_in(&tune, parameter) / parameter->limits.low) / log_span(parameter);
}

static bool find_residuals(const Problem *problem, const Tune *tune, double *residuals,
                           double *chi2)
{
    if (!sat_model_predict(problem->model, tune, residuals, problem->error))
        return false;
    *chi2 = sat_whiten(problem->whitening, residuals, residuals);
    return isfinite(*chi2) || FAIL_AS(problem->error, SAT_ERROR_NUMERICAL,
                                      "chi^2 is not finite; start from other values");
}

static int residuals_at(const gsl_vector *angles, void *context, gsl_vector *residuals)
{
    Problem *problem = context;
    double chi2;
    set_angles(problem, angles);
    if (find_residuals(problem, &problem->tune, residuals->data, &chi2))
        return GSL_SUCCESS;
    gsl_vector_set_all(residuals, HOPELESS);
    return problem->error->code == SAT_ERROR_NUMERICAL ? GSL_SUCCESS : GSL_EFAILED;
}

static bool needs_no_solution(const Parameter *parameter)
{
    return strncmp(parameter->name, "valence", strlen("valence")) == 0 ||
           parameter->offset == offsetof(Tune, glr.area) ||
           parameter->offset == offsetof(Tune, glr.large_x);
}

/* By the parameters' logarithms. The cheap ones come first, while the model still has the solution.
 */
static bool find_slopes(const Problem *problem, gsl_matrix *slopes)
{
    double chi2;
    if (!find_residuals(problem, &problem->tune, problem->base, &chi2))
        return false;
    for (int cheap = 1; cheap >= 0; cheap--)
        for (int i = 0; i < problem->free->count; i++) {
            const Parameter *parameter = &problem->free->parameters[i];
            if (needs_no_solution(parameter) != cheap)
                continue;
            Tune moved = problem->tune;
            const double step =
                share_of_range(moved, parameter) < 0.5 ? DERIVATIVE_STEP : -DERIVATIVE_STEP;
            *parameter_in(&moved, parameter) *= exp(step);
            if (!find_residuals(problem, &moved, problem->moved, &chi2))
                return false;
            for (size_t row = 0; row < slopes->size1; row++)
                gsl_matrix_set(slopes, row, (size_t)i,
                               (problem->moved[row] - problem->base[row]) / step);
        }
    return true;
}

static double log_per_angle(const Problem *problem, const gsl_vector *angles, int i)
{
    return cos(gsl_vector_get(angles, (size_t)i)) * log_span(&problem->free->parameters[i]) / 2;
}

static int slopes_at(const gsl_vector *angles, void *context, gsl_matrix *slopes)
{
    Problem *problem = context;
    set_angles(problem, angles);
    if (!find_slopes(problem, slopes))
        return GSL_EFAILED;
    for (int i = 0; i < problem->free->count; i++) {
        gsl_vector_view column = gsl_matrix_column(slopes, (size_t)i);
        gsl_vector_scale(&column.vector, log_per_angle(problem, angles, i));
    }
    return GSL_SUCCESS;
}

static bool is_on_limit(const Tune *tune, const Parameter *parameter)
{
    return fabs(share_of_range(*tune, parameter) - 0.5) > 0.5 - ON_LIMIT;
}

/* Sets the errors and correlations, and how far a full step would lower chi^2. */
static bool find_errors(const Problem *problem, const gsl_multifit_nlinear_workspace *work,
                        Fit *fit, double *gain)
{
    const int count = problem->free->count;
    double storage[MAX_FREE * MAX_FREE], norm[MAX_FREE], gradient[MAX_FREE];
    gsl_matrix_view normal = gsl_matrix_view_array(storage, (size_t)count, (size_t)count);
    bool ok = gsl_blas_dgemm(CblasTrans, CblasNoTrans, 1, work->J, work->J, 0, &normal.matrix) ==
              GSL_SUCCESS;
    for (int i = 0; i < count; i++) {
        norm[i] = sqrt(storage[i * count + i]);
        ok &= isfinite(norm[i]) != 0; /* Cholesky's method lets a NaN pass */
    }
    for (int i = 0; i < count; i++) {
        const bool stuck = norm[i] == 0 || is_on_limit(&fit->tune, &problem->free->parameters[i]);
        gradient[i] = stuck ? 0 : gsl_vector_get(work->g, (size_t)i) / norm[i];
        for (int j = 0; j < count; j++)
            storage[i * count + j] = i == j ? 1 + RIDGE
                                     : norm[i] * norm[j] > 0
                                         ? storage[i * count + j] / (norm[i] * norm[j])
                                         : 0;
    }
    if (!ok || gsl_linalg_cholesky_decomp1(&normal.matrix) != GSL_SUCCESS ||
        gsl_linalg_cholesky_invert(&normal.matrix) != GSL_SUCCESS)
        return FAIL_AS(
            problem->error, SAT_ERROR_NUMERICAL,
            "the parameters' errors cannot be found; check the data's errors, or free fewer");
    *gain = 0;
    for (int i = 0; i < count; i++) {
        const double value = *parameter_in(&fit->tune, &problem->free->parameters[i]);
        fit->error[i] = value * fabs(log_per_angle(problem, work->x, i)) *
                        sqrt(storage[i * count + i]) / norm[i];
        for (int j = 0; j < count; j++) {
            fit->correlation[i][j] =
                copysign(1,
                         log_per_angle(problem, work->x, i) * log_per_angle(problem, work->x, j)) *
                storage[i * count + j] / sqrt(storage[i * count + i] * storage[j * count + j]);
            *gain += gradient[i] * storage[i * count + j] * gradient[j];
        }
    }
    return true;
}

static bool iterate(Problem *problem, gsl_multifit_nlinear_workspace *work,
                    const FitOptions *options, Fit *fit)
{
    double before = INFINITY;
    for (int status = GSL_SUCCESS;; fit->steps++) {
        set_angles(problem, work->x);
        fit->tune = problem->tune;
        fit->chi2 = square(gsl_blas_dnrm2(work->f));
        double gain;
        if (!find_errors(problem, work, fit, &gain))
            return false;
        /* Along a flat valley, or on a limit, the full step promises what no step gives. */
        fit->converged = gain < CONVERGED || (before - fit->chi2 < CONVERGED / 100 &&
                                              (gain < 1 || status == GSL_SUCCESS));
        if (options->progress)
            options->progress(options->progress_context, fit->steps, fit->chi2);
        if (fit->converged || status == GSL_ENOPROG || (uint64_t)fit->steps >= options->max_steps)
            return true;
        before = fit->chi2;
        status = gsl_multifit_nlinear_iterate(work);
        if (status != GSL_SUCCESS && status != GSL_ENOPROG)
            return false;
    }
}

static bool run_gsl(Problem *problem, const FitOptions *options, Fit *fit)
{
    const size_t points = (size_t)problem->whitening->set->count,
                 count = (size_t)options->free.count;
    gsl_multifit_nlinear_parameters method = gsl_multifit_nlinear_default_parameters();
    gsl_multifit_nlinear_fdf function = {
        .f = residuals_at, .df = slopes_at, .n = points, .p = count, .params = problem};
    gsl_multifit_nlinear_workspace *work =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &method, points, count);
    if (!work)
        return FAIL_MEMORY(problem->error);
    double storage[MAX_FREE];
    for (size_t i = 0; i < count; i++) /* on a limit itself, the angle would have no slope */
        storage[i] = asin(clamp(2 * share_of_range(fit->tune, &options->free.parameters[i]) - 1,
                                4 * ON_LIMIT - 1, 1 - 4 * ON_LIMIT));
    const gsl_vector_view angles = gsl_vector_view_array(storage, count);
    const bool ok = gsl_multifit_nlinear_init(&angles.vector, &function, work) == GSL_SUCCESS &&
                    iterate(problem, work, options, fit);
    gsl_multifit_nlinear_free(work);
    return ok;
}

bool sat_minimise(Model *model, const Whitening *whitening, const FitOptions *options, Fit *fit,
                  SatError *error)
{
    const int points = whitening->set->count;
    *fit = (Fit){.tune = fit->tune, .converged = true};
    if (points < options->free.count)
        return FAIL(error, "%d points cannot fix %d parameters; widen the cuts, or free fewer",
                    points, options->free.count);
    Pool pool = {0};
    Problem problem = {model,
                       whitening,
                       &options->free,
                       fit->tune,
                       POOL_NEW(&pool, double, points),
                       POOL_NEW(&pool, double, points),
                       error};
    const bool ok = sat_pool_ok(&pool, error) &&
                    find_residuals(&problem, &fit->tune, problem.base, &fit->chi2) &&
                    (options->free.count == 0 || run_gsl(&problem, options, fit));
    sat_pool_free(&pool);
    return ok;
}

void sat_fit_warnings(const Fit *fit, const FreeList *free, Buffer *warnings)
{
    if (!fit->converged)
        sat_buffer_printf(warnings,
                          "the fit did not converge in %d steps; start from it with --tune, raise "
                          "--max-steps, or free fewer parameters\n",
                          fit->steps);
    for (int i = 0; i < free->count; i++) {
        const Parameter *parameter = &free->parameters[i];
        if (is_on_limit(&fit->tune, parameter))
            sat_buffer_printf(warnings,
                              "%s ends on a limit of its range, %g to %g, so the errors are not "
                              "reliable; fix it\n",
                              parameter->name, parameter->limits.low, parameter->limits.high);
        if (!isfinite(fit->error[i]))
            sat_buffer_printf(warnings,
                              "%s has no effect on these points; leave it out of --free\n",
                              parameter->name);
        for (int j = 0; j < i; j++)
            if (fabs(fit->correlation[i][j]) > DEGENERATE)
                sat_buffer_printf(
                    warnings,
                    "%s and %s are degenerate, with a correlation of %.5f; fix one of them\n",
                    free->parameters[j].name, parameter->name, fit->correlation[i][j]);
    }
}
