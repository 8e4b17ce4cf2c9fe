#include "numerics/axis.h"

#include "base/number.h"
#include "base/simd.h"

int sat_axis_find(const Axis *axis, double x)
{
    int low = 0;
    /* Written so that it has no branch to mispredict. */
    for (int left = axis->count; left > 1; left -= left / 2)
        low += axis->nodes[low + left / 2] <= x ? left / 2 : 0;
    return low;
}

ALWAYS_INLINE Stencil lagrange(const double *nodes, int first, int count, double x)
{
    Stencil stencil = {.first = first, .count = count};
    nodes += first;
    for (int i = 0; i < count; i++) {
        double numerator = 1, denominator = 1;
        for (int j = 0; j < count; j++)
            if (j != i) {
                numerator *= x - nodes[j];
                denominator *= nodes[i] - nodes[j];
            }
        stencil.weight[i] = numerator / denominator;
    }
    return stencil;
}

/* With the usual count as a constant, the loops unroll. */
Stencil sat_lagrange(const double *nodes, int first, int count, double x)
{
    return count == STENCIL_SIZE ? lagrange(nodes, first, STENCIL_SIZE, x)
                                 : lagrange(nodes, first, count, x);
}

Stencil sat_axis_stencil(const Axis *axis, int order, double x)
{
    const int count = min_int(order, axis->count);
    const int first = clamp_int(sat_axis_find(axis, x) + 1 - count / 2, 0, axis->count - count);
    return sat_lagrange(axis->nodes, first, count, x);
}
