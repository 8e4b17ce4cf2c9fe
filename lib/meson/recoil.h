/* The nucleon's side of gamma* N -> V Y, where Y is the nucleon or what it breaks up into. */
#ifndef SAT_MESON_RECOIL_H
#define SAT_MESON_RECOIL_H

#include "base/error.h"
#include "base/random.h"

/* Break-up adds this share of the cross section in which one nucleon recoils. It and the spectra
 * are sizes from H1's J/psi (arXiv:1304.5162). */
static const double BREAK_UP_SHARE = 0.83;
/* In GeV, from the threshold of any nucleon with any pion. */
static const SatRange BROKEN_MASSES = {1.08, 10};

typedef struct {
    double w2, q2, meson_mass;
} MesonCollision;

typedef struct {
    double mass, transverse2;
} Recoil;

/* |t| for a Y of this mass that flies straight on. */
double sat_least_transfer(MesonCollision collision, double mass);
/* Of the transverse momentum's square, which it has at a right angle. */
double sat_largest_recoil2(MesonCollision collision, double mass);

/* |t| falls with this slope from its least value on. */
Recoil sat_draw_whole_nucleon(MesonCollision collision, double slope, double u);
/* Where the energy allows it. There must be enough for the lightest Y. */
Recoil sat_draw_broken_nucleon(MesonCollision collision, Draws *draws);

#endif
