/* Spectra of events, with the event weight. */
#ifndef SAT_HISTOGRAM_FILL_OBSERVABLE_H
#define SAT_HISTOGRAM_FILL_OBSERVABLE_H

#include "histogram/histogram.h"
#include "pipeline/events.h"

/* The histogram must be allocated. */
SAT_CHECKED bool sat_fill_observable(Histogram *histogram, EventReader *events, SatError *error);

#endif
