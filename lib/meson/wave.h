/* A vector meson's boosted Gaussian wave function, and its overlap with the photon's (Kowalski,
 * Motyka and Watt, hep-ph/0606272). See satshower-mesons(7). */
#ifndef SAT_MESON_WAVE_H
#define SAT_MESON_WAVE_H

#include "meson/species.h"

typedef enum { TRANSVERSE, LONGITUDINAL, POLARISATIONS } Polarisation;

typedef struct {
    const Meson *meson;
    double quark_mass, radius2;
    double norm[POLARISATIONS];
} MesonWave;

/* Finds the radius that gives the meson's width to electrons, and the norms. */
SAT_CHECKED bool sat_meson_wave_init(MesonWave *wave, const Meson *meson, double quark_mass,
                                     SatError *error);

/* The integral of dz/(4 pi) Psi_V* Psi at the size r. The longitudinal one lacks its factor Q. */
void sat_meson_overlap(const MesonWave *wave, double q2, double r, double overlap[POLARISATIONS]);

#endif
