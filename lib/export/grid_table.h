/* A grid as text: N, or the saturation scale. */
#ifndef SAT_EXPORT_GRID_TABLE_H
#define SAT_EXPORT_GRID_TABLE_H

#include "base/output.h"
#include "stream/header.h"

/* Empty lists ask for the defaults. */
typedef struct {
    RealList etas, qs, ks;
    bool saturation_scale, polarisation;
    double mass_number, alpha_s; /* for the TMD; a NaN alpha_s follows the grid's coupling */
} GridRequest;

SAT_CHECKED bool sat_grid_table(SatGrid *grid, const GridRequest *request, Output *output,
                                Buffer *warnings, SatError *error);
#endif
