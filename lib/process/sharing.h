/* How the quarks share the photon, at a fixed mass of their pair.
 *
 * The variable is t = ln(z/(1 - z)), below 0. The cross section peaks where one quark takes all of
 * the gluon's k, so t is laid out as peak + width sinh(s), on each side of that peak. */
#ifndef SAT_PROCESS_SHARING_H
#define SAT_PROCESS_SHARING_H

#include "base/number.h"
#include "numerics/vectormath.h"

typedef enum { BELOW_PEAK, ABOVE_PEAK, SIDES } Side;

typedef struct {
    double peak, width;
    double end[SIDES]; /* of t */
} Sharing;

/* The t below 0 at which z (1 - z) has this value; 0 if it cannot. */
ALWAYS_INLINE double sharing_t_at(double product)
{
    const double most = lesser(4 * product, 1);
    return vector_log(most / square(1 + sqrt(1 - most)));
}

ALWAYS_INLINE double vector_asinh(double x)
{
    return copysign(vector_log(fabs(x) + sqrt(1 + x * x)), x);
}

/* For P^2 + m^2 within `transverse_mass2`. */
ALWAYS_INLINE Sharing make_sharing(double q2, double mass, double pair_mass2, double imbalance2,
                                   SatRange transverse_mass2)
{
    const SatRange t = {sharing_t_at(transverse_mass2.low / pair_mass2),
                        sharing_t_at(transverse_mass2.high / pair_mass2)};
    const double mass2 = square(mass), gluon2 = imbalance2 + mass2;
    const double odds = lesser(gluon2, pair_mass2) / greater(gluon2, pair_mass2);
    const double spread2 = q2 + mass2 * square(1 + odds) / odds;
    const double width = 2 * sqrt(spread2 / (pair_mass2 + spread2));
    /* The peak keeps off an edge that a cut on P makes. Otherwise one side would be empty but for
     * slivers, which the sampler's lattice misses. */
    const double room = lesser((t.high - t.low) / 2, width), above = lesser(room, -t.high);
    const double below = greater(above, (1 - mass2 / transverse_mass2.low) * room);
    const double peak = lesser(greater(vector_log(odds), t.low + below), t.high - above);
    return (Sharing){peak, width, {t.low, t.high}};
}

/* The s, with its sign, at which t reaches an end. */
ALWAYS_INLINE double sharing_reach(Sharing sharing, double end)
{
    return vector_asinh((end - sharing.peak) / sharing.width);
}

/* z at u in [0, 1], counted from the peak. Multiplies in the Jacobian of dz d^2P over du dM^2, with
 * the same again for z above 1/2. */
ALWAYS_INLINE double sharing_z(Sharing sharing, double reach, double u, double *jacobian)
{
    const double rise = vector_exp(u * reach), fall = 1 / rise;
    const double z = 1 / (1 + vector_exp(-sharing.peak - sharing.width * (rise - fall) / 2));
    *jacobian *= M_PI * square(z * (1 - z)) * fabs(reach) * sharing.width * (rise + fall);
    return z;
}

#endif
