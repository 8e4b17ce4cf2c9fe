/* From the unit interval to a variable, with the Jacobian. */
#ifndef SAT_PROCESS_MAPPING_H
#define SAT_PROCESS_MAPPING_H

#include "base/number.h"
#include <math.h>

/* Maps u onto the range with density 1/(value + shift), and multiplies in the Jacobian. */
static inline double draw_logarithmic(SatRange range, double shift, double u, double *jacobian)
{
    const double span = log((range.high + shift) / (range.low + shift));
    const double shifted = (range.low + shift) * exp(span * u);
    *jacobian *= span > 0 ? span * shifted : 0;
    return shifted - shift;
}

/* The same with density 1/(value + shift)^2. */
static inline double draw_inverse(SatRange range, double shift, double u, double *jacobian)
{
    const double span = 1 / (range.low + shift) - 1 / (range.high + shift);
    const double shifted = 1 / (1 / (range.low + shift) - span * u);
    *jacobian *= span > 0 ? span * square(shifted) : 0;
    return shifted - shift;
}

#endif
