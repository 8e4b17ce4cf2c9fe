/* The check that no measurement counts twice. Internal to load.c. */
#ifndef SAT_DATA_REPEATS_H
#define SAT_DATA_REPEATS_H

#include "data/points.h"

/* Fails if a point from `first` on, which are one file's, repeats one before it. */
SAT_CHECKED bool sat_check_repeats(const DataPoint *points, int first, int count, SatError *error);

#endif
