#include "numerics/lattice.h"

#include "base/number.h"

#include <math.h>

enum { CORNERS = 1 << DIMENSIONS };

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

/* Returns the cube. */
static int split_node(const Lattice *lattice, int node, int *place)
{
    for (int d = 0; d < DIMENSIONS; d++) {
        place[d] = node % lattice->nodes[d];
        node /= lattice->nodes[d];
    }
    return node;
}

CubePoint sat_lattice_node(const Lattice *lattice, int node)
{
    int place[DIMENSIONS];
    CubePoint at = {.cube = split_node(lattice, node, place)};
    for (int d = 0; d < DIMENSIONS; d++)
        at.u[d] = (double)place[d] / (lattice->nodes[d] - 1);
    return at;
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
#pragma GCC unroll 5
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

void sat_lattice_raise(const Lattice *lattice, const CubePoint *at, double factor)
{
    int corner[CORNERS];
    double weight[CORNERS], squares = 0;
    const double rise = (factor - 1) * sat_lattice_height(lattice, at);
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
CubePoint sat_lattice_draw(const Lattice *lattice, const double *uniforms)
{
    const double target = uniforms[0] * lattice->below[lattice->count];
    int node = lattice->guide[(int)(uniforms[0] * lattice->count)], place[DIMENSIONS];
    while (node + 1 < lattice->count && lattice->below[node + 1] < target)
        node++;
    CubePoint at = {.cube = split_node(lattice, node, place)};
    for (int d = 0; d < DIMENSIONS; d++) {
        const double centred = 2 * uniforms[1 + d] - 1;
        const double u = fabs(place[d] + copysign(1 - sqrt(1 - fabs(centred)), centred)) /
                         (lattice->nodes[d] - 1);
        at.u[d] = 1 - fabs(1 - u);
    }
    return at;
}
