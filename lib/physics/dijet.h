/* e A -> e q qbar X at leading order, back to back. See satshower-physics(7). */
#ifndef SAT_PHYSICS_DIJET_H
#define SAT_PHYSICS_DIJET_H

#include "base/error.h"

typedef struct {
    SatRange beams; /* the electron's energy, and the nucleon's */
    double mass_number;
    SatRange q2, y, pt, qt; /* the cuts */
    double scale_factor;    /* the hard scale, over the pair's mass */
} DijetOptions;

/* One point of phase space. Transverse vectors are about the photon-nucleon axis. */
typedef struct {
    double q2, y, azimuth; /* the scattered electron */
    double z;              /* the quark's share of the photon's minus momentum */
    double px, py;         /* P = (1 - z) k1 - z k2 */
    double x, scale;       /* the gluon's; its k is the imbalance q = k1 + k2 */
    int flavour;           /* PDG code of the quark */
    bool longitudinal;
} HardEvent;

enum { FLAVOUR_COUNT = 4 }; /* d, u, s, c: PDG codes 1 to 4 */

static const double ALPHA_EM = 1 / 137.035999;
static const double ELECTRON_MASS = 0.000510999;

typedef struct {
    double transverse, longitudinal;
} Polarised;

DijetOptions sat_dijet_defaults(void);
SAT_CHECKED bool sat_dijet_check(const DijetOptions *dijet, SatError *error);

double sat_quark_mass(int flavour);
/* 2 p.P of the beams, which is s less their masses squared. */
double sat_beam_invariant(const DijetOptions *dijet);
double sat_pair_mass2(double pt2, double z, int flavour);

/* d(sigma)/(dz d^2P d^2q) of photon and nucleus, over alpha_s xG. */
Polarised sat_photon_cross_section(double q2, double pt2, double z, int flavour);
/* Photons in dQ^2 dy. */
Polarised sat_photon_flux(double q2, double y);

/* What the cuts let the gluon reach. Fails if they leave no phase space below x0. */
typedef struct {
    double eta;
    SatRange scale;
} DijetReach;

SAT_CHECKED bool sat_dijet_reach(const DijetOptions *dijet, double x0, DijetReach *reach,
                                 SatError *error);

#endif
