#include "shower/closure.h"

#include "numerics/intervals.h"
#include "shower/options.h"

enum { LINK_COLUMNS = 9 };

static const float BEFORE_ALL = -1e30f, AFTER_ALL = 1e30f;

/* Turns integrals from time 0 into integrals from the hard end, and adds `sign` times them. */
static void add_from_top(const MeshRows *from_start, double sign, const MeshRows *sum)
{
    const int steps = sum->times.count - 1;
    for (int t = 0; t <= steps; t++)
        for (int i = 0; i < sum->mesh->count; i++)
            mesh_row(sum, t)[i] +=
                sign * (mesh_row(from_start, steps)[i] - mesh_row(from_start, steps - t)[i]);
}

static bool tabulate_exponent(Closure *closure, Rates *rates, Pool *pool, SatError *error)
{
    /* R - Gamma is nearly constant in the CS-RG stage, and has a logarithm in the GLR stage. */
    const int steps = sat_rates_time_steps(rates) * (rates->kind == SAT_STAGE_GLR ? 4 : 1) / 2;
    MeshRows part, sum; /* by the time from the start, and by the time that is left */
    if (!sat_stage_table(rates, steps, 0, &closure->exponent, &part, pool, error) ||
        !sat_stage_table(rates, steps, rates_layers(rates), &closure->exponent, &sum, pool, error))
        return false;
    for (int t = 0; t <= steps; t++)
        part.times.nodes[t] = axis_top(&sum.times) - sum.times.nodes[steps - t];
    if (closure->gaps && !closure->forward) {
        sat_integrated_rate_born_in_time(rates, &sum);
    } else {
        sat_integrated_real_rate(rates, &part);
        add_from_top(&part, 1, &sum);
    }
    for (; rates->layer < rates_layers(rates); rates->layer++) {
        sat_integrated_loss(rates, &part);
        add_from_top(&part, -1, &sum);
        sat_lookup_fill(&closure->exponent, rates->layer, &sum, false);
        add_from_top(&part, 1, &sum);
    }
    return true;
}

bool sat_closure_init(Closure *closure, const SatGrid *grid, const SatShowerOptions *options,
                      SatStage kind, Pool *pool, SatError *error)
{
    Rates rates = sat_stage_rates(grid, options, kind);
    *closure = (Closure){.grid = grid,
                         .kind = kind,
                         .gaps = kind == SAT_STAGE_GLR && has_gaps(grid, options),
                         .weights_stored = options->scheme == SAT_SCHEME_PAPER,
                         .forward = options->direction == SAT_FORWARD,
                         .span = (float)rates.span};
    return closure->weights_stored
               ? sat_lookup_init(&closure->exponent, rates.mesh->limits, rates.span, 1,
                                 rates_layers(&rates), pool, error)
               : tabulate_exponent(closure, &rates, pool, error);
}

void sat_links_begin(Links *links, const Block *block)
{
    for (int i = 0; i < block->count; i++) {
        links->kx[i] = block->kx[i];
        links->ky[i] = block->ky[i];
        links->weight[i] = block->weight[i];
    }
}

static bool make_room(Links *links, size_t count, SatError *error)
{
    sat_buffer_clear(&links->storage);
    links->k2 = sat_buffer_extend(&links->storage, LINK_COLUMNS * count * sizeof(float));
    if (!sat_buffer_ok(&links->storage, error))
        return false;
    links->birth = links->k2 + count;
    links->end = links->birth + count;
    links->factor = links->end + count;
    links->later_exponent = links->factor + count;
    links->emitted_l2 = links->later_exponent + count;
    links->whole = links->emitted_l2 + count;
    links->alive = (int *)(void *)(links->whole + count);
    links->layer = links->alive + count;
    return true;
}

/* The hard end's links, which are step 0. */
static void list_first_links(Links *links, const Closure *closure, const Block *block, double *kx,
                             double *ky)
{
    const bool glr = closure->kind == SAT_STAGE_GLR;
    for (int rank = 0; rank < block->count; rank++) {
        const int i = links->ranking.cascade[rank];
        kx[rank] = links->kx[i];
        ky[rank] = links->ky[i];
        links->factor[rank] = closure->weights_stored ? links->weight[i] : 1;
        links->end[rank] = (const float[]){AFTER_ALL, BEFORE_ALL}[block->flags[i] & FLAG_IN_GAP];
        links->layer[rank] = glr ? cascade_layer(block, i) : 0;
    }
    for (int rank = 0; glr && !closure->weights_stored && rank < block->count; rank++)
        links->factor[rank] /= (float)sqrt(square(kx[rank]) + square(ky[rank]));
}

/* For now a link's birth is its parent's end. */
ALWAYS_INLINE void list_links_body(Links *links, const Closure *closure, const Block *block)
{
    const Ranking *ranking = &links->ranking;
    double kx[BLOCK_CAPACITY] = {0}, ky[BLOCK_CAPACITY] = {0};
    float lx[BLOCK_CAPACITY], ly[BLOCK_CAPACITY];
    list_first_links(links, closure, block, kx, ky);
    for (int step = 0, first = 0; step <= ranking->longest; first += ranking->reaching[step++]) {
        const int count = ranking->reaching[step], parents = ranking->reaching[step + 1];
        float *k2 = links->k2 + first, *birth = links->birth + first,
              *l2 = links->emitted_l2 + first;
        const size_t size = (size_t)parents * sizeof(float);
        for (int rank = 0; rank < count; rank++)
            k2[rank] = (float)(square(kx[rank]) + square(ky[rank]));
        for (int rank = 0; rank < parents; rank++) {
            const int e = ranking->first_emission[rank] + step;
            lx[rank] = block->lx[e];
            ly[rank] = block->ly[e];
            birth[rank] = block->time[e];
        }
        for (int rank = 0; rank < parents; rank++) {
            l2[rank] = lx[rank] * lx[rank] + ly[rank] * ly[rank];
            kx[rank] += lx[rank];
            ky[rank] += ly[rank];
        }
        for (int rank = parents; rank < count; rank++) {
            birth[rank] = BEFORE_ALL;
            l2[rank] = 0;
        }
        memcpy(links->end + first + count, birth, size);
        memcpy(links->layer + first + count, links->layer + first, size);
        memcpy(links->factor + first + count, links->factor + first, size);
        for (int rank = 0; closure->weights_stored && rank < parents; rank++)
            links->factor[first + count + rank] =
                block->parent_weight[ranking->first_emission[rank] + step];
        links->count = first + count;
    }
    for (int rank = 0; rank < block->count; rank++) {
        links->kx[ranking->cascade[rank]] = kx[rank];
        links->ky[ranking->cascade[rank]] = ky[rank];
    }
}

DISPATCHED(list_links, (Links * links, const Closure *closure, const Block *block),
           (links, closure, block))

/* Starts each later_exponent as minus the exponent at the link's end. */
ALWAYS_INLINE void integrate_lives_body(Links *links, const Closure *closure)
{
    const Lookup exponent = closure->exponent;
    const float span = closure->span, gaps = closure->gaps;
    const int32_t guided = closure->kind == SAT_STAGE_GLR && !closure->weights_stored;
    const float *k2 = links->k2, *end = links->end, *l2 = links->emitted_l2;
    float *birth = links->birth, *factor = links->factor, *later = links->later_exponent,
          *whole = links->whole;
    const int count = links->count, *layer = links->layer;
    Spots at_birth, at_end;
    for (int first = 0; first < count; first += MAX_SPOTS) {
        const int some = min_int(count - first, MAX_SPOTS);
        SIMD_LOOP
        for (int s = 0; s < some; s++) {
            const int i = first + s;
            const float born = min_float(birth[i] + gaps * fast_log(1 + l2[i] / k2[i]), span);
            const Place k = k_place(&exponent.k, k2[i]);
            spots_place(&at_birth, s, &exponent, layer[i], k, span - born);
            spots_place(&at_end, s, &exponent, layer[i], k, span - max_float(end[i], born));
            birth[i] = born;
            factor[i] *= guided ? sqrtf(k2[i]) : 1;
        }
        spots_fetch(&at_birth, &exponent, some);
        spots_fetch(&at_end, &exponent, some);
        SIMD_LOOP
        for (int s = 0; s < some; s++) {
            whole[first + s] = spots_value(&at_birth, s) - spots_value(&at_end, s);
            later[first + s] = -spots_value(&at_end, s);
        }
    }
}

DISPATCHED(integrate_lives, (Links * links, const Closure *closure), (links, closure))

/* A forward weight holds exp of the whole exponent, cut to the range of floats. That same factor is
 * taken out here, and the exponent counted from the start, or long runs would lose their early N.
 */
ALWAYS_INLINE void add_up_lives_body(Links *links, bool forward)
{
    const Ranking *ranking = &links->ranking;
    const int *reaching = ranking->reaching, cascades = reaching[0];
    float sum[BLOCK_CAPACITY], weight[BLOCK_CAPACITY];
    for (int rank = 0; rank < cascades; rank++) {
        sum[rank] = 0;
        weight[rank] = links->weight[ranking->cascade[rank]];
    }
    for (int step = 0, first = 0; step <= ranking->longest; first += reaching[step++]) {
        SIMD_LOOP
        for (int rank = 0; rank < reaching[step]; rank++) {
            links->later_exponent[first + rank] += sum[rank];
            sum[rank] += links->whole[first + rank];
        }
    }
    for (int rank = 0; forward && rank < cascades; rank++)
        weight[rank] /= fast_exp(sum[rank]);
    for (int step = 0, first = 0; step <= ranking->longest; first += reaching[step++]) {
        SIMD_LOOP
        for (int rank = 0; rank < reaching[step]; rank++) {
            links->factor[first + rank] *= weight[rank];
            links->later_exponent[first + rank] -= (float)forward * sum[rank];
        }
    }
    for (int rank = 0; rank < cascades; rank++)
        weight[rank] = fast_exp((float)(forward - 1) * sum[rank]);
    for (int rank = 0; rank < cascades; rank++) {
        links->total_exponent[ranking->cascade[rank]] = sum[rank];
        links->weight[ranking->cascade[rank]] = weight[rank];
    }
}

DISPATCHED(add_up_lives, (Links * links, bool forward), (links, forward))

static void weigh_last_links(Links *links, bool weights_stored)
{
    const Ranking *ranking = &links->ranking;
    for (int step = 0, first = 0; step <= ranking->longest; first += ranking->reaching[step++])
        for (int rank = ranking->reaching[step + 1]; rank < ranking->reaching[step]; rank++) {
            float *weight = &links->weight[ranking->cascade[rank]];
            *weight = links->factor[first + rank] * (weights_stored ? 1 : *weight);
        }
}

bool sat_links_expand(Links *links, const Closure *closure, const Block *block, SatError *error)
{
    if (!make_room(links, (size_t)block->emissions + (size_t)block->count, error))
        return false;
    sat_rank_chains(block, closure->kind, &links->ranking);
    list_links(links, closure, block);
    integrate_lives(links, closure);
    if (!closure->weights_stored)
        add_up_lives(links, closure->forward);
    weigh_last_links(links, closure->weights_stored);
    return true;
}

ALWAYS_INLINE void weigh_body(const Links *links, const Closure *closure, float time,
                              const int *alive, int count, float *k2, float *weight)
{
    const Lookup exponent = closure->exponent;
    const int *layer = links->layer;
    const float left = closure->span - time;
    const float *all_k2 = links->k2, *factor = links->factor, *later = links->later_exponent;
    Spots spots;
    int32_t layers[MAX_SPOTS];
    float exponents[MAX_SPOTS];
    for (int first = 0; first < count; first += MAX_SPOTS, k2 += MAX_SPOTS, weight += MAX_SPOTS) {
        const int some = min_int(count - first, MAX_SPOTS);
        for (int s = 0; s < some; s++) {
            KEEP_SCALAR;
            const int link = alive[first + s];
            k2[s] = all_k2[link];
            weight[s] = factor[link];
            exponents[s] = later[link];
            layers[s] = layer[link];
        }
        SIMD_LOOP
        for (int s = 0; s < some; s++)
            spots_place(&spots, s, &exponent, layers[s], k_place(&exponent.k, k2[s]), left);
        spots_fetch(&spots, &exponent, some);
        SIMD_LOOP
        for (int s = 0; s < some; s++)
            weight[s] *= fast_exp(-exponents[s] - spots_value(&spots, s));
    }
}

DISPATCHED(weigh,
           (const Links *links, const Closure *closure, float time, const int *alive, int count,
            float *k2, float *weight),
           (links, closure, time, alive, count, k2, weight))

/* Cascades are shared among the layers by the coherence at their hard end, and N by that at its own
 * eta. */
static void follow_coherence(const Links *links, const Closure *closure, float eta, int count,
                             float *weight)
{
    const SatGrid *grid = closure->grid;
    const double here = sat_coherence_at(&grid->glr, eta),
                 at_end = sat_coherence_at(&grid->glr, closure->span);
    float ratios[MAX_OVERLAPS];
    for (int layer = 0; layer < grid->overlaps.count; layer++) {
        const double drawn = sat_layer_area(&grid->overlaps, &grid->glr, layer, at_end);
        ratios[layer] =
            drawn > 0 ? (float)(sat_layer_area(&grid->overlaps, &grid->glr, layer, here) / drawn)
                      : 0;
    }
    for (int i = 0; i < count; i++)
        weight[i] *= ratios[links->layer[links->alive[i]]];
}

int sat_links_alive(const Links *links, const Closure *closure, float time, float *k2,
                    float *weight)
{
    const int found =
        sat_find_intervals(links->birth, links->end, links->count, time, links->alive);
    const int count = min_int(found, BLOCK_CAPACITY); /* a forged stream could have more */
    weigh(links, closure, time, links->alive, count, k2, weight);
    if (closure->kind == SAT_STAGE_GLR && closure->grid->small_x.has_incoherent)
        follow_coherence(links, closure, time, count, weight);
    return count;
}
