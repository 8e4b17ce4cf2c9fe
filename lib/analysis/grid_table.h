/* A grid as text: N, the saturation scale, or the gluon TMD for other generators. */
#ifndef SAT_ANALYSIS_GRID_TABLE_H
#define SAT_ANALYSIS_GRID_TABLE_H

#include "base/output.h"
#include "stream/header.h"

/* Empty lists ask for the defaults. */
typedef struct {
    RealList etas, qs, ks;
    bool saturation_scale;
    double mass_number, alpha_s; /* for the TMD; a NaN alpha_s follows the grid's coupling */
} GridRequest;

SAT_CHECKED bool sat_grid_table(SatGrid *grid, const GridRequest *request, Output *output,
                                SatError *error);
SAT_CHECKED bool sat_grid_katie(const SatGrid *grid, const GridRequest *request, Output *output,
                                SatError *error);
/* Writes FOLDER/NAME.info and FOLDER/NAME_0000.dat, NAME being the folder's last part. */
SAT_CHECKED bool sat_grid_tmdlib(const SatGrid *grid, const GridRequest *request,
                                 const char *folder, SatError *error);

#endif
