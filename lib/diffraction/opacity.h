/* The opacity Gamma(r) of the Gaussian approximation (Dominguez, Marquet, Xiao and Yuan,
 * arXiv:1101.0715), in which N is the Weizsaecker-Williams gluon of the dipole 1 - exp(-Gamma):
 *
 *     d^2 Gamma/d(ln r)^2 = 4 d(r) Gamma/(1 - exp(-Gamma)) */
#ifndef SAT_DIFFRACTION_OPACITY_H
#define SAT_DIFFRACTION_OPACITY_H

#include "diffraction/sizes.h"

/* At each size. */
typedef struct {
    double d[DIPOLE_SIZES];
    double gamma[DIPOLE_SIZES]; /* held where nothing gets through any more */
    double power[DIPOLE_SIZES]; /* d ln Gamma/d ln r, which goes on there */
} Opacity;

/* Where `layer` + 1 nucleons overlap. Fails unless it rises with r until the dipole is black. */
SAT_CHECKED bool sat_find_opacity(const SizeTransform *transform, int layer, double eta,
                                  Opacity *opacity, SatError *error);

#endif
