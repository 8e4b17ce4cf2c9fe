#include "fit/chi2.h"

#include "base/number.h"

#include <gsl/gsl_cblas.h>
#include <gsl/gsl_linalg.h>

/* Minimising over the shifts is the same as inverting the covariance, which is the square of the
 * uncorrelated error on the diagonal, plus shifts times their transpose. */
static void fill_correlations(const DataSet *set, gsl_matrix *lower)
{
    const int n = set->count, sources = set->source_count;
    cblas_dsyrk(CblasRowMajor, CblasLower, CblasNoTrans, n, sources, 1, set->shifts, sources, 0,
                lower->data, n);
    for (int i = 0; i < n; i++) {
        double *row = gsl_matrix_ptr(lower, (size_t)i, 0);
        for (int j = 0; j < i; j++)
            row[j] /= set->points[i].error * set->points[j].error;
        row[i] = 1;
    }
}

bool sat_whitening_prepare(Whitening *whitening, const DataSet *set, Chi2Kind kind, SatError *error)
{
    *whitening = (Whitening){.set = set};
    if (kind == CHI2_QUADRATURE || set->source_count == 0)
        return true;
    const size_t n = (size_t)set->count;
    whitening->factor = POOL_NEW(&whitening->pool, double, (n * n));
    if (!sat_pool_ok(&whitening->pool, error))
        return false;
    gsl_matrix_view lower = gsl_matrix_view_array(whitening->factor, n, n);
    fill_correlations(set, &lower.matrix);
    return gsl_linalg_cholesky_decomp1(&lower.matrix) == GSL_SUCCESS ||
           FAIL(error, "the data's covariance is singular; check their uncorrelated errors");
}

double sat_whiten(const Whitening *whitening, const double *predictions, double *residuals)
{
    const DataSet *set = whitening->set;
    for (int i = 0; i < set->count; i++)
        residuals[i] = (predictions[i] - set->points[i].value) / set->points[i].error;
    if (whitening->factor)
        cblas_dtrsv(CblasRowMajor, CblasLower, CblasNoTrans, CblasNonUnit, set->count,
                    whitening->factor, set->count, residuals, 1);
    double chi2 = 0;
    for (int i = 0; i < set->count; i++)
        chi2 += square(residuals[i]);
    return chi2;
}

void sat_whitening_free(Whitening *whitening)
{
    sat_pool_free(&whitening->pool);
    whitening->factor = NULL;
}

bool sat_chi2(const DataSet *set, Chi2Kind kind, const double *predictions, double *chi2,
              SatError *error)
{
    Whitening whitening;
    bool ok = sat_whitening_prepare(&whitening, set, kind, error);
    double *residuals = POOL_NEW(&whitening.pool, double, set->count);
    ok = ok && sat_pool_ok(&whitening.pool, error);
    if (ok)
        *chi2 = sat_whiten(&whitening, predictions, residuals);
    sat_whitening_free(&whitening);
    return ok;
}
