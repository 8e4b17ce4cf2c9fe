/* Closure is the test that cascades give back the N that made them. With closure weights, the links
 * that are alive at some time rebuild N at that time.
 *
 * In the guided scheme a link's weight follows from the one at the stage's hard end,
 *     w = w_hard g(k_hard)/g(k) exp[-integral of (R - Gamma) up to the hard end],
 * in both directions. In the paper's scheme each link carries its weight in the stream. */
#ifndef SAT_SHOWER_CLOSURE_H
#define SAT_SHOWER_CLOSURE_H

#include "shower/ranking.h"
#include "shower/stage.h"

typedef struct {
    const SatGrid *grid;
    SatStage kind;
    bool gaps, forward;
    bool weights_stored; /* in the stream, as the paper's scheme has them */
    float span;
    Lookup exponent; /* the integral of R - Gamma over the time that is left */
} Closure;

SAT_CHECKED bool sat_closure_init(Closure *closure, const SatGrid *grid,
                                  const SatShowerOptions *options, SatStage kind, Pool *pool,
                                  SatError *error);

/* The links of one stage of a block, step after step from the hard end, and by rank within a step.
 * A zeroed Links is ready. */
typedef struct {
    int count;
    float *k2, *birth, *end;
    int *layer;
    /* At time t a link weighs factor * exp(-later_exponent - exponent(span - t, k)). */
    float *factor, *later_exponent;
    float *emitted_l2; /* scratch: of the emission that made the link */
    float *whole;      /* scratch: the integral over the link's own life */
    int *alive;        /* scratch */
    Buffer storage;
    Ranking ranking;

    /* For each cascade: k and the weight at the stage's hard end, and then at its other end. */
    double kx[BLOCK_CAPACITY], ky[BLOCK_CAPACITY];
    float weight[BLOCK_CAPACITY];
    float total_exponent[BLOCK_CAPACITY];
} Links;

/* The order in which a chain is stored. */
static const SatStage FROM_HARD_END[] = {SAT_STAGE_CSRG, SAT_STAGE_GLR};

/* Begin at the block's hard end, then expand the CS-RG stage if there is one, then the GLR stage.
 */
void sat_links_begin(Links *links, const Block *block);
SAT_CHECKED bool sat_links_expand(Links *links, const Closure *closure, const Block *block,
                                  SatError *error);

/* The links that are alive at `time`, at most one a cascade; returns their number. */
int sat_links_alive(const Links *links, const Closure *closure, float time, float *k2,
                    float *weight);

#endif
