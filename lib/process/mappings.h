/* From the unit interval to the variables of phase space, for loops that become vector code. */
#ifndef SAT_PROCESS_MAPPINGS_H
#define SAT_PROCESS_MAPPINGS_H

#include "numerics/lattice.h"
#include "process/sharing.h"

/* For a lattice's axis that is logarithmic over this range. */
static inline int nodes_for(SatRange range)
{
    enum { FEWEST = 4, MOST = 14 };
    return range.high > range.low ? (int)clamp(log(range.high / range.low) + 3, FEWEST, MOST)
                                  : FEWEST;
}

/* Each of these maps u onto a range, and multiplies in the Jacobian, which is 0 if the range is
 * empty. */
ALWAYS_INLINE double draw_logarithmic(SatRange range, double u, double *jacobian)
{
    const double span = vector_log(range.high / range.low),
                 value = range.low * vector_exp(span * u);
    *jacobian *= range.high > range.low ? span * value : 0;
    return value;
}

/* Stretches the upper end, into which a long tail is squeezed. */
ALWAYS_INLINE double stretch_top(double u, double *jacobian)
{
    *jacobian *= 2 * (1 - u);
    return u * (2 - u);
}

/* With the density 1/((q^2 + soft)(q^2 + hard)). */
ALWAYS_INLINE double draw_imbalance2(SatRange range, double soft, double hard, double u,
                                     double *jacobian)
{
    const SatRange ratios = {(range.low + soft) / (range.low + hard),
                             (range.high + soft) / (range.high + hard)};
    const double ratio = draw_logarithmic(ratios, stretch_top(u, jacobian), jacobian);
    *jacobian *= range.high > range.low ? (hard - soft) / square(1 - ratio) : 0;
    return lesser(greater((ratio * hard - soft) / (1 - ratio), range.low), range.high);
}

/* With the density 1/(M^2 + shift)^2. The square straightens the root at the threshold. */
ALWAYS_INLINE double draw_pair_mass2(SatRange range, double shift, double u, double *jacobian)
{
    const double span = 1 / (range.low + shift) - 1 / (range.high + shift);
    const double shifted = 1 / (1 / (range.low + shift) - span * stretch_top(u * u, jacobian));
    *jacobian *= span > 0 ? 2 * u * span * square(shifted) : 0;
    return lesser(greater(shifted - shift, range.low), range.high);
}

/* Each has a value for every point. */
typedef struct {
    const double *q2, *mass, *pair2, *imbalance2, *above_peak;
} SharingBatch;

/* z on one side of its peak, within the cut on P. */
ALWAYS_INLINE void draw_sharings(SharingBatch of, SatRange pt, const double *u, int count,
                                 double *z, double *jacobian)
{
    double peak[MAX_POINTS], width[MAX_POINTS], end[MAX_POINTS];
    for (int i = 0; i < count; i++) {
        const double mass2 = square(of.mass[i]);
        const Sharing sharing =
            make_sharing(of.q2[i], of.mass[i], of.pair2[i], of.imbalance2[i],
                         (SatRange){square(pt.low) + mass2, square(pt.high) + mass2});
        peak[i] = sharing.peak;
        width[i] = sharing.width;
        end[i] = of.above_peak[i] > 0 ? sharing.end[ABOVE_PEAK] : sharing.end[BELOW_PEAK];
    }
    for (int i = 0; i < count; i++) {
        const Sharing sharing = {.peak = peak[i], .width = width[i]};
        z[i] = sharing_z(sharing, sharing_reach(sharing, end[i]), u[i], &jacobian[i]);
    }
}

#endif
