#include "diffraction/opacity.h"

/* From the first a quark dipole is black to 5e-5, and from the second in every digit. */
static const double BLACK = 20, OPAQUE = 100;

/* With f = Gamma''/Gamma, neighbours obey Gamma(+) + Gamma(-) = 2 cosh(step sqrt(f)) Gamma. That is
 * exact for any power of r, however steep. */
static double neighbours_over_centre(double f)
{
    const double phase = LOG_MESH_STEP * sqrt(fabs(f));
    return 2 * (f > 0 ? cosh(phase) : cos(phase));
}

/* At the smallest size both d and Gamma go nearly as r^2. An error in that start does not grow, and
 * so dies as 1/r^2. */
bool sat_find_opacity(const SizeTransform *transform, int layer, double eta, Opacity *opacity,
                      SatError *error)
{
    sat_transform_layer(transform, layer, eta, opacity->d);
    double gamma = opacity->d[DIPOLE_SIZES - 1], growth = exp(2 * LOG_MESH_STEP);
    int size = DIPOLE_SIZES - 1;
    for (; size >= 0 && gamma > 0 && growth >= 1 && isfinite(growth); size--) {
        const double f = 4 * opacity->d[size] / -expm1(-gamma), before = growth;
        growth = neighbours_over_centre(f) - 1 / before;
        growth = gamma > BLACK ? greater(growth, 1) : growth;
        opacity->gamma[size] = gamma;
        opacity->power[size] = log(before * growth) / (2 * LOG_MESH_STEP);
        gamma = lesser(gamma * growth, OPAQUE);
    }
    return (size < 0 && gamma > BLACK) ||
           FAIL_AS(error, SAT_ERROR_NUMERICAL,
                   "at eta = %.3g no Gaussian dipole belongs to this N: its opacity must rise with "
                   "r until it is black, but ends at %.3g, at r = %.3g/GeV; widen the grid's "
                   "cutoffs, change its initial condition, or give --dipole direct",
                   eta, gamma, transform->r[max_int(size, 0)]);
}
