/* F2 holds diffraction already. So where diffractive events are mixed in, the others are thinned by
 * 1 - sigma_r^D/sigma_r at their x and Q^2, light quarks and charm each by their own. */
#ifndef SAT_PROCESS_THINNING_H
#define SAT_PROCESS_THINNING_H

#include "process/photon.h"
#include "process/process.h"

/* Over F2: the diffractive F_T and F_L, summed over x_P, and the inclusive F_L. */
typedef struct {
    float diffractive_t, diffractive_l, inclusive_l;
} ThinningNode;

/* The nodes are even in ln Q^2, and in ln x down from the largest x_P. No cut moves them or their
 * values, so that the slices of a sample are thinned alike. */
typedef struct {
    double largest_x;
    int first_q2, q2s, xs;
    ThinningNode *nodes; /* [charm][Q^2][x] */
} Thinning;

/* The x_P that the amplitudes must cover, for the events and for this. Fails if the grid cannot. */
SAT_CHECKED bool sat_diffractive_reach(const ProcessOptions *options, const SatGrid *grid,
                                       SatRange *xpom, SatError *error);

SAT_CHECKED bool sat_thinning_init(Thinning *thinning, const ProcessOptions *options, Pool *pool,
                                   SatError *error);
/* The share of the events that stays. */
double sat_non_diffractive_share(const Thinning *thinning, bool charm, double x, double q2,
                                 double y);

#endif
