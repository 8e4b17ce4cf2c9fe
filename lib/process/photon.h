/* The photon's flux, and its fusion with a gluon into two quarks. See satshower-physics(7). */
#ifndef SAT_PROCESS_PHOTON_H
#define SAT_PROCESS_PHOTON_H

#include "physics/equations.h"

static const double PICOBARN_GEV2 = 1e9 * MILLIBARN_GEV2;

typedef struct {
    double transverse, longitudinal;
} Polarised;

static inline double quark_charge(int flavour)
{
    return flavour % 2 == 0 ? 2.0 / 3 : -1.0 / 3;
}

/* e_f^2 of charm, or its sum over d, u and s. */
static inline double summed_charges2(bool charm)
{
    return charm ? square(quark_charge(4)) : 6.0 / 9;
}

/* Photons in dQ^2 dy. */
static inline Polarised photon_flux(double q2, double y)
{
    const double common = ALPHA_EM / (M_PI * q2 * y);
    return (Polarised){common * (1 + square(1 - y)) / 2, common * (1 - y)};
}

/* The pair, with P^2 = pt2, and its imbalance. The quarks' propagators are
 * D1 = mean[0] + swing[0] cos(phi) and D2 = mean[1] - swing[1] cos(phi), phi being between P and q.
 */
typedef struct {
    double q2, z, mass2, pt2, imbalance2;
    double epsilon2, mean[2], swing[2];
} Pair;

static inline Pair make_pair(double q2, double z, double mass, double pt2, double imbalance2)
{
    const double epsilon2 = z * (1 - z) * q2 + square(mass), product = 2 * sqrt(pt2 * imbalance2);
    return (Pair){
        q2,
        z,
        square(mass),
        pt2,
        imbalance2,
        epsilon2,
        {pt2 + epsilon2 + z * z * imbalance2, pt2 + epsilon2 + square(1 - z) * imbalance2},
        {z * product, (1 - z) * product}};
}

/* d(sigma)/(dz d^2P d^2q) is alpha e_f^2 H alpha_s xG.
 * H_T and H_L, from 1/(D1 D2) and (1/D1 - 1/D2)^2/q^2, or from their means. */
static inline Polarised fusion_from(const Pair *pair, double product, double difference2)
{
    const double zz = pair->z * (1 - pair->z);
    return (Polarised){(1 - 2 * zz) * (product - pair->epsilon2 * difference2) +
                           pair->mass2 * difference2,
                       4 * pair->q2 * zz * zz * difference2};
}

/* For q well below P, averaged over phi. */
static inline Polarised back_to_back_fusion(const Pair *pair)
{
    const double inverse2 = 1 / square(pair->pt2 + pair->epsilon2);
    return fusion_from(pair, inverse2, 2 * pair->pt2 * square(inverse2));
}

/* At any imbalance, averaged over phi. Since (1 - z) D1 + z D2 has no phi, the means are algebraic.
 */
static inline Polarised mean_fusion(const Pair *pair)
{
    static const double BACK_TO_BACK =
        1e-6; /* below this q^2 over D, the difference loses its digits */
    const double z = pair->z, d = pair->pt2 + pair->epsilon2;
    if (pair->imbalance2 < BACK_TO_BACK * d)
        return back_to_back_fusion(pair);
    double inverse[2], inverse2 = 0;
    for (int i = 0; i < 2; i++) {
        inverse[i] = 1 / sqrt((pair->mean[i] - pair->swing[i]) * (pair->mean[i] + pair->swing[i]));
        inverse2 += pair->mean[i] * inverse[i] * square(inverse[i]);
    }
    const double product =
        (z * inverse[0] + (1 - z) * inverse[1]) / (d + z * (1 - z) * pair->imbalance2);
    return fusion_from(pair, product, (inverse2 - 2 * product) / pair->imbalance2);
}

#endif
