/* The cross section for a pair of quarks on unit cubes: for light quarks and for charm, on each
 * side of the peak in z. The cuts are the cubes' faces, so that it is smooth inside. */
#ifndef SAT_PROCESS_PAIR_SPACE_H
#define SAT_PROCESS_PAIR_SPACE_H

#include "diffraction/polarisation.h"
#include "grid/gluon_batch.h"
#include "process/pair_cuts.h"
#include "process/thinning.h"

enum { AT_SHARING, AT_MASS, AT_IMBALANCE, AT_Y, AT_Q2, PAIR_DIMENSIONS };

typedef struct {
    const SatGrid *grid;
    const PairModel *model;
    ProcessOptions options;
    GluonTables gluon;
    PolarisationTable polarisation; /* with the Gaussian dipole */
    const Thinning *thinning;
    double beam_invariant, largest_x;
    SatRange imbalance2; /* the cut, within the cutoffs */
    double softening;    /* below this q^2, N is nearly flat */
} PairSpace;

typedef struct {
    Pair pair; /* with z below 1/2, and counted for both */
    double y, x, scale;
    bool charm;
    Polarised weight; /* in pb */
} PairPoint;

SAT_CHECKED bool sat_pair_prepare(void *any_space, const Process *process, const Preparation *run,
                                  Lattice *lattice, SatError *error);
void sat_pair_weigh(const void *any_space, const Coordinates *coordinates, void *any_points,
                    double *weights);
/* The share of its gluons that are linearly polarised. */
double sat_pair_polarisation(const PairSpace *space, const PairPoint *point);
GluonUse sat_pair_gluon_use(const void *any_point);

#endif
