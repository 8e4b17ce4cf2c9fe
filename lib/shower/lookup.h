/* A function of a stage's time and of k, finely tabulated for the event loop. Time is eta in the
 * GLR stage, and ln(Q^2/Q0^2) in the CS-RG stage. Looking a value up takes no logarithm. */
#ifndef SAT_SHOWER_LOOKUP_H
#define SAT_SHOWER_LOOKUP_H

#include "base/number.h"
#include "numerics/fastmath.h"
#include "numerics/mesh.h"

#include <string.h>

/* Cells in k are the leading bits of the float k^2/(top - k^2): 32 to an octave of k^2, and as
 * many to an octave of the distance from the upper edge. */
enum { CELL_BITS = 5, FRACTION_BITS = MANTISSA_BITS - CELL_BITS };

typedef struct {
    float highest, top; /* P^2, and a little more */
    int32_t first_bits, last_bits;
    int count;
} KAxis;

/* Node j is at span (j/steps)^2, since things change fastest at the start. */
typedef struct {
    float span, scale;
    int steps; /* a power of two */
} TimeAxis;

/* A stack of tables, each [k][time]. Its layers are for several eta, or for a nucleus's overlaps.
 */
typedef struct {
    KAxis k;
    TimeAxis time;
    float *values;
} Lookup;

/* On one axis. */
typedef struct {
    int cell;
    float fraction;
} Place;

ALWAYS_INLINE Place k_place(const KAxis *axis, float k2)
{
    k2 = min_float(k2, axis->highest);
    const int32_t bits =
        min_int(max_int(bits_of(k2 / (axis->top - k2)), axis->first_bits), axis->last_bits) -
        axis->first_bits;
    return (Place){bits >> FRACTION_BITS,
                   (float)(bits & ((1 << FRACTION_BITS) - 1)) * (1.0f / (1 << FRACTION_BITS))};
}

/* Times outside the axis count as its ends. */
ALWAYS_INLINE Place time_place(const TimeAxis *axis, float time)
{
    const float scaled = min_float(max_float(time, 0), axis->span) * axis->scale;
    const int cell = min_int((int)sqrtf(scaled), axis->steps - 1);
    const float node = (float)cell;
    return (Place){cell, (scaled - node * node) / (2 * node + 1)};
}

ALWAYS_INLINE float time_at(const TimeAxis *axis, Place place)
{
    const float node = (float)place.cell;
    return (node * node + place.fraction * (2 * node + 1)) / axis->scale;
}

ALWAYS_INLINE int lookup_row(const Lookup *table, int layer, int k_cell)
{
    return (layer * table->k.count + k_cell) * (table->time.steps + 1);
}

/* Two neighbours in time. One load fetches both, and look-ups are most of the loop's cost. */
typedef struct {
    float early, late;
} Neighbours;

ALWAYS_INLINE Neighbours neighbours_at(const float *values, int index)
{
    return (Neighbours){values[index], values[index + 1]};
}

ALWAYS_INLINE float between_neighbours(Neighbours pair, float fraction)
{
    return pair.early + fraction * (pair.late - pair.early);
}

/* `low` and `high` are neighbours in k. */
ALWAYS_INLINE float between_rows(Neighbours low, Neighbours high, float k_fraction,
                                 float time_fraction)
{
    const Neighbours pair = {low.early + k_fraction * (high.early - low.early),
                             low.late + k_fraction * (high.late - low.late)};
    return between_neighbours(pair, time_fraction);
}

/* Where a point lies in a table. */
typedef struct {
    int32_t index;
    float k_fraction, time_fraction;
} Spot;

ALWAYS_INLINE Spot lookup_spot(const Lookup *table, int layer, Place k, float time)
{
    const Place t = time_place(&table->time, time);
    return (Spot){lookup_row(table, layer, k.cell) + t.cell, k.fraction, t.fraction};
}

ALWAYS_INLINE float lookup_value(const Lookup *table, int layer, Place k, float time)
{
    const Spot spot = lookup_spot(table, layer, k, time);
    return between_rows(neighbours_at(table->values, spot.index),
                        neighbours_at(table->values, spot.index + table->time.steps + 1),
                        spot.k_fraction, spot.time_fraction);
}

/* The same for many points, in three loops. Only the middle one is scalar, and it only copies: that
 * beats both the compiler's way of filling a vector and the CPU's gather instruction. */
enum { MAX_SPOTS = 128 };

typedef struct {
    int32_t index[MAX_SPOTS];
    float k_fraction[MAX_SPOTS], time_fraction[MAX_SPOTS];
    Neighbours low[MAX_SPOTS], high[MAX_SPOTS]; /* in k */
} Spots;

ALWAYS_INLINE void spots_place(Spots *spots, int i, const Lookup *table, int layer, Place k,
                               float time)
{
    const Spot spot = lookup_spot(table, layer, k, time);
    spots->index[i] = spot.index;
    spots->k_fraction[i] = spot.k_fraction;
    spots->time_fraction[i] = spot.time_fraction;
}

ALWAYS_INLINE void fetch_neighbours(const float *values, const int32_t *index, int count,
                                    Neighbours *pairs)
{
#pragma GCC unroll 4
    for (int i = 0; i < count; i++) {
        memcpy(&pairs[i], values + index[i], sizeof *pairs);
        KEEP_SCALAR;
    }
}

ALWAYS_INLINE void spots_fetch(Spots *spots, const Lookup *table, int count)
{
    fetch_neighbours(table->values, spots->index, count, spots->low);
    fetch_neighbours(table->values + table->time.steps + 1, spots->index, count, spots->high);
}

ALWAYS_INLINE float spots_value(const Spots *spots, int i)
{
    return between_rows(spots->low[i], spots->high[i], spots->k_fraction[i],
                        spots->time_fraction[i]);
}

ALWAYS_INLINE float lookup_at(const Lookup *table, float k2, float time)
{
    return lookup_value(table, 0, k_place(&table->k, k2), time);
}

/* The time at which a rising row has a value is found by halving: start with `node` at the row,
 * call this with strides of steps/2, steps/4, ... 1, and finish with row_crossing. */
ALWAYS_INLINE int row_narrow(const Lookup *table, int node, int stride, float value)
{
    return node + (table->values[node + stride] <= value ? stride : 0);
}

/* Lies outside the axis if the row never has the value. */
ALWAYS_INLINE float row_crossing(const TimeAxis *axis, int cell, Neighbours pair, float value)
{
    const float rise = max_float(pair.late - pair.early, 1e-20f);
    return time_at(axis, (Place){cell, (value - pair.early) / rise});
}

SAT_CHECKED bool sat_lookup_init(Lookup *table, SatRange limits, double span, int steps, int layers,
                                 Pool *pool, SatError *error);
double sat_lookup_k(const Lookup *table, int node);

/* A function at the table's times, on the nodes of a solver's mesh. */
typedef struct {
    const Mesh *mesh;
    Axis times;
    double *values; /* [time][node] */
} MeshRows;

static inline double *mesh_row(const MeshRows *rows, int time)
{
    return rows->values + (size_t)time * (size_t)rows->mesh->count;
}

/* Interpolates the rows onto a layer. An amplitude is treated as N is, and kept from going
 * below zero. */
void sat_lookup_fill(const Lookup *table, int layer, const MeshRows *rows, bool is_amplitude);

#endif
