/* How the quarks share the photon, at a fixed mass of their pair.
 *
 * The variable is t = ln(z/(1 - z)), below 0. The cross section peaks where one quark takes all of
 * the gluon's k, so t is laid out as peak + width sinh(s), on each side of that peak. */
#ifndef SAT_PROCESS_SHARING_H
#define SAT_PROCESS_SHARING_H

#include "base/error.h"

typedef enum { BELOW_PEAK, ABOVE_PEAK, SIDES } Side;

typedef struct {
    double peak, width;
    double reach[SIDES]; /* of s, with its sign */
} Sharing;

/* For P^2 + m^2 within `transverse_mass2`. */
Sharing sat_sharing(double q2, double mass, double pair_mass2, double imbalance2,
                    SatRange transverse_mass2);

/* z at u in [0, 1], counted from the peak. Multiplies in the Jacobian of dz d^2P over du dM^2, with
 * the same again for z above 1/2. */
double sat_sharing_z(const Sharing *sharing, Side side, double u, double *jacobian);

#endif
