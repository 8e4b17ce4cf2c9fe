/* The structure functions at one Q^2, as a matrix that acts on the gluon.
 *
 * x only shifts the gluon's eta, by the distance ln(x_g/x) and any momentum loss. So all the other
 * integrals are done once, for every x, into rows at even distances. */
#ifndef SAT_PROCESS_PHOTON_KERNEL_H
#define SAT_PROCESS_PHOTON_KERNEL_H

#include "grid/grid.h"
#include "numerics/quadrature.h"
#include "process/photon.h"

/* T and L are the transverse and the longitudinal photon. */
typedef enum {
    PART_LIGHT_T,
    PART_LIGHT_L,
    PART_CHARM_T,
    PART_CHARM_L,
    PART_HELD, /* what of their sum has its scale held at the grid's top */
    PARTS,
} KernelPart;

static const double DISTANCE_STEP = 0.05;

typedef struct {
    double q2;
    int rows, columns;
    double *entries; /* [row][part][column], for an area of 1/GeV^2 */
} PhotonKernel;

static inline double *kernel_row(const PhotonKernel *kernel, int row, KernelPart part)
{
    return kernel->entries + ((size_t)row * PARTS + part) * (size_t)kernel->columns;
}

/* The columns are those of the grid's solution, whatever those stand for. It serves x down
 * to `smallest_x`. A `fineness` of 1 is good to about 3e-4. */
SAT_CHECKED bool sat_photon_kernel_init(PhotonKernel *kernel, const SatGrid *grid,
                                        const DisOptions *dis, double q2, double smallest_x,
                                        double fineness, Pool *pool, SatError *error);

/* The integral of H over dz d^2P/dM^2, with so many panels on each side of its peak. */
Polarised sat_fusion_at_mass(const GaussRule *rule, int panels, double q2, double mass,
                             double pair2, double imbalance2);

#endif
