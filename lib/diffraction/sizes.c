#include "diffraction/sizes.h"

#include <gsl/gsl_sf_bessel.h>

/* Within this factor of a cutoff, N shows the cutoff and not the dipole. */
static const double CUTOFF_MARGIN = 3;
static const double FADING_CENTRE = 45, FADING_WIDTH = 10;

double sat_bessel_taper(double x)
{
    return erfc((x - FADING_CENTRE) / FADING_WIDTH) / 2;
}

double sat_one_less_j0(double x)
{
    return x < 0.01 ? x * x / 4 * (1 - x * x / 16) : 1 - sat_bessel_taper(x) * gsl_sf_bessel_J0(x);
}

static void sum_tail(SizeTransform *transform)
{
    enum { TAIL_MOMENTA = 160 };
    double absorbed[TAIL_MOMENTA + DIPOLE_SIZES];
    for (int i = 0; i < TAIL_MOMENTA + DIPOLE_SIZES; i++)
        absorbed[i] = sat_one_less_j0(transform->k[1] * transform->r[0] *
                                      exp((TAIL_MOMENTA - i) * LOG_MESH_STEP));
    for (int i = 0; i < TAIL_MOMENTA; i++) {
        const double curvature =
            expm1(2 * LOG_MESH_STEP) * exp(2 * (i - TAIL_MOMENTA) * LOG_MESH_STEP);
        for (int size = 0; size < DIPOLE_SIZES; size++)
            transform->tail[size] += curvature * absorbed[i + size];
    }
}

void sat_size_transform_init(SizeTransform *transform, const SatGrid *grid, double black_radius)
{
    const double lowest = CUTOFF_MARGIN * grid->glr.cutoff,
                 span = log(grid->glr.uv_cutoff / CUTOFF_MARGIN / lowest);
    const int count = clamp_int((int)(span / LOG_MESH_STEP), 1, MAX_TRANSFORM_MOMENTA);
    *transform = (SizeTransform){.grid = grid, .momenta = count};
    for (int i = 0; i < DIPOLE_SIZES; i++)
        transform->r[i] = black_radius * exp((BLACK_SIZE - i) * LOG_MESH_STEP);
    for (int i = 0; i < count + 2; i++)
        transform->k[i] = lowest * exp((count + 0.5 - i) * LOG_MESH_STEP);
    for (int i = 0; i < count + DIPOLE_SIZES; i++)
        transform->absorbed[i] =
            sat_one_less_j0(transform->k[1] * black_radius * exp((BLACK_SIZE - i) * LOG_MESH_STEP));
    if (grid_is_gaussian(grid))
        sum_tail(transform);
}

void sat_transform_layer(const SizeTransform *transform, int layer, double eta, double *restrict d)
{
    Spectrum spectrum;
    sat_layer_spectrum(transform->grid, layer, eta, &spectrum);
    double n[MAX_TRANSFORM_MOMENTA + 2] = {0};
    for (int i = 0; i < transform->momenta + 2; i++)
        n[i] = sat_mesh_value(spectrum.mesh, spectrum.n, transform->k[i]);
    for (int size = 0; size < DIPOLE_SIZES; size++)
        d[size] = greater(n[1] - n[0], 0) / LOG_MESH_STEP * transform->tail[size];
    for (int i = 0; i < transform->momenta; i++) {
        const double curvature = (n[i] - 2 * n[i + 1] + n[i + 2]) / LOG_MESH_STEP;
        for (int size = 0; size < DIPOLE_SIZES; size++)
            d[size] += curvature * transform->absorbed[i + size];
    }
}
