/* N(k), rebuilt from the links that are alive at each slice. */
#ifndef SAT_HISTOGRAM_FILL_CLOSURE_H
#define SAT_HISTOGRAM_FILL_CLOSURE_H

#include "histogram/histogram.h"
#include "pipeline/events.h"

/* The histogram must be allocated. */
SAT_CHECKED bool sat_fill_closure(Histogram *histogram, EventReader *events, SatError *error);

#endif
