#include "shower/shower.h"

#include "grid/gluon.h"
#include "physics/equations.h"
#include "shower/backward.h"
#include "shower/forward.h"
#include "shower/paper.h"

typedef struct {
    float k[BLOCK_CAPACITY], cosine[BLOCK_CAPACITY], sine[BLOCK_CAPACITY];
} Starts;

ALWAYS_INLINE void draw_starts_body(const ShowerTables *shower, uint64_t first, int count,
                                    Starts *starts)
{
    const uint64_t seed = shower->options.seed;
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const RandomWords words = random_words(seed, first + (uint64_t)i, PURPOSE_START, 0);
        const Direction direction =
            fast_direction((float)M_PI * (2 * uniform_float(words.v[2]) - 1));
        starts->k[i] = start_k(&shower->start, words.v[0], words.v[1]);
        starts->cosine[i] = direction.x;
        starts->sine[i] = direction.y;
    }
}

DISPATCHED(draw_starts, (const ShowerTables *shower, uint64_t first, int count, Starts *starts),
           (shower, first, count, starts))

/* The weight is Z/g(k). A chosen k is met in double precision. */
static void start_cascades(const ShowerTables *shower, Workspace *workspace, Block *block)
{
    const SatShowerOptions *options = &shower->options;
    const bool csrg_first = options->direction == SAT_BACKWARD && has_csrg_stage(options);
    const Walker common = {
        .coherence = (float)sat_coherence_at(&shower->grid->glr, options->eta),
        .time = csrg_first ? shower->stages[SAT_STAGE_CSRG].rules.span : 0,
        .floor = csrg_first ? sat_csrg_floor(shower, shower->saturation_scales[0]) : 0,
        .eta =
            options->direction == SAT_FORWARD && has_glr_stage(options) ? 0 : (float)options->eta};
    const bool guided = start_guide(options) == GUIDE_BFKL, chosen = has_kt_window(options);
    Starts starts;
    draw_starts(shower, block->first, block->count, &starts);
    for (int i = 0; i < block->count; i++) {
        Walker *walker = &workspace->walkers[i];
        *walker = common;
        walker->index = block->first + (uint64_t)i;
        walker->kx = starts.k[i] * starts.cosine[i];
        walker->ky = starts.k[i] * starts.sine[i];
        if (chosen) {
            const double scale = clamp(starts.k[i], options->kt.low, options->kt.high) /
                                 hypot(walker->kx, walker->ky);
            walker->kx *= scale;
            walker->ky *= scale;
        }
        block->weight[i] = (float)shower->start.total * (guided ? starts.k[i] : 1);
    }
}

static bool run_backward(const ShowerTables *shower, Workspace *workspace, Block *block,
                         SatError *error)
{
    if (!sat_shower_backward(shower, workspace, 0, block, error))
        return false;
    for (int i = 0; has_csrg_stage(&shower->options) && i < block->count; i++)
        workspace->tally.csrg_endings[workspace->endings[i]]++;
    if (shower->options.scheme == SAT_SCHEME_PAPER)
        sat_paper_backward_weights(shower, block);
    return true;
}

/* Under --match angle the CS-RG gluons raise the x of the first link, each by less than 2. */
static void flag_raised_starts(const ShowerTables *shower, Block *block)
{
    const double lowest_eta =
        lowest_physical_eta(shower->grid) - sat_momentum_loss(shower->grid, shower->options.q);
    for (int i = 0, start = 0; i < block->count; start += chain_length(block, i++)) {
        double eta = block->glr_count[i] > 0 ? block->time[start + chain_length(block, i) - 1]
                                             : shower->options.eta;
        if (eta - M_LN2 * block->csrg_count[i] >= lowest_eta)
            continue;
        for (int e = start; e < start + block->csrg_count[i]; e++)
            eta -= log1p(csrg_angular_share(csrg_scale(&shower->grid->csrg, block->time[e]),
                                            square(block->lx[e]) + square(block->ly[e])));
        block->flags[i] |= eta < lowest_eta ? FLAG_X_ABOVE_ONE : 0;
    }
}

bool sat_shower_block(const ShowerTables *shower, Workspace *workspace, Block *block,
                      SatError *error)
{
    start_cascades(shower, workspace, block);
    if (shower->options.direction == SAT_FORWARD)
        sat_place_in_nucleus(shower, workspace, block);
    const bool ok = shower->options.direction == SAT_BACKWARD
                        ? run_backward(shower, workspace, block, error)
                    : shower->options.scheme == SAT_SCHEME_PAPER
                        ? sat_paper_forward(shower, workspace, block, error)
                        : sat_shower_forward(shower, workspace, block, error);
    if (ok && matches_by_angle(&shower->options))
        flag_raised_starts(shower, block);
    return ok && sat_tally_block(&workspace->tally, block, error);
}
