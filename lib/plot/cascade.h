/* One cascade: the k of its links against ln(1/x), and each emitted gluon at its parent's end. */
#ifndef SAT_PLOT_CASCADE_H
#define SAT_PLOT_CASCADE_H

#include "text/table.h"

static const uint64_t FIRST_EVENT = UINT64_MAX;

/* The part of the script that draws one cascade. */
SAT_CHECKED bool sat_plot_cascade(const Text *text, const Table *table, uint64_t event,
                                  Buffer *script, SatError *error);

#endif
