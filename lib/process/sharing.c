#include "process/sharing.h"

#include "base/number.h"

#include <math.h>

/* The t below 0 at which z (1 - z) has this value; 0 if it cannot. */
static double t_at(double product)
{
    return product < 0.25 ? log(4 * product / square(1 + sqrt(1 - 4 * product))) : 0;
}

Sharing sat_sharing(double q2, double mass, double pair_mass2, double imbalance2,
                    SatRange transverse_mass2)
{
    const SatRange t = {t_at(transverse_mass2.low / pair_mass2),
                        t_at(transverse_mass2.high / pair_mass2)};
    const double mass2 = square(mass), gluon2 = imbalance2 + mass2;
    const double odds = fmin(gluon2 / pair_mass2, pair_mass2 / gluon2);
    const double spread2 = (q2 + mass2 * square(1 + odds) / odds) / pair_mass2;
    const double width = 2 * sqrt(spread2 / (1 + spread2));
    /* The peak keeps off an edge that a cut on P makes. Otherwise one side would be empty but for
     * slivers, which the sampler's lattice misses. */
    const double room = fmin((t.high - t.low) / 2, width), above = fmin(room, -t.high);
    const double below = fmax(above, (1 - mass2 / transverse_mass2.low) * room);
    const double peak = clamp(log(odds), t.low + below, t.high - above);
    return (Sharing){peak, width, {asinh((t.low - peak) / width), asinh((t.high - peak) / width)}};
}

double sat_sharing_z(const Sharing *sharing, Side side, double u, double *jacobian)
{
    const double rise = exp(u * sharing->reach[side]), fall = 1 / rise;
    const double z = 1 / (1 + exp(-sharing->peak - sharing->width * (rise - fall) / 2));
    *jacobian *=
        M_PI * square(z * (1 - z)) * fabs(sharing->reach[side]) * sharing->width * (rise + fall);
    return z;
}
