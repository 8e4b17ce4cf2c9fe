#include "diffraction/dipoles.h"

#include <gsl/gsl_sf_bessel.h>

/* Within this factor of a cutoff, N shows the cutoff and not the dipole. */
static const double CUTOFF_MARGIN = 3;
static const double FADING_CENTRE = 45, FADING_WIDTH = 10;

double sat_bessel_taper(double x)
{
    return erfc((x - FADING_CENTRE) / FADING_WIDTH) / 2;
}

static double one_less_j0(double x)
{
    return x < 0.01 ? x * x / 4 * (1 - x * x / 16) : 1 - sat_bessel_taper(x) * gsl_sf_bessel_J0(x);
}

void sat_size_transform_init(SizeTransform *transform, const SatGrid *grid, double black_radius)
{
    const double lowest = CUTOFF_MARGIN * grid->glr.cutoff,
                 span = log(grid->glr.uv_cutoff / CUTOFF_MARGIN / lowest);
    const int count = clamp_int((int)(span / LOG_MESH_STEP), 1, MAX_TRANSFORM_MOMENTA);
    transform->grid = grid;
    transform->momenta = count;
    for (int i = 0; i < count + 2; i++)
        transform->k[i] = lowest * exp((count + 0.5 - i) * LOG_MESH_STEP);
    for (int i = 0; i < count + DIPOLE_SIZES; i++)
        transform->absorbed[i] =
            one_less_j0(transform->k[1] * black_radius * exp(-i * LOG_MESH_STEP));
}

/* The integral of d ln k [1 - J0(kr)] d^2N/d(ln k)^2, which inverts N's definition. */
static void transform_spectrum(const SizeTransform *transform, const Spectrum *spectrum,
                               double *restrict amplitude)
{
    double n[MAX_TRANSFORM_MOMENTA + 2] = {0};
    for (int i = 0; i < transform->momenta + 2; i++)
        n[i] = sat_mesh_value(spectrum->mesh, spectrum->n, transform->k[i]);
    for (int i = 0; i < transform->momenta; i++) {
        const double curvature = (n[i] - 2 * n[i + 1] + n[i + 2]) / LOG_MESH_STEP;
        for (int size = 0; size < DIPOLE_SIZES; size++)
            amplitude[size] += curvature * transform->absorbed[i + size];
    }
}

void sat_find_dipoles(const SizeTransform *transform, int layer, double eta, Dipoles *dipoles)
{
    Spectrum spectrum;
    double amplitude[DIPOLE_SIZES] = {0};
    sat_layer_spectrum(transform->grid, layer, eta, &spectrum);
    transform_spectrum(transform, &spectrum, amplitude);
    dipoles->reached = 0;
    for (int size = DIPOLE_SIZES - 1; size >= 0; size--)
        amplitude[size] = dipoles->reached = greater(amplitude[size], dipoles->reached);
    /* What the cutoff leaves short of 1 is made up for. Only an equation without fusion goes far
     * beyond 1, and dividing that away would weaken the small dipoles, which F2 has fixed. A gluon
     * dipole passes as two quark dipoles do: 1 - D = (1 - T)^2. */
    const bool of_quarks = transform->grid->glr.amplitude == SAT_AMPLITUDE_QUARK;
    for (int size = 0; size < DIPOLE_SIZES; size++) {
        const double found = lesser(amplitude[size] / lesser(dipoles->reached, 1), 1);
        dipoles->quark[size] = of_quarks ? found : found / (1 + sqrt(1 - found));
        dipoles->gluon[size] = of_quarks ? found * (2 - found) : found;
    }
}
