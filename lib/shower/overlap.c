#include "shower/overlap.h"

#include "base/random.h"

/* The shares change slowly, and a bare cascade needs them only at an end of the axis. */
enum { SHARE_TIME_STEPS = 16 };

static void accumulate_shares(const OverlapTables *tables, const Overlaps *overlaps)
{
    const int size = lookup_row(&tables->shares, 1, 0);
    for (float *n = tables->shares.values; n < tables->shares.values + size; n++) {
        double sums[MAX_OVERLAPS], sum = 0;
        for (int layer = 0; layer < tables->count; layer++)
            sums[layer] = sum += overlaps->area[layer] * n[layer * size];
        for (int layer = 0; layer < tables->count; layer++)
            n[layer * size] = sum > 0 ? (float)(sums[layer] / sum) : 0;
    }
}

bool sat_overlap_tables_init(OverlapTables *tables, const SatGrid *grid,
                             const SatShowerOptions *options, Pool *pool, SatError *error)
{
    Rates rates = sat_stage_rates(grid, options, SAT_STAGE_GLR);
    MeshRows rows;
    tables->count = grid->overlaps.count;
    tables->lone_share = grid->overlaps.area[0] / (grid->glr.target * grid->glr.area);
    tables->impact = POOL_NEW(pool, ImpactTable, 1);
    if (!sat_stage_table(&rates, SHARE_TIME_STEPS, tables->count, &tables->shares, &rows, pool,
                         error))
        return false;
    for (; rates.layer < tables->count; rates.layer++) {
        sat_amplitude_rows(&rates, 0, 1, &rows);
        sat_lookup_fill(&tables->shares, rates.layer, &rows, true);
    }
    accumulate_shares(tables, &grid->overlaps);
    sat_impact_table_init(tables->impact, &grid->glr, tables->count);
    return true;
}

/* What is not coherent adds to the first overlap. */
static int draw_overlap(const OverlapTables *tables, const Walker *walker, double u)
{
    const Place k = k_place(&tables->shares.k, (float)(square(walker->kx) + square(walker->ky)));
    const double coherence = walker->coherence;
    const double singly =
        (1 - coherence) * lookup_value(&tables->shares, 0, k, walker->eta) / tables->lone_share;
    int overlap = 1;
    while (overlap < tables->count &&
           singly + coherence * lookup_value(&tables->shares, overlap - 1, k, walker->eta) <
               u * (singly + coherence))
        overlap++;
    return overlap;
}

NuclearPlace sat_draw_place(const OverlapTables *tables, uint64_t seed, const Walker *walker)
{
    const RandomWords words = random_words(seed, walker->index, PURPOSE_START, 1);
    const int overlap =
        walker->overlap > 0 ? walker->overlap : draw_overlap(tables, walker, uniform(words.v[0]));
    const double singly = 1 - walker->coherence, alone = walker->coherence * tables->lone_share;
    const bool anywhere = overlap == 1 && uniform(words.v[2]) * (singly + alone) < singly;
    return (NuclearPlace){overlap, (float)sat_impact_parameter(tables->impact,
                                                               anywhere ? INCOHERENT : overlap,
                                                               uniform(words.v[1]))};
}
