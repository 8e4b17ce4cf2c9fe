/* A process's cross section on unit cubes: for light quarks and for charm, on each side of the peak
 * in z.
 *
 * The cuts are the cubes' faces, so that it is smooth inside. */
#ifndef SAT_PROCESS_PHASE_SPACE_H
#define SAT_PROCESS_PHASE_SPACE_H

#include "grid/gluon_batch.h"
#include "numerics/lattice.h"
#include "process/process.h"

typedef struct {
    const SatGrid *grid;
    ProcessOptions options;
    GluonTables gluon;
    double beam_invariant, largest_x;
    SatRange imbalance2; /* the cut, within the cutoffs */
    double softening;    /* below this q^2, N is nearly flat */
} PhaseSpace;

/* Also sets the cubes and nodes of a lattice that resolves it. */
SAT_CHECKED bool sat_phase_space_init(PhaseSpace *space, const SatGrid *grid,
                                      const ProcessOptions *options, Lattice *lattice, Pool *pool,
                                      SatError *error);

typedef struct {
    Pair pair; /* with z below 1/2, and counted for both */
    double y, x, scale;
    bool charm;
    Polarised weight; /* in pb; if it is 0, the rest may not be set */
} PhasePoint;

static inline double point_weight(const PhasePoint *point)
{
    return point->weight.transverse + point->weight.longitudinal;
}

void sat_phase_points(const PhaseSpace *space, const CubePoints *at, PhasePoint *points);
/* Whether the lepton can scatter so, and energy is left for the remnant. */
bool sat_point_fits(const PhaseSpace *space, const PhasePoint *point);
/* Draws the flavour, the polarisation and the angles. */
void sat_store_event(const PhaseSpace *space, const PhasePoint *point, Draws *draws, Block *block,
                     int event);

#endif
