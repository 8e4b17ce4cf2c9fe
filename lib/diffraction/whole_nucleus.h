/* A nucleus that stays whole. Its amplitude at an impact parameter b is the mean, over Poisson's
 * chances P_n(b), of the amplitudes a_n of n nucleons behind one another. */
#ifndef SAT_DIFFRACTION_WHOLE_NUCLEUS_H
#define SAT_DIFFRACTION_WHOLE_NUCLEUS_H

#include "grid/grid.h"

enum { RECOIL_CELLS = 256 };

/* The square of that mean is a sum over pairs of layers. Its integral over b is also the integral
 * over the recoil of its Fourier transform's square. */
typedef struct {
    int layers;
    double shared_area[MAX_OVERLAPS][MAX_OVERLAPS]; /* of P_n P_m d^2b, in mb */
    int pairs;                                      /* n <= m, and zeros up to a whole vector */
    float *below; /* [cell][pair]: the same up to the end of a cell in the recoil, in any unit */
} WholeNucleus;

SAT_CHECKED bool sat_whole_nucleus_init(WholeNucleus *nucleus, const SatGrid *grid, Pool *pool,
                                        SatError *error);
/* In mb: the integral of P_n(b) J0(b recoil) d^2b for each layer. The recoil is in GeV. */
void sat_layer_form_factors(const ImpactTable *table, const SatGrid *grid, double recoil,
                            double form_factor[MAX_OVERLAPS]);
/* The square of the nucleus's transverse momentum, for the layers' amplitudes and a uniform u. */
double sat_coherent_recoil2(const WholeNucleus *nucleus, const float *amplitudes, double u);

#endif
