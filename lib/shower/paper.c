#include "shower/paper.h"

#include "physics/equations.h"

typedef struct {
    float lx, ly, time, parent_weight;
} Branching;

/* A chain, and forward its growing end. */
typedef struct {
    const ShowerTables *shower;
    SatStage kind;
    int overlap_layer;
    double kx, ky, weight;
    double birth, time; /* of the link, and of its branching */
} Chain;

static int layer_of(const Chain *chain)
{
    return chain->kind == SAT_STAGE_GLR ? chain->overlap_layer : 0;
}

static double table_value(const Chain *chain, const Lookup *table, double time, double k2)
{
    return lookup_value(table, layer_of(chain), k_place(&table->k, (float)k2), (float)time);
}

static double amplitude(const Chain *chain, double eta, double k2)
{
    return table_value(chain, &chain->shower->paper[SAT_STAGE_GLR].amplitude, eta, k2);
}

static double rate_table(const Chain *chain, double time, double k2)
{
    return table_value(chain, &chain->shower->paper[chain->kind].rate, time, k2);
}

static double loss_rate(const Chain *chain, double time, double k2)
{
    const SatGrid *grid = chain->shower->grid;
    return chain->kind == SAT_STAGE_GLR
               ? glr_loss_rate(&grid->glr, sqrt(k2), amplitude(chain, time, k2))
               : csrg_loss_rate(&grid->csrg, grid->glr.cutoff, csrg_scale(&grid->csrg, time));
}

/* W, and W_CS of eq. (28): the real rate over the loss rate, at the branching, for l drawn up to
 * `largest_l`.
 */
static double weight_w(const Chain *chain, double k2, double daughter_k2, double largest_l)
{
    const SatGrid *grid = chain->shower->grid;
    const double coupling = chain->kind == SAT_STAGE_GLR
                                ? 2 * glr_alphabar(&grid->glr, daughter_k2)
                                : csrg_alphabar(&grid->csrg, csrg_scale(&grid->csrg, chain->time));
    return coupling * log(largest_l / grid->glr.cutoff) / loss_rate(chain, chain->time, k2);
}

/* W_kc,1 of eq. (8), over W: the parent need only have lived until a delay before the branching. */
static double weight_kc1(const Chain *chain, double k2, double delay)
{
    if (delay > chain->time - chain->birth)
        return 0;
    return exp(rate_table(chain, chain->time, k2) - rate_table(chain, chain->time - delay, k2));
}

/* W_kc,2 of eq. (11), over W. */
static double weight_kc2(const Chain *chain, double eta, double parent_k2, double delay)
{
    const double now = amplitude(chain, eta, parent_k2);
    return now > 0 ? amplitude(chain, eta - delay, parent_k2) / now : 0;
}

/* W_CS,back of eq. (40), and W_kc,back of eq. (19) before its ratio of N. */
static double weight_back(const Chain *chain, double time, double parent_k2)
{
    return loss_rate(chain, time, parent_k2) / rate_table(chain, time, parent_k2);
}

/* Solves random = Delta_ns or Delta_s, eqs. (5) and (26). */
static double next_branching_time(const Chain *chain, uint32_t word)
{
    const Lookup *loss = &chain->shower->paper[chain->kind].rate;
    const Place k = k_place(&loss->k, (float)(square(chain->kx) + square(chain->ky)));
    const int row =
        lookup_row(loss, layer_of(chain), k.cell + (uniform_low_byte(word) < k.fraction));
    const Place birth = time_place(&loss->time, (float)chain->birth);
    const float value =
        between_neighbours(neighbours_at(loss->values, row + birth.cell), birth.fraction) -
        (float)log(uniform(word));
    int node = row;
    for (int stride = loss->time.steps / 2; stride > 0; stride /= 2)
        node = row_narrow(loss, node, stride, value);
    return fmax(row_crossing(&loss->time, node - row, neighbours_at(loss->values, node), value),
                chain->birth);
}

/* With `fixed`, the delay must fit into the link's life, which bounds l/k_daughter. */
static double largest_emission(const Chain *chain, double k)
{
    const SatGrid *grid = chain->shower->grid;
    if (chain->kind == SAT_STAGE_CSRG)
        return csrg_scale(&grid->csrg, chain->time);
    const double ratio = sqrt(expm1(chain->time - chain->birth));
    const bool bounded = grid->glr.constraint == SAT_CONSTRAINT_FIXED && ratio < 1;
    return clamp(bounded ? k * ratio / (1 - ratio) : INFINITY, grid->glr.cutoff,
                 grid->glr.uv_cutoff);
}

/* A daughter beyond the cutoffs has N = 0, and ends the chain with no weight. */
static Branching branch(Chain *chain, uint32_t size_word, uint32_t angle_word)
{
    const GlrOptions *glr = &chain->shower->grid->glr;
    const double k2 = square(chain->kx) + square(chain->ky),
                 largest = largest_emission(chain, sqrt(k2));
    const double l = glr->cutoff * pow(largest / glr->cutoff, uniform(size_word));
    const double angle = 2 * M_PI * uniform(angle_word);
    const double lx = l * cos(angle), ly = l * sin(angle);
    const Branching branching = {(float)lx, (float)ly, (float)chain->time, (float)chain->weight};
    /* Not the rounded pair: gcc 12's vector code would skip the rounding, and others would not. */
    chain->kx -= lx;
    chain->ky -= ly;
    const double daughter_k2 = square(chain->kx) + square(chain->ky),
                 delay = glr_delay(l * l, daughter_k2);
    if (daughter_k2 < square(glr->cutoff) || daughter_k2 > square(glr->uv_cutoff))
        chain->weight = 0;
    chain->weight *= weight_w(chain, k2, daughter_k2, largest);
    if (chain->kind == SAT_STAGE_GLR && glr->constraint == SAT_CONSTRAINT_FIXED)
        chain->weight *= weight_kc1(chain, k2, delay);
    if (chain->kind == SAT_STAGE_GLR && glr->constraint == SAT_CONSTRAINT_FROZEN)
        chain->weight *= weight_kc2(chain, chain->time, k2, delay);
    chain->birth = chain->time;
    return branching;
}

static uint16_t grow(Chain *chain, SatStage kind, uint64_t index, Buffer *log)
{
    const SatShowerOptions *options = &chain->shower->options;
    uint16_t count = 0;
    chain->kind = kind;
    chain->birth = 0;
    for (; runs_stage(options, kind) && chain->weight > 0 && count < MAX_CHAIN; count++) {
        const RandomWords words = random_words(
            options->seed, index, kind == SAT_STAGE_GLR ? PURPOSE_GLR : PURPOSE_CSRG, count);
        chain->time = next_branching_time(chain, words.v[0]);
        if (chain->time >= chain->shower->paper[kind].rate.time.span)
            break;
        const Branching branching = branch(chain, words.v[1], words.v[2]);
        sat_buffer_add(log, &branching, sizeof branching);
    }
    return count;
}

bool sat_paper_forward(const ShowerTables *shower, Workspace *workspace, Block *block,
                       SatError *error)
{
    Buffer *log = &workspace->source_log;
    sat_buffer_clear(log);
    for (int i = 0; i < block->count; i++) {
        const Walker *start = &workspace->walkers[i];
        Chain chain = {.shower = shower,
                       .overlap_layer = cascade_layer(block, i),
                       .kx = start->kx,
                       .ky = start->ky,
                       .weight = block->weight[i]};
        block->glr_count[i] = grow(&chain, SAT_STAGE_GLR, start->index, log);
        block->csrg_count[i] = grow(&chain, SAT_STAGE_CSRG, start->index, log);
        block->kx[i] = chain.kx;
        block->ky[i] = chain.ky;
        block->weight[i] = (float)chain.weight;
        block->flags[i] = 0;
    }
    if (!sat_buffer_ok(log, error) ||
        !sat_block_resize(block, log->size / sizeof(Branching), error))
        return false;
    const Branching *branching = BUFFER_ITEMS(log, const Branching);
    for (int i = 0, start = 0; i < block->count; start += chain_length(block, i++))
        for (int e = start + chain_length(block, i) - 1; e >= start; e--, branching++) {
            block->lx[e] = branching->lx;
            block->ly[e] = branching->ly;
            block->time[e] = branching->time;
            block->parent_weight[e] = branching->parent_weight;
        }
    return true;
}

void sat_paper_backward_weights(const ShowerTables *shower, Block *block)
{
    const bool delayed = shower->grid->glr.constraint != SAT_CONSTRAINT_NONE;
    for (int i = 0, e = 0; i < block->count; i++) {
        double kx = block->kx[i], ky = block->ky[i], weight = block->weight[i];
        for (int step = 0; step < chain_length(block, i); step++, e++) {
            const SatStage kind = step < block->csrg_count[i] ? SAT_STAGE_CSRG : SAT_STAGE_GLR;
            const Chain chain = {
                .shower = shower, .kind = kind, .overlap_layer = cascade_layer(block, i)};
            const double delay =
                glr_delay(square(block->lx[e]) + square(block->ly[e]), kx * kx + ky * ky);
            kx += block->lx[e];
            ky += block->ly[e];
            weight *= weight_back(&chain, block->time[e], kx * kx + ky * ky);
            if (kind == SAT_STAGE_GLR && delayed) {
                const double ratio = weight_kc2(&chain, block->time[e], kx * kx + ky * ky, delay);
                weight = ratio > 0 ? weight / ratio : 0;
            }
            block->parent_weight[e] = (float)weight;
        }
    }
}
