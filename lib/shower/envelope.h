/* An overestimate of target(k') d^2l/l^2, tabulated by time and k, from which trials are drawn.
 *
 * The density peaks at small l and at small k'. So a trial draws the shorter of the two, as
 * k r exp(i angle) with ln r and the angle even within a cell. A cell's bound is the largest value
 * that the target's own table takes over it, so it holds by construction. */
#ifndef SAT_SHOWER_ENVELOPE_H
#define SAT_SHOWER_ENVELOPE_H

#include "numerics/alias.h"
#include "shower/lookup.h"

/* What sets one stage and direction apart from another, beyond its tables. */
typedef struct {
    bool backward;
    bool delayed;              /* the target is taken a delay earlier */
    bool gaps;                 /* and time jumps by that delay */
    bool nothing_before_start; /* the `fixed` constraint */
    bool by_virtuality;
    float span;
    float lowest2, highest2; /* the cutoffs, squared */
    float q0_squared;        /* 0 in the GLR stage, where l has no bound in Q */
} StageRules;

enum {
    MAX_CELL_BITS = 8,
    ROW_SHIFT = 3,    /* a row covers 2^3 of a table's cells in k */
    SECTORS = 4,      /* of the half plane */
    RADIUS_BIAS = 128 /* makes the packed radii positive */
};

/* Radii are in half octaves. A cell is packed into one word, so that one load fetches it. */
typedef struct {
    int radius, radius_width, sector, sector_width;
    int draws_link; /* the shorter vector is k', and not l */
} Cell;

ALWAYS_INLINE int32_t cell_pack(Cell cell)
{
    return (cell.radius + RADIUS_BIAS) << 16 | cell.radius_width << 12 | cell.sector << 8 |
           cell.sector_width << 4 | cell.draws_link;
}

ALWAYS_INLINE Cell cell_unpack(int32_t word)
{
    return (Cell){(word >> 16) - RADIUS_BIAS, word >> 12 & 15, word >> 8 & 15, word >> 4 & 15,
                  word & 1};
}

static const float LOG_HALF_OCTAVE = (float)(M_LN2 / 2);
static const float SECTOR_ANGLE = (float)(M_PI / SECTORS);

typedef struct {
    int cell_bits, k_rows, time_rows;
    float rows_per_time;
} EnvelopeShape;

typedef struct {
    EnvelopeShape shape;
    int32_t cells[1 << MAX_CELL_BITS];
    int32_t *alias; /* [layer][k row][time row][cell] */
    float *bound;
} Envelope;

ALWAYS_INLINE int envelope_row(const EnvelopeShape *shape, int layer, int k_cell, float time)
{
    const float last = (float)(shape->time_rows - 1);
    const int time_row = (int)min_float(max_float(time * shape->rows_per_time, 0), last);
    return ((layer * shape->k_rows + (k_cell >> ROW_SHIFT)) * shape->time_rows + time_row)
           << shape->cell_bits;
}

SAT_CHECKED bool sat_envelope_init(Envelope *envelope, const StageRules *rules,
                                   const Lookup *target, int layers, Pool *pool, SatError *error);

#endif
