#include "shower/shower.h"

#include "physics/equations.h"
#include "shower/paper.h"

enum { MIN_BLOCK_SIZE = 16 };

/* N is taken as linear in eta between layers, which is good to about 1e-3 at this distance. */
static const double LAYER_DISTANCE = 0.2;

static bool lay_etas(Shower *shower, bool for_hard_events, SatError *error)
{
    const double top = shower->options.eta;
    const int count =
        for_hard_events ? (int)clamp(ceil(top / LAYER_DISTANCE) + 1, 2, MAX_LAYERS) : 1;
    shower->etas = (Axis){count, POOL_NEW(&shower->pool, double, count)};
    if (!sat_pool_ok(&shower->pool, error))
        return false;
    for (int i = 0; i < count; i++)
        shower->etas.nodes[i] = count > 1 ? top * i / (count - 1) : top;
    return true;
}

static Guide start_guide(const SatShowerOptions *options)
{
    return options->scheme == SAT_SCHEME_GUIDED && !has_kt_window(options) ? GUIDE_BFKL
                                                                           : GUIDE_FLAT;
}

static bool tabulate_start(Shower *shower, SatError *error)
{
    const SatShowerOptions *options = &shower->options;
    const SatRange limits = grid_limits(shower->grid);
    Slice slice;
    if (options->direction == SAT_BACKWARD)
        sat_grid_slice(shower->grid, options->eta, options->q, &slice);
    else
        sat_grid_slice(shower->grid, has_glr_stage(options) ? 0 : options->eta, 0, &slice);
    const SatRange window = {clamp(options->kt.low, limits.low, limits.high),
                             clamp(options->kt.high, limits.low, limits.high)};
    return sat_start_table(&shower->start, &slice, start_guide(options),
                           has_kt_window(options) ? window : limits, error);
}

static bool tabulate_stage(Shower *shower, SatStage kind, SatError *error)
{
    const SatShowerOptions *options = &shower->options;
    const bool paper = options->scheme == SAT_SCHEME_PAPER,
               forward = options->direction == SAT_FORWARD;
    const Axis etas = {kind == SAT_STAGE_CSRG ? shower->etas.count : 1, shower->etas.nodes};
    if (!(paper && forward) && !sat_stage_init(&shower->stages[kind], shower->grid, options, kind,
                                               &etas, &shower->pool, error))
        return false;
    if (paper)
        return sat_paper_stage_init(shower, kind, error);
    return !forward || sat_closure_init(&shower->closures[kind], shower->grid, options, kind,
                                        &shower->pool, error);
}

bool sat_shower_tables_init(Shower *shower, const SatGrid *grid, const SatShowerOptions *options,
                            bool for_hard_events, SatError *error)
{
    *shower = (Shower){.grid = grid,
                       .options = *options,
                       .saturation_scale = sat_saturation_scale(grid, options->eta, 0)};
    return lay_etas(shower, for_hard_events, error) &&
           (for_hard_events || tabulate_start(shower, error)) &&
           (!has_glr_stage(options) || tabulate_stage(shower, SAT_STAGE_GLR, error)) &&
           (!has_csrg_stage(options) || tabulate_stage(shower, SAT_STAGE_CSRG, error));
}

void sat_shower_tables_free(Shower *shower)
{
    sat_pool_free(&shower->pool);
}

void sat_workspace_free(Workspace *workspace)
{
    sat_buffer_free(&workspace->logs[SAT_STAGE_GLR]);
    sat_buffer_free(&workspace->logs[SAT_STAGE_CSRG]);
    sat_buffer_free(&workspace->source_log);
    sat_buffer_free(&workspace->links.storage);
}

int sat_shower_block_size(const Shower *shower)
{
    const SatGrid *grid = shower->grid;
    const SatShowerOptions *options = &shower->options;
    double length = 2 * glr_alphabar(&grid->glr, 0) * options->eta;
    if (has_csrg_stage(options))
        length += csrg_alphabar(&grid->csrg, grid->csrg.q0) * csrg_time(&grid->csrg, options->q);
    length *= log(grid->glr.uv_cutoff / grid->glr.cutoff); /* more than any mean chain */
    return (int)clamp(MAX_BLOCK_EMISSIONS / (8 * length + 1), MIN_BLOCK_SIZE, BLOCK_CAPACITY);
}

bool sat_shower_stage(const Shower *shower, Workspace *workspace, SatStage kind, uint32_t attempt,
                      Block *block, SatError *error)
{
    const bool runs = runs_stage(&shower->options, kind), glr = kind == SAT_STAGE_GLR;
    const LoopRun run = {.stage = &shower->stages[kind],
                         .seed = shower->options.seed,
                         .purpose = attempt * PURPOSE_COUNT + (glr ? PURPOSE_GLR : PURPOSE_CSRG),
                         .walkers = workspace->walkers,
                         .walker_count = block->count,
                         .log = &workspace->logs[kind],
                         .counts = &workspace->tally.loop};
    if (runs && !sat_run_stage(&run, error))
        return false;
    uint16_t *counts = glr ? block->glr_count : block->csrg_count;
    for (int i = 0; i < block->count; i++)
        counts[i] = runs ? (uint16_t)workspace->walkers[i].emissions : 0;
    return true;
}

/* Step s of walker w goes to origin[w] + s * stride. */
static void scatter(const Buffer *log, const int *origin, int stride, Block *block)
{
    const Emission *emissions = BUFFER_ITEMS(log, const Emission);
    float *lx = block->lx, *ly = block->ly, *time = block->time;
    const int count = BUFFER_COUNT(log, Emission);
    for (int i = 0; i < count; i++) {
        const int place = origin[emissions[i].walker] + emissions[i].step * stride;
        lx[place] = emissions[i].lx;
        ly[place] = emissions[i].ly;
        time[place] = emissions[i].time;
    }
}

bool sat_shower_assemble(const Shower *shower, Workspace *workspace, Block *block, SatError *error)
{
    int *origin = workspace->offsets, total = 0;
    const bool backward = shower->options.direction == SAT_BACKWARD;
    for (int i = 0; i < block->count; i++) {
        origin[i] = backward ? total : total + block->csrg_count[i] - 1;
        total += chain_length(block, i);
    }
    if (!sat_block_resize(block, (size_t)total, error))
        return false;
    scatter(&workspace->logs[SAT_STAGE_CSRG], origin, backward ? 1 : -1, block);
    for (int i = 0; i < block->count; i++)
        origin[i] += backward ? block->csrg_count[i] : block->glr_count[i];
    scatter(&workspace->source_log, origin, 0, block);
    const Emission *sources = BUFFER_ITEMS(&workspace->source_log, const Emission);
    for (int i = 0; i < BUFFER_COUNT(&workspace->source_log, Emission); i++)
        origin[sources[i].walker]--;
    scatter(&workspace->logs[SAT_STAGE_GLR], origin, backward ? 1 : -1, block);
    return true;
}

typedef struct {
    float k[BLOCK_CAPACITY], cosine[BLOCK_CAPACITY], sine[BLOCK_CAPACITY];
} Starts;

ALWAYS_INLINE void draw_starts_body(const Shower *shower, uint64_t first, int count, Starts *starts)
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

DISPATCHED(draw_starts, (const Shower *shower, uint64_t first, int count, Starts *starts),
           (shower, first, count, starts))

/* The weight is Z/g(k). A chosen k is met in double precision. */
static void start_cascades(const Shower *shower, Workspace *workspace, Block *block)
{
    const SatShowerOptions *options = &shower->options;
    const bool csrg_first = options->direction == SAT_BACKWARD && has_csrg_stage(options);
    const Walker common = {.time = csrg_first ? shower->stages[SAT_STAGE_CSRG].rules.span : 0,
                           .floor =
                               csrg_first ? sat_csrg_floor(shower, shower->saturation_scale) : 0,
                           .eta = (float)options->eta};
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

static bool run_backward(const Shower *shower, Workspace *workspace, Block *block, SatError *error)
{
    if (!sat_shower_backward(shower, workspace, 0, block, error))
        return false;
    for (int i = 0; has_csrg_stage(&shower->options) && i < block->count; i++)
        workspace->tally.csrg_endings[workspace->endings[i]]++;
    if (shower->options.scheme == SAT_SCHEME_PAPER)
        sat_paper_backward_weights(shower, block);
    return true;
}

bool sat_shower_block(const Shower *shower, Workspace *workspace, Block *block, SatError *error)
{
    start_cascades(shower, workspace, block);
    const bool ok = shower->options.direction == SAT_BACKWARD
                        ? run_backward(shower, workspace, block, error)
                    : shower->options.scheme == SAT_SCHEME_PAPER
                        ? sat_paper_forward(shower, workspace, block, error)
                        : sat_shower_forward(shower, workspace, block, error);
    return ok && sat_tally_block(&workspace->tally, block, error);
}
