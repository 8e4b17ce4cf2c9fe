/* Fills a histogram from streams of events. */
#ifndef SAT_ANALYSIS_FILL_H
#define SAT_ANALYSIS_FILL_H

#include "analysis/histogram.h"
#include "stream/events.h"

/* In the binning, a NaN range, 0 bins and a NaN beam energy ask for the defaults. */
typedef struct {
    Binning binning;
    RealList etas, qs;
} HistogramRequest;

/* Reads every event. The histogram, which starts zeroed, takes over the reader's provenance. */
SAT_CHECKED bool sat_histogram_fill(Histogram *histogram, const HistogramRequest *request,
                                    EventReader *events, SatError *error);

/* Its two halves, once the histogram is allocated. */
SAT_CHECKED bool sat_fill_closure(Histogram *histogram, EventReader *events, SatError *error);
SAT_CHECKED bool sat_fill_observable(Histogram *histogram, EventReader *events, SatError *error);

#endif
