/* From N(k) to the size r of a dipole, by the integral that inverts N's definition:
 *
 *     d(r) = integral of d ln k [1 - J0(kr)] d^2N/d(ln k)^2 */
#ifndef SAT_DIFFRACTION_SIZES_H
#define SAT_DIFFRACTION_SIZES_H

#include "grid/grid.h"

/* Sizes and momenta lie on meshes with this step in their logarithms, so that a Bessel function of
 * their product is one list. It resolves J(kr) as far as sat_bessel_taper lets that reach. */
static const double LOG_MESH_STEP = 0.05;
/* In 1/GeV: a direct dipole of this size or more is black. A Gaussian one gets there by itself. */
static const double BLACK_RADIUS = 20;

/* The sizes fall, and the black radius is the one at BLACK_SIZE. */
enum { DIPOLE_SIZES = 464, BLACK_SIZE = 124, MAX_TRANSFORM_MOMENTA = 600 };

typedef struct {
    const SatGrid *grid;
    double r[DIPOLE_SIZES];
    int momenta;
    double k[MAX_TRANSFORM_MOMENTA + 2];                   /* with one more at each end */
    double absorbed[MAX_TRANSFORM_MOMENTA + DIPOLE_SIZES]; /* 1 - J0(kr), as kr falls */
    double tail[DIPOLE_SIZES]; /* the d of the gluons above the top k, for an N that falls there by
                                  1 in ln k, and as 1/k^2 */
} SizeTransform;

/* A factor that ends the oscillations of J(x) so gently that no smooth integral changes. */
double sat_bessel_taper(double x);
/* 1 - J0(x), with that factor. */
double sat_one_less_j0(double x);

void sat_size_transform_init(SizeTransform *transform, const SatGrid *grid, double black_radius);
/* d at each size, where `layer` + 1 nucleons overlap. The Gaussian dipole has the tail too, without
 * which the UV cutoff would show in the polarisation. */
void sat_transform_layer(const SizeTransform *transform, int layer, double eta, double *restrict d);

#endif
