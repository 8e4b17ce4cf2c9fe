/* Which slices (eta, q) of N a stream of cascades can rebuild. */
#ifndef SAT_HISTOGRAM_SLICES_H
#define SAT_HISTOGRAM_SLICES_H

#include "histogram/histogram.h"

/* Sets the histogram's slices from the lists, or to a few round ones where they are empty. */
SAT_CHECKED bool sat_choose_slices(const Header *header, const RealList *etas, const RealList *qs,
                                   Histogram *histogram, SatError *error);

/* A slice in the CS-RG stage has the hard eta. Any other is in the GLR stage, at Q0. */
SatStage sat_slice_stage(const Header *header, EtaQ slice);

#endif
