/* From N(k) back to the amplitudes with which a dipole of size r scatters. */
#ifndef SAT_DIFFRACTION_DIPOLES_H
#define SAT_DIFFRACTION_DIPOLES_H

#include "grid/grid.h"

/* Sizes and momenta lie on meshes with this step in their logarithms, so that a Bessel function of
 * their product is one list. It resolves J(kr) as far as sat_bessel_taper lets that reach. */
static const double LOG_MESH_STEP = 0.05;
/* In 1/GeV: a dipole of this size or more is black. */
static const double BLACK_RADIUS = 20;

enum { DIPOLE_SIZES = 340, MAX_TRANSFORM_MOMENTA = 600 };

/* Size i is the black radius times exp(-i LOG_MESH_STEP). */
typedef struct {
    double quark[DIPOLE_SIZES], gluon[DIPOLE_SIZES]; /* T and D */
    double reached; /* the largest value of the transform, before it was brought to 1 */
} Dipoles;

typedef struct {
    const SatGrid *grid;
    int momenta;
    double k[MAX_TRANSFORM_MOMENTA + 2];                   /* with one more at each end */
    double absorbed[MAX_TRANSFORM_MOMENTA + DIPOLE_SIZES]; /* 1 - J0(kr), as kr falls */
} SizeTransform;

/* A factor that ends the oscillations of J(x) so gently that no smooth integral changes. */
double sat_bessel_taper(double x);

void sat_size_transform_init(SizeTransform *transform, const SatGrid *grid, double black_radius);
/* Where `layer` + 1 nucleons overlap. They mean nothing unless `reached` is positive. */
void sat_find_dipoles(const SizeTransform *transform, int layer, double eta, Dipoles *dipoles);

#endif
