/* The check that no measurement counts twice. Internal to data.c. */
#ifndef SAT_FIT_REPEATS_H
#define SAT_FIT_REPEATS_H

#include "fit/data.h"

/* Fails if a point from `first` on, which are one file's, repeats one before it. */
SAT_CHECKED bool sat_check_repeats(const DataPoint *points, int first, int count, SatError *error);

#endif
