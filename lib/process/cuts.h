/* A process's cuts: whether they make sense, and how far they reach on a grid. */
#ifndef SAT_PROCESS_CUTS_H
#define SAT_PROCESS_CUTS_H

#include "process/process.h"

SAT_CHECKED bool sat_process_check(const ProcessOptions *options, SatError *error);

/* The least q^2 + M^2 that the cuts allow for a quark of this mass. */
double sat_least_beside_photon(const ProcessOptions *cuts, double mass);

/* The largest eta and scale of any event. */
typedef struct {
    double eta, scale;
} Reach;

/* Fails if the cuts leave no phase space. */
SAT_CHECKED bool sat_find_reach(const ProcessOptions *cuts, const SatGrid *grid, Reach *reach,
                                SatError *error);
/* Says how to make a grid that would cover the cuts. */
SAT_CHECKED bool sat_grid_covers_cuts(const SatGrid *grid, const ProcessOptions *cuts,
                                      SatError *error);

#endif
