/* Starts a backward cascade from an x, k and scale of its own. */
#ifndef SAT_SHOWER_HARD_END_H
#define SAT_SHOWER_HARD_END_H

#include "shower/backward.h"

typedef struct {
    double x, kx, ky, scale;
} HardEnd;

/* Settles options whose eta and q are the largest of any hard end, and builds their tables. Call
 * sat_shower_tables_free whether or not this succeeds. */
SAT_CHECKED bool sat_hard_end_tables_init(ShowerTables *tables, const SatGrid *grid,
                                          SatShowerOptions *options, SatError *error);

Walker sat_hard_end_walker(const ShowerTables *tables, HardEnd end, uint64_t index,
                           uint32_t attempt);

#endif
