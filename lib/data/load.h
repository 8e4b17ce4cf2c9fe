/* Files of measured data, in any of the formats. */
#ifndef SAT_DATA_LOAD_H
#define SAT_DATA_LOAD_H

#include "data/points.h"

/* Reads files of any of the formats; "-" is standard input. Fails on a malformed point, or on one
 * given twice. Call sat_data_free whether or not this succeeds. */
SAT_CHECKED bool sat_data_load(DataSet *set, const char *const *paths, int path_count,
                               const DataOptions *options, SatError *error);
/* Keeps the points within the cuts. If there are none, it fails and changes nothing. */
SAT_CHECKED bool sat_data_select(DataSet *set, DataCuts cuts, SatError *error);
void sat_data_free(DataSet *set);

#endif
