/* Bins of N that a joint run cannot fill. Its weights go as the k that a cascade has in the GLR
 * stage or at its start, and the CS-RG stage carries a few large ones down to tiny k. A bin that
 * has missed those is low, and its error is too small. */
#ifndef SAT_HISTOGRAM_STARVED_H
#define SAT_HISTOGRAM_STARVED_H

#include "histogram/histogram.h"

/* The upper edge of the slice's last such bin, or 0. */
double sat_starved_below(const Histogram *histogram, int slice);
/* A line if any slice has one. */
void sat_starved_warnings(const Histogram *histogram, Buffer *warnings);

#endif
