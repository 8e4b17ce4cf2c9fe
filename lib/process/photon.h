/* The photon's flux, and its fusion with a gluon into two quarks. See satshower-physics(7). */
#ifndef SAT_PROCESS_PHOTON_H
#define SAT_PROCESS_PHOTON_H

#include "physics/equations.h"

typedef struct {
    double transverse, longitudinal;
} Polarised;

static inline double quark_charge(int flavour)
{
    return flavour % 2 == 0 ? 2.0 / 3 : -1.0 / 3;
}

static inline double pair_mass2(double pt2, double z, double mass)
{
    return (pt2 + square(mass)) / (z * (1 - z));
}

/* Photons in dQ^2 dy. */
static inline Polarised photon_flux(double q2, double y)
{
    const double common = ALPHA_EM / (M_PI * q2 * y);
    return (Polarised){common * (1 + square(1 - y)) / 2, common * (1 - y)};
}

/* d(sigma)/(dz d^2P d^2q) of photon and target, over alpha_s xG, for q well below P. */
static inline Polarised back_to_back_fusion(double q2, double pt2, double z, int flavour,
                                            double mass)
{
    const double m2 = square(mass), zz = z * (1 - z), epsilon2 = zz * q2 + m2;
    const double common = ALPHA_EM * square(quark_charge(flavour)) / square(square(pt2 + epsilon2));
    return (Polarised){common * ((1 - 2 * zz) * (square(pt2) + square(epsilon2)) + 2 * m2 * pt2),
                       common * 8 * zz * zz * q2 * pt2};
}

#endif
