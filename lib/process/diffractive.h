/* The photon turns into a quark and an antiquark, or into those and a gluon, which scatter off the
 * whole target. These are the integrands that structure functions and events share. */
#ifndef SAT_PROCESS_DIFFRACTIVE_H
#define SAT_PROCESS_DIFFRACTIVE_H

#include "diffraction/amplitudes.h"
#include "process/diffractive_options.h"
#include "process/photon.h"

/* The gluon's coupling runs from this scale up, squared, or stays at it. */
static const double LOWEST_EMISSION_SCALE2 = 9;

/* The pair alone (Golec-Biernat and Wuesthoff, hep-ph/9903358; Marquet, arXiv:0706.2682). With
 * t = ln(z/(1 - z)) below 0, d(x_P F)/dt over e_f^2 is the sum of these times the waves' S b^2. */
typedef struct {
    WavePlace place;
    double vector; /* transverse */
    Polarised scalar;
} QuarkWaves;

static inline QuarkWaves quark_waves(const Amplitudes *table, double q2, double mass2, double z,
                                     double quark_mass)
{
    const double zz = z * (1 - z), m2 = square(quark_mass), s2 = zz * (q2 + mass2);
    const double common = N_COLOURS * q2 / (4 * M_PI * M_PI * M_PI * (q2 + mass2));
    return (QuarkWaves){sat_wave_place(table, s2, (zz * q2 + m2) / s2),
                        common * (1 - 2 * zz) * greater(zz * mass2 - m2, 0),
                        {common * m2, common * 4 * q2 * zz * zz}};
}

/* The pair with a gluon (Iancu, Mueller and Triantafyllopoulos, arXiv:2112.06353). The Pomeron's
 * alpha_s xG, which takes the place of the inclusive one, is this factor times the tensor's S b^2.
 */
typedef struct {
    WavePlace place;
    double factor;
} GluonWave;

static inline double emission_coupling(QqgCoupling coupling, double hard2)
{
    const double scale2 = greater(coupling == QQG_RUNNING ? hard2 : 0, LOWEST_EMISSION_SCALE2);
    return alpha_s_of(1 / (BETA0 * vector_log(scale2 * (1 / LAMBDA_QCD2))));
}

static inline GluonWave gluon_wave(const Amplitudes *table, QqgCoupling coupling, double q2,
                                   double mass2, double pair2, double imbalance2)
{
    const double xi = (q2 + imbalance2 + pair2) / (q2 + mass2);
    return (GluonWave){sat_wave_place(table, imbalance2 / (1 - xi), xi),
                       emission_coupling(coupling, q2 + pair2) * (1 - xi) / square(M_PI * M_PI)};
}

/* The three partons fit into M_X if sqrt(M^2 + q^2) + q is less. */
static inline double largest_imbalance(double mass2, double pair2)
{
    return (mass2 - pair2) / (2 * sqrt(mass2));
}

#endif
