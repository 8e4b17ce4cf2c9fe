/* Fills a histogram from streams of events. */
#ifndef SAT_HISTOGRAM_FILL_H
#define SAT_HISTOGRAM_FILL_H

#include "histogram/histogram.h"
#include "pipeline/events.h"

/* In the binning, a NaN range, 0 bins and a NaN beam energy ask for the defaults. */
typedef struct {
    Binning binning;
    RealList etas, qs;
} HistogramRequest;

/* Reads every event. The histogram, which starts zeroed, takes over the reader's provenance. */
SAT_CHECKED bool sat_histogram_fill(Histogram *histogram, const HistogramRequest *request,
                                    EventReader *events, SatError *error);

#endif
