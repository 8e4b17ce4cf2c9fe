/* Where in a nucleus a cascade is.
 *
 * The CS-RG equation is linear, so that stage runs on the nucleus's mean N. A cascade gets its
 * overlap where it enters the GLR stage, by each overlap's share of the mean there. */
#ifndef SAT_SHOWER_OVERLAP_H
#define SAT_SHOWER_OVERLAP_H

#include "shower/loop.h"

typedef struct {
    int count;
    Lookup shares;     /* layer n has the share of the overlaps up to n + 1, with full coherence */
    double lone_share; /* of the nucleons, those with none behind them */
    ImpactTable *impact;
} OverlapTables;

SAT_CHECKED bool sat_overlap_tables_init(OverlapTables *tables, const SatGrid *grid,
                                         const SatShowerOptions *options, Pool *pool,
                                         SatError *error);

/* By the walker's k, eta and coherence. An overlap that it has already stays. */
NuclearPlace sat_draw_place(const OverlapTables *tables, uint64_t seed, const Walker *walker);

#endif
