/* What a histogram's range leaves out. */
#ifndef SAT_HISTOGRAM_OUTSIDE_H
#define SAT_HISTOGRAM_OUTSIDE_H

#include "histogram/histogram.h"

/* The comments from which a merge can tell. */
void sat_put_outside_sums(const Histogram *histogram, Buffer *text);
/* A comment with the slice's share, for people. */
void sat_put_outside_note(const Histogram *histogram, int slice, Buffer *text);
/* A line if a count, whose bins should hold every event, loses some. */
void sat_outside_warnings(const Histogram *histogram, Buffer *warnings);

#endif
