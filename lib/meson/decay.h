/* A vector meson's mass, and its decay into two bodies when it keeps the photon's helicity
 * (Schilling and Wolf, Nucl. Phys. B61, 381). */
#ifndef SAT_MESON_DECAY_H
#define SAT_MESON_DECAY_H

#include "base/random.h"
#include "meson/species.h"

enum { LINE_CELLS = 512 };

/* Breit and Wigner's, in cells that a line of constant width would fill evenly. */
typedef struct {
    const Meson *meson;
    SatRange phase;
    double below[LINE_CELLS + 1];
} LineShape;

void sat_line_shape_init(LineShape *line, const Meson *meson);
double sat_draw_meson_mass(const LineShape *line, double u);

Decay sat_draw_decay(const Meson *meson, double u);

/* The photon's flux times the cross section, in any unit, for its polarisation across the lepton's
 * plane, in that plane, and along its flight. The last two interfere. */
typedef struct {
    double across, in_plane, along;
} PolarisedRates;

/* Of the positive daughter, in the meson's rest frame. The polar angle is from the meson's flight,
 * and the azimuth from the lepton's side. */
typedef struct {
    double cosine, azimuth;
    bool longitudinal;
} DecayAngles;

DecayAngles sat_draw_decay_angles(Decay decay, double mass, PolarisedRates rates, Draws *draws);

#endif
