#include "histogram/fill_closure.h"

#include "histogram/slices.h"
#include "physics/equations.h"
#include "shower/closure.h"

typedef struct {
    Histogram *histogram;
    const Header *header;
    bool needed[2]; /* by stage: whether its links must be listed */
    Closure closures[2];
    Links links;
    float k2[BLOCK_CAPACITY], weight[BLOCK_CAPACITY];
    int cell[BLOCK_CAPACITY];
} Filling;

static bool is_hard_end(const Header *header, EtaQ slice)
{
    return slice.eta == header->shower.eta && slice.q == header->shower.q;
}

ALWAYS_INLINE void add_entries_body(Filling *filling, int slice, int count)
{
    const Histogram *histogram = filling->histogram;
    const SatRange range = histogram->binning.range;
    const float bins = (float)histogram->binning.bins,
                inverse_low2 = (float)(1 / square(range.low));
    const float bins_per_log = (float)(bins / (2 * log(range.high / range.low)));
    const int first = histogram_cell(histogram, slice, 0),
              outside = histogram_outside_cell(histogram, slice);
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const float place = bins_per_log * fast_log(max_float(filling->k2[i] * inverse_low2, 0.5f));
        const int inside = (place >= 0) & (place < bins) & (filling->weight[i] != 0);
        filling->cell[i] = inside ? first + (int)place : outside;
    }
    for (int i = 0; i < count; i++) {
        const double weight = filling->weight[i], weight2 = weight * weight;
        sums_add(&histogram->sums[filling->cell[i]],
                 (const double[]){1, weight, weight2, weight2 * weight2});
    }
}

DISPATCHED(add_entries, (Filling * filling, int slice, int count), (filling, slice, count))

/* There the closure weight is the event weight. */
static void fill_hard_end(Filling *filling, const Block *block, int slice)
{
    for (int i = 0; i < block->count; i++) {
        filling->k2[i] = (float)(square(block->kx[i]) + square(block->ky[i]));
        filling->weight[i] = block->flags[i] & FLAG_IN_GAP ? 0 : block->weight[i];
    }
    add_entries(filling, slice, block->count);
}

static void fill_stage(Filling *filling, SatStage kind)
{
    const Histogram *histogram = filling->histogram;
    for (int s = 0; s < histogram->slice_count; s++) {
        const EtaQ slice = histogram->slices[s];
        if (is_hard_end(filling->header, slice) || sat_slice_stage(filling->header, slice) != kind)
            continue;
        const double time = kind == SAT_STAGE_GLR ? slice.eta
                            : slice.q == 0        ? 0
                                           : csrg_time(&filling->header->grid->csrg, slice.q);
        add_entries(filling, s,
                    sat_links_alive(&filling->links, &filling->closures[kind], (float)time,
                                    filling->k2, filling->weight));
    }
}

static bool fill_block(Filling *filling, const Block *block, SatError *error)
{
    for (int s = 0; s < filling->histogram->slice_count; s++)
        if (is_hard_end(filling->header, filling->histogram->slices[s]))
            fill_hard_end(filling, block, s);
    sat_links_begin(&filling->links, block);
    for (int i = 0; i < COUNT_OF(FROM_HARD_END); i++) {
        const SatStage kind = FROM_HARD_END[i];
        if (!filling->needed[kind])
            continue;
        if (!sat_links_expand(&filling->links, &filling->closures[kind], block, error))
            return false;
        fill_stage(filling, kind);
    }
    return true;
}

static bool prepare(Filling *filling, Pool *pool, SatError *error)
{
    const Histogram *histogram = filling->histogram;
    const Header *header = filling->header;
    for (int s = 0; s < histogram->slice_count; s++) {
        Spectrum spectrum;
        sat_grid_spectrum(header->grid, histogram->slices[s].eta, histogram->slices[s].q,
                          &spectrum);
        for (int bin = 0; bin < (int)histogram->binning.bins; bin++)
            histogram->solution[histogram_cell(histogram, s, bin)] =
                sat_bin_mean(&spectrum, (SatRange){sat_bin_edge(&histogram->binning, bin),
                                                   sat_bin_edge(&histogram->binning, bin + 1)});
        if (!is_hard_end(header, histogram->slices[s])) {
            filling->needed[sat_slice_stage(header, histogram->slices[s])] = true;
            filling->needed[SAT_STAGE_CSRG] |= has_csrg_stage(&header->shower);
        }
    }
    for (int i = 0; i < COUNT_OF(FROM_HARD_END); i++)
        if (filling->needed[FROM_HARD_END[i]] &&
            !sat_closure_init(&filling->closures[FROM_HARD_END[i]], header->grid, &header->shower,
                              FROM_HARD_END[i], pool, error))
            return false;
    return true;
}

bool sat_fill_closure(Histogram *histogram, EventReader *events, SatError *error)
{
    Pool pool = {0};
    Filling *filling = POOL_NEW(&pool, Filling, 1);
    if (!sat_pool_ok(&pool, error))
        return false;
    histogram->knows_outside = true;
    filling->histogram = histogram;
    filling->header = &events->header;
    Next next = NEXT_FAILED;
    bool ok = prepare(filling, &pool, error);
    while (ok && (next = sat_events_next(events, error)) == NEXT_READY)
        ok = fill_block(filling, events->block, error);
    sat_buffer_free(&filling->links.storage);
    sat_pool_free(&pool);
    return next == NEXT_NONE;
}
