/* Round numbers, for the slices that nobody named. */
#ifndef SAT_NUMERICS_ROUND_VALUES_H
#define SAT_NUMERICS_ROUND_VALUES_H

#include "base/field.h"

/* 0, round values, and `top`: at most `intervals` + 1 in all. */
void sat_round_values(double top, int intervals, RealList *list);

#endif
