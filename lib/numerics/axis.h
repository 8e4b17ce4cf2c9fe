/* Lagrange interpolation on rising, unevenly spaced nodes. */
#ifndef SAT_NUMERICS_AXIS_H
#define SAT_NUMERICS_AXIS_H

enum { STENCIL_SIZE = 6 };

/* A value is the sum of weight[i] times the value at node first + i. */
typedef struct {
    int first, count;
    double weight[STENCIL_SIZE];
} Stencil;

typedef struct {
    int count;
    double *nodes;
} Axis;

static inline double axis_top(const Axis *axis)
{
    return axis->nodes[axis->count - 1];
}

/* The last node that is not above x, or node 0. */
int sat_axis_find(const Axis *axis, double x);
Stencil sat_lagrange(const double *nodes, int first, int count, double x);
/* On the `order` nodes around x, or on all if there are fewer. */
Stencil sat_axis_stencil(const Axis *axis, int order, double x);

#endif
