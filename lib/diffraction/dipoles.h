/* From N(k) back to the amplitudes with which a dipole of size r scatters. */
#ifndef SAT_DIFFRACTION_DIPOLES_H
#define SAT_DIFFRACTION_DIPOLES_H

#include "diffraction/sizes.h"

/* At the transform's sizes. */
typedef struct {
    double quark[DIPOLE_SIZES], gluon[DIPOLE_SIZES]; /* T and D */
    double reached;                                  /* the largest d, which should be 1 */
} Dipoles;

/* Those of the grid's --dipole, where `layer` + 1 nucleons overlap. They mean nothing unless
 * `reached` is positive. */
SAT_CHECKED bool sat_find_dipoles(const SizeTransform *transform, int layer, double eta,
                                  Dipoles *dipoles, SatError *error);

/* 2/r^2 where T = 1 - exp(-1/2), as dipole fits define Q_s^2. A nucleus has its layers' mean T. For
 * a grid with the Gaussian dipole. */
SAT_CHECKED bool sat_quark_saturation_scale2(const SizeTransform *transform, double eta,
                                             double *scale2, SatError *error);

#endif
