/* A table's errors: which count, and which are sums of others. Internal to rows.c. */
#ifndef SAT_DATA_BUDGET_H
#define SAT_DATA_BUDGET_H

#include "data/sheet.h"

/* Pairs the halves of asymmetric errors, sets the sums aside, and registers the sources. */
SAT_CHECKED bool sat_budget_plan(Sheet *sheet, SatError *error);
/* Gives the harvest's next point its errors and shifts, from a row's absolute errors by column. */
SAT_CHECKED bool sat_budget_add_up(Sheet *sheet, const double *errors, DataPoint *point,
                                   SatError *error);
/* Fails if what was taken for a sum does not agree with its parts. */
SAT_CHECKED bool sat_budget_check(const Sheet *sheet, SatError *error);

#endif
