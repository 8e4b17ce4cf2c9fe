/* The cuts on a pair of quarks: whether they make sense, and how far they reach on a grid. */
#ifndef SAT_PROCESS_PAIR_CUTS_H
#define SAT_PROCESS_PAIR_CUTS_H

#include "process/photon.h"
#include "process/process.h"

/* What sets one process with two quarks apart from another. */
typedef struct {
    double smallest_pt;
    double polarisation; /* of the gluons, unless the Gaussian dipole gives it */
    /* The hard scale, before the scale factor. */
    double (*scale)(double q2, double pair_mass2);
    /* H_T and H_L, averaged over the angle between P and q, and that angle for one of them if the
     * gluon is fully polarised. */
    Polarised (*fusion)(const Pair *pair);
    double (*angle)(const Pair *pair, bool longitudinal, Draws *draws);
} PairModel;

SAT_CHECKED bool sat_pair_check(const Process *process, const ProcessOptions *options,
                                SatError *error);

/* The least q^2 + M^2 that the cuts allow for a quark of this mass. */
double sat_least_transverse_mass2(const ProcessOptions *cuts, double mass);

/* Fails if the cuts leave no phase space. */
SAT_CHECKED bool sat_pair_reach(const Process *process, const ProcessOptions *cuts,
                                const SatGrid *grid, CascadeReach *reach, SatError *error);
/* Says how to make a grid that would cover the cuts. */
SAT_CHECKED bool sat_grid_covers_cuts(const Process *process, const ProcessOptions *cuts,
                                      const SatGrid *grid, SatError *error);

#endif
