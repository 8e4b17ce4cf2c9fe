#include "physics/valence.h"

#include "physics/equations.h"

#include <complex.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_sf_gamma.h>
#include <gsl/gsl_sf_psi.h>

enum { CONTOUR_NODES = 14 };

static const double COLOUR_FACTOR = 4.0 / 3;

double sat_valence_time(double q2)
{
    return log(running_alphabar(VALENCE_START2) / running_alphabar(fmax(q2, VALENCE_START2)));
}

static double complex log_gamma(double complex z)
{
    gsl_sf_result size, angle;
    gsl_sf_lngamma_complex_e(creal(z), cimag(z), &size, &angle);
    return size.val + I * angle.val;
}

/* The logarithm of the n-th moment's growth in a unit of time. */
static double complex growth_rate(double complex n)
{
    gsl_sf_result real, imaginary;
    gsl_sf_complex_psi_e(creal(n) + 1, cimag(n), &real, &imaginary);
    const double complex harmonic = real.val + I * imaginary.val + M_EULER;
    return COLOUR_FACTOR * (1.5 + 1 / (n * (n + 1)) - 2 * harmonic) / (2 * N_COLOURS * BETA0);
}

/* A shape's moment n = s + 1/2, over Gamma(s) Gamma(power + 1)/Gamma(s + power + 1). */
static double complex slope_factor(double complex s, double power, double slope)
{
    return 1 + slope * s / (s + power + 1);
}

/* The moments are a Laplace transform in ln(1/x), which is undone on Talbot's contour (Abate and
 * Valko, Int. J. Numer. Meth. Engng 60, 979). */
Valence sat_valence_quarks(ValenceShape shape, double x, double time)
{
    if (!(x < 1))
        return (Valence){0, 0};
    const double power = shape.power, depth = -log(x), radius = 0.4 * CONTOUR_NODES / depth;
    Valence sum = {0, 0};
    for (int node = 0; node < CONTOUR_NODES; node++) {
        const double angle = M_PI * node / CONTOUR_NODES, along = node ? angle / tan(angle) : 1;
        const double complex s = radius * (along + I * angle),
                             step = node ? 1 + I * (angle + (along - 1) * along / angle) : 0.5;
        const double complex common =
            step *
            cexp(s * depth + log_gamma(s) - log_gamma(s + power + 1) + time * growth_rate(s + 0.5));
        sum.up += creal(common * slope_factor(s, power, shape.slope));
        sum.down += creal(common * slope_factor(s, power + 1, shape.slope) / (s + power + 1));
    }
    /* The first moments, at s = 1/2, are 2 and 1. */
    const double norm = sqrt(x) * radius / CONTOUR_NODES * tgamma(power + 1.5) / M_SQRTPI;
    return (Valence){2 * norm * sum.up / creal(slope_factor(0.5, power, shape.slope)),
                     (power + 1.5) * norm * sum.down /
                         creal(slope_factor(0.5, power + 1, shape.slope))};
}
