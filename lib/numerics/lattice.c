#include "numerics/lattice.h"

#include "base/number.h"
#include "numerics/vectormath.h"

#include <string.h>

enum { CORNERS = 1 << DIMENSIONS };
/* So many steps from the guide are taken without a branch to mispredict. */
enum { USUAL_STEPS = 2 };

bool sat_lattice_init(Lattice *lattice, Pool *pool, SatError *error)
{
    lattice->stride[0] = 1;
    for (int d = 0; d < DIMENSIONS; d++)
        lattice->stride[d + 1] = lattice->stride[d] * lattice->nodes[d];
    lattice->count = lattice->cubes * lattice->stride[DIMENSIONS];
    lattice->height = POOL_NEW(pool, float, lattice->count);
    lattice->below = POOL_NEW(pool, double, lattice->count + 1);
    lattice->guide = POOL_NEW(pool, int, lattice->count + 1);
    return sat_pool_ok(pool, error);
}

/* Takes the place along one axis out of each node's number. Vectors cannot divide integers.
 *
 * This is a loop of its own for gcc 12. In one that walks both `cube` and `u`, it writes u's
 * address as an offset from 0, takes that for a null pointer, and drops the call as useless. */
ALWAYS_INLINE void take_places(int *node, int count, int nodes, int *place)
{
    for (int i = 0; i < count; i++) {
        const int rest = (int)((node[i] + 0.5) * (1.0 / nodes));
        place[i] = node[i] - rest * nodes;
        node[i] = rest;
    }
}

void sat_lattice_nodes(const Lattice *lattice, int first, CubePoints *at)
{
    const int count = at->count;
    for (int i = 0; i < count; i++)
        at->cube[i] = first + i;
    for (int d = 0; d < DIMENSIONS; d++) {
        int place[MAX_POINTS];
        take_places(at->cube, count, lattice->nodes[d], place);
        for (int i = 0; i < count; i++)
            at->u[d][i] = (double)place[i] / (lattice->nodes[d] - 1);
    }
}

static void spread_along(float *line, int count, int stride, float share)
{
    float before = 0;
    for (int i = 0; i < count; i++) {
        const float own = line[i * stride], after = i + 1 < count ? line[(i + 1) * stride] : 0;
        const float least = share * (before > after ? before : after);
        line[i * stride] = own > least ? own : least;
        before = own;
    }
}

void sat_lattice_spread(const Lattice *lattice, float of_neighbours, float of_mean)
{
    for (int d = 0; d < DIMENSIONS; d++)
        for (int outer = 0; outer < lattice->count; outer += lattice->stride[d + 1])
            for (int inner = 0; inner < lattice->stride[d]; inner++)
                spread_along(lattice->height + outer + inner, lattice->nodes[d], lattice->stride[d],
                             of_neighbours);
    double sum = 0;
    for (int node = 0; node < lattice->count; node++)
        sum += lattice->height[node];
    for (int node = 0; node < lattice->count; node++)
        lattice->height[node] += (float)(of_mean * sum / lattice->count);
}

/* The corners of the cell that holds the point, with their weights. */
static void find_corners(const Lattice *lattice, const CubePoint *at, int *corner, double *weight)
{
    corner[0] = at->cube * lattice->stride[DIMENSIONS];
    weight[0] = 1;
    for (int d = 0; d < DIMENSIONS; d++) {
        const double place = at->u[d] * (lattice->nodes[d] - 1);
        const int cell = min_int((int)place, lattice->nodes[d] - 2), known = 1 << d;
        for (int i = 0; i < known; i++) {
            corner[i] += cell * lattice->stride[d];
            corner[known + i] = corner[i] + lattice->stride[d];
            weight[known + i] = weight[i] * (place - cell);
            weight[i] -= weight[known + i];
        }
    }
}

void sat_lattice_raise(const Lattice *lattice, const CubePoint *at, double wanted)
{
    int corner[CORNERS];
    double weight[CORNERS], squares = 0;
    const double rise = wanted - sat_lattice_height(lattice, at);
    find_corners(lattice, at, corner, weight);
    for (int i = 0; i < CORNERS; i++)
        squares += square(weight[i]);
    for (int i = 0; i < CORNERS; i++)
        lattice->height[corner[i]] += (float)(rise * weight[i] / squares);
}

double sat_lattice_height(const Lattice *lattice, const CubePoint *at)
{
    int corner[CORNERS];
    double weight[CORNERS], sums[2] = {0, 0};
    find_corners(lattice, at, corner, weight);
    for (int i = 0; i < CORNERS; i++)
        sums[i % 2] += weight[i] * lattice->height[corner[i]];
    return sums[0] + sums[1];
}

typedef struct {
    float low, high; /* along the first axis */
} Edge;

ALWAYS_INLINE void find_heights_body(const Lattice *lattice, const CubePoints *at, double *heights)
{
    const int count = whole_vectors(at->count);
    int origin[MAX_POINTS], offset[CORNERS / 2] = {0};
    double part[DIMENSIONS][MAX_POINTS];
    Edge edges[CORNERS / 2][MAX_POINTS];
    for (int i = 0; i < count; i++)
        origin[i] = at->cube[i] * lattice->stride[DIMENSIONS];
    for (int d = 0; d < DIMENSIONS; d++)
        for (int i = 0; i < count; i++) {
            const double place = at->u[d][i] * (lattice->nodes[d] - 1);
            const int cell = min_int((int)place, lattice->nodes[d] - 2);
            origin[i] += cell * lattice->stride[d];
            part[d][i] = place - cell;
        }
    for (int d = 1, known = 1; d < DIMENSIONS; d++, known *= 2)
        for (int e = 0; e < known; e++)
            offset[known + e] = offset[e] + lattice->stride[d];
    for (int e = 0; e < CORNERS / 2; e++) {
        const float *height = lattice->height + offset[e];
#pragma GCC unroll 4
        for (int i = 0; i < count; i++) {
            memcpy(&edges[e][i], height + origin[i], sizeof(Edge));
            KEEP_SCALAR;
        }
    }
    double between[CORNERS / 2][MAX_POINTS];
    for (int e = 0; e < CORNERS / 2; e++)
        for (int i = 0; i < count; i++)
            between[e][i] =
                edges[e][i].low + part[0][i] * ((double)edges[e][i].high - edges[e][i].low);
    for (int d = DIMENSIONS - 1, left = CORNERS / 4; d > 0; d--, left /= 2)
        for (int e = 0; e < left; e++) {
            SIMD_LOOP
            for (int i = 0; i < count; i++)
                between[e][i] += part[d][i] * (between[left + e][i] - between[e][i]);
        }
    memcpy(heights, between[0], (size_t)count * sizeof(double));
}

DISPATCHED(find_heights, (const Lattice *lattice, const CubePoints *at, double *heights),
           (lattice, at, heights))

void sat_lattice_heights(const Lattice *lattice, const CubePoints *at, double *heights)
{
    find_heights(lattice, at, heights);
}

double sat_lattice_total(const Lattice *lattice)
{
    int place[DIMENSIONS] = {0};
    double cell = 1;
    for (int d = 0; d < DIMENSIONS; d++)
        cell /= lattice->nodes[d] - 1;
    for (int node = 0; node < lattice->count; node++) {
        double volume = cell;
        for (int d = 0; d < DIMENSIONS; d++)
            volume *= place[d] == 0 || place[d] == lattice->nodes[d] - 1 ? 0.5 : 1;
        lattice->below[node + 1] = lattice->below[node] + volume * lattice->height[node];
        for (int d = 0; d < DIMENSIONS && ++place[d] == lattice->nodes[d]; d++)
            place[d] = 0;
    }
    const double total = lattice->below[lattice->count];
    for (int step = 0, node = 0; step <= lattice->count; step++) {
        while (node + 1 < lattice->count &&
               lattice->below[node + 1] < total * step / lattice->count)
            node++;
        lattice->guide[step] = node;
    }
    return total;
}

/* A tent on a face is folded inwards. */
ALWAYS_INLINE void draw_in_tents_body(const Lattice *lattice, CubePoints *at)
{
    const int count = whole_vectors(at->count);
    for (int d = 0; d < DIMENSIONS; d++) {
        const int nodes = lattice->nodes[d];
        int place[MAX_POINTS];
        take_places(at->cube, count, nodes, place);
        for (int i = 0; i < count; i++) {
            const double centred = 2 * at->u[d][i] - 1,
                         shift = copysign(1 - sqrt(1 - fabs(centred)), centred);
            const double u = fabs(place[i] + shift) / (nodes - 1);
            at->u[d][i] = 1 - fabs(1 - u);
        }
    }
}

DISPATCHED(draw_in_tents, (const Lattice *lattice, CubePoints *at), (lattice, at))

/* For a while each point's cube holds its node. */
void sat_lattice_draw(const Lattice *lattice, const double *choices, CubePoints *at)
{
    const int count = at->count, last = lattice->count - 1;
    const double *above = lattice->below + 1;
    for (int i = 0; i < count; i++) {
        at->cube[i] = lattice->guide[(int)(choices[i] * lattice->count)];
        __builtin_prefetch(&above[at->cube[i]]);
    }
    for (int i = 0; i < count; i++) {
        const double target = choices[i] * above[last];
        int node = at->cube[i];
        for (int step = 0; step < USUAL_STEPS; step++)
            node += above[node] < target;
        while (above[node] < target)
            node++;
        at->cube[i] = node;
    }
    draw_in_tents(lattice, at);
}
