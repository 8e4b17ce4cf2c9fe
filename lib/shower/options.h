/* A shower's options, settled against the grid that it runs on. */
#ifndef SAT_SHOWER_OPTIONS_H
#define SAT_SHOWER_OPTIONS_H

#include "grid/grid.h"
#include "physics/cascade_kind.h"

/* Fills in the defaults, and refuses what cannot be run. Without a CS-RG stage, q becomes 0. */
SAT_CHECKED bool sat_shower_settle(const SatGrid *grid, SatShowerOptions *options, SatError *error);
SAT_CHECKED bool sat_grid_check_positive(const SatGrid *grid, SatRange etas, SatError *error);

/* Each says why not. */
SAT_CHECKED bool sat_check_has_events(const SatShowerOptions *options, SatError *error);
SAT_CHECKED bool sat_check_has_momenta(const SatShowerOptions *options, SatError *error);

/* Whether a daughter is born a delay after its parent's end. */
static inline bool has_gaps(const SatGrid *grid, const SatShowerOptions *options)
{
    return grid->glr.constraint != SAT_CONSTRAINT_NONE && options->scheme == SAT_SCHEME_GUIDED;
}

#endif
