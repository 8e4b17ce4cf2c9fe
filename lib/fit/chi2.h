/* Predictions against data. Each array has one number for each of the set's points. */
#ifndef SAT_FIT_CHI2_H
#define SAT_FIT_CHI2_H

#include "data/points.h"

typedef enum {
    CHI2_QUADRATURE, /* the sum of ((prediction - value)/error)^2 */
    /* The least, over b, of the sum of ((prediction - value - shifts.b)/uncorrelated)^2 + b.b.
     * The shifts are fixed: they do not scale with the prediction. */
    CHI2_CORRELATED,
} Chi2Kind;

/* The linear map that turns correlated residuals into independent ones, of unit variance. */
typedef struct {
    const DataSet *set;
    double *factor; /* Cholesky's, of the correlation matrix; NULL if that is the identity */
    Pool pool;
} Whitening;

/* Prepare it after the cuts. It keeps `set`, whose values may change later, but nothing else.
 * Call sat_whitening_free whether or not this succeeds. */
SAT_CHECKED bool sat_whitening_prepare(Whitening *whitening, const DataSet *set, Chi2Kind kind,
                                       SatError *error);
/* Fills `residuals`, which are linear in prediction - value, and returns the sum of their squares,
 * chi^2. In quadrature they are the pulls. The two arrays may be the same. Safe from threads. */
double sat_whiten(const Whitening *whitening, const double *predictions, double *residuals);
void sat_whitening_free(Whitening *whitening);

/* All three, for a single use. */
SAT_CHECKED bool sat_chi2(const DataSet *set, Chi2Kind kind, const double *predictions,
                          double *chi2, SatError *error);

#endif
