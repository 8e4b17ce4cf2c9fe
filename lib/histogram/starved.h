/* Bins of N that a joint run cannot fill. Its weights go as the k that a cascade has at the other
 * end of the CS-RG stage. A jump from Q0 to a tiny k has a chance of only (k/Q0)^2, but outweighs
 * the bin's other entries by Q0/k. A bin that has missed those jumps is low, and its error is too
 * small. No weighting can supply them, so the default bins keep clear. */
#ifndef SAT_HISTOGRAM_STARVED_H
#define SAT_HISTOGRAM_STARVED_H

#include "histogram/histogram.h"

/* The k from which no bin of these cascades is starved, however few they are; 0 if none can be. */
double sat_lowest_safe_k(const Header *header);
/* The upper edge of the slice's last starved bin, or 0. */
double sat_starved_below(const Histogram *histogram, int slice);
/* A line if any slice has one. */
void sat_starved_warnings(const Histogram *histogram, Buffer *warnings);

#endif
