/* A table's errors: which count, and which are sums of others. Internal to sheet.c. */
#ifndef SAT_FIT_BUDGET_H
#define SAT_FIT_BUDGET_H

#include "fit/sheet.h"

/* Pairs the halves of asymmetric errors, sets the sums aside, and registers the sources. */
SAT_CHECKED bool sat_budget_plan(Sheet *sheet, SatError *error);
/* Gives the harvest's next point its errors and shifts, from a row's absolute errors by column. */
SAT_CHECKED bool sat_budget_add_up(Sheet *sheet, const double *errors, DataPoint *point,
                                   SatError *error);
/* Fails if what was taken for a sum does not agree with its parts. */
SAT_CHECKED bool sat_budget_check(const Sheet *sheet, SatError *error);

#endif
