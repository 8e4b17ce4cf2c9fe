/* From data to a tune file: all of dis-fit's work. */
#ifndef SAT_FIT_TUNING_H
#define SAT_FIT_TUNING_H

#include "fit/minimise.h"

typedef struct {
    Tune start; /* a NaN eta_max or q_max becomes one that covers HERA */
    DataCuts cuts;
    Chi2Kind chi2;
    FitOptions options;
    const char *start_record; /* how the tune that it starts from was made, if there is one */
    const char *history;      /* lines */
} TuneRequest;

/* A start near the best fit to HERA. */
Tune sat_fit_start(void);

/* The cuts must have been applied. */
SAT_CHECKED bool sat_make_tune(const TuneRequest *request, const DataSet *set, Buffer *text,
                               Buffer *warnings, SatError *error);

#endif
