/* A Solution as the payload of a record. */
#ifndef SAT_STREAM_SOLUTION_RECORD_H
#define SAT_STREAM_SOLUTION_RECORD_H

#include "grid/grid.h"
#include "stream/record.h"

void sat_solution_encode(const Solution *solution, const char *type, Buffer *bytes);
/* Into the grid's solution that goes with the record's type. The grid's settings must be set. */
SAT_CHECKED bool sat_solution_decode(const Record *record, SatGrid *grid, SatError *error);
SAT_CHECKED bool sat_areas_decode(const Record *record, Overlaps *overlaps, SatError *error);

#endif
