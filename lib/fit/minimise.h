/* Least squares, by GSL's Levenberg-Marquardt method. */
#ifndef SAT_FIT_MINIMISE_H
#define SAT_FIT_MINIMISE_H

#include "fit/chi2.h"
#include "fit/model.h"
#include "fit/parameters.h"

typedef struct {
    FreeList free;
    uint64_t max_steps;
    /* Optional. Called after each step. */
    void (*progress)(void *context, int step, double chi2);
    void *progress_context;
} FitOptions;

typedef struct {
    Tune tune; /* the start, and then the best */
    double chi2;
    int steps;
    bool converged;
    /* For a rise of chi^2 by 1, in the order of the free list. Infinite if the data do not fix it.
     */
    double error[MAX_FREE], correlation[MAX_FREE][MAX_FREE];
} Fit;

SAT_CHECKED bool sat_minimise(Model *model, const Whitening *whitening, const FitOptions *options,
                              Fit *fit, SatError *error);

/* Adds a line if the fit did not converge, ends on a limit, or cannot tell parameters apart. */
void sat_fit_warnings(const Fit *fit, const FreeList *free, Buffer *warnings);

#endif
