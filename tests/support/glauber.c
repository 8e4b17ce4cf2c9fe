/* The Glauber-Mueller formula, with nothing of satshower's.
 *     glauber A AREA              rows of n, ring, and the mb over which n nucleons overlap there
 *     glauber A AREA QS2 K...     rows of k, and N integrated over d^2b in mb, for the MV model */
#include "rings.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_sf_bessel.h>
#include <gsl/gsl_sf_expint.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { B_STEPS = 1000, Z_STEPS = 200, R_STEPS = 4000 };

static const double FAR = 20; /* fm */
static const double MB_IN_FM2 = 10, LAMBDA = 0.24;
static const double SMALLEST_R = 1e-5, LARGEST_R = 40;

static double tau[B_STEPS];

static double b_at(int i)
{
    return (i + 0.5) * FAR / B_STEPS;
}

static double area_at(int i)
{
    return 2 * M_PI * b_at(i) * FAR / B_STEPS * MB_IN_FM2;
}

/* Woods and Saxon's density is normalised in closed form. */
static void fill_tau(double mass_number, double area)
{
    const double skin = 0.54, radius = 1.12 * cbrt(mass_number) - 0.86 / cbrt(mass_number);
    const double volume = 4 * M_PI / 3 * radius * (pow(radius, 2) + pow(M_PI * skin, 2)) +
                          8 * M_PI * pow(skin, 3) * exp(-radius / skin);
    for (int i = 0; i < B_STEPS; i++)
        for (int j = 0; j < Z_STEPS; j++)
            tau[i] += mass_number * area / MB_IN_FM2 / volume * 2 * FAR / Z_STEPS /
                      (1 + exp((hypot(b_at(i), (j + 0.5) * FAR / Z_STEPS) - radius) / skin));
}

static double over_b(double dipole)
{
    double sum = 0;
    for (int i = 0; i < B_STEPS; i++)
        sum -= area_at(i) * expm1(-tau[i] * dipole);
    return sum;
}

/* A Gaussian dipole, whose transform is known, takes the black part at large r. */
static double transform(double qs2, double k)
{
    const double black = over_b(1), step = log(LARGEST_R / SMALLEST_R) / R_STEPS;
    double sum = black * gsl_sf_expint_E1(k * k) / 2;
    for (int i = 0; i < R_STEPS; i++) {
        const double r = SMALLEST_R * exp(i * step);
        const double dipole = -expm1(-qs2 * r * r / 4 * log(1 / (LAMBDA * r) + M_E));
        sum += step * gsl_sf_bessel_J0(k * r) * (over_b(dipole) + black * expm1(-r * r / 4));
    }
    return sum;
}

static void print_rings(void)
{
    for (unsigned n = 1; n <= COUNTED_OVERLAPS; n++) {
        double area[RINGS] = {0};
        for (int i = 0; i < B_STEPS; i++)
            area[ring_of(b_at(i))] += area_at(i) * gsl_ran_poisson_pdf(n, tau[i]);
        for (int ring = 0; ring < RINGS; ring++)
            printf("%u %d %.9g\n", n, ring, area[ring]);
    }
}

int main(int argc, char **argv)
{
    if (argc < 3)
        return 2;
    fill_tau(strtod(argv[1], NULL), strtod(argv[2], NULL));
    if (argc == 3)
        print_rings();
    for (int i = 4; i < argc; i++)
        printf("%s %.9g\n", argv[i], transform(strtod(argv[3], NULL), strtod(argv[i], NULL)));
    return 0;
}
