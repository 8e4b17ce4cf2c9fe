/* The gluon TMD for KaTie and TMDlib. Both integrate over k^2, so both get pi times xG. */
#ifndef SAT_EXPORT_TMD_TABLE_H
#define SAT_EXPORT_TMD_TABLE_H

#include "export/grid_table.h"

SAT_CHECKED bool sat_grid_katie(const SatGrid *grid, const GridRequest *request, Output *output,
                                SatError *error);
/* Writes FOLDER/NAME.info and FOLDER/NAME_0000.dat, NAME being the folder's last part. */
SAT_CHECKED bool sat_grid_tmdlib(const SatGrid *grid, const GridRequest *request,
                                 const char *folder, SatError *error);
/* Adds a line for each thing that makes the table doubtful. */
void sat_tmd_warnings(const SatGrid *grid, double mass_number, Buffer *warnings);

#endif
