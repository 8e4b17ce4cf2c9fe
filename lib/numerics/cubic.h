/* Cubic interpolation on even nodes. */
#ifndef SAT_NUMERICS_CUBIC_H
#define SAT_NUMERICS_CUBIC_H

#include "base/number.h"
#include "base/simd.h"

enum { CUBIC = 4 };

typedef struct {
    int first;
    float weight[CUBIC];
} CubicStencil;

/* Lagrange's weights, at a position that is counted in nodes and held within them. */
ALWAYS_INLINE CubicStencil cubic_at(double position, int nodes)
{
    position = clamp(position, 0, nodes - 1);
    const int first = clamp_int((int)position - 1, 0, nodes - CUBIC);
    const float x = (float)(position - first), low = x * (x - 1), high = (x - 2) * (x - 3);
    return (CubicStencil){first,
                          {(x - 1) * high * (-1.0f / 6), x * high * 0.5f, low * (x - 3) * -0.5f,
                           low * (x - 2) * (1.0f / 6)}};
}

#endif
