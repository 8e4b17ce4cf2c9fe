/* A density on several unit cubes, multilinear between the nodes of a lattice.
 *
 * It is a sum of tents, one on each node, so it is drawn from exactly and without rejection. */
#ifndef SAT_NUMERICS_LATTICE_H
#define SAT_NUMERICS_LATTICE_H

#include "base/pool.h"

enum { DIMENSIONS = 5 };

typedef struct {
    int cube;
    double u[DIMENSIONS];
} CubePoint;

typedef struct {
    int cubes, nodes[DIMENSIONS]; /* set by the caller; two nodes at least */
    int count, stride[DIMENSIONS + 1];
    float *height;
    double *below; /* the integral of the tents before each node */
    int *guide;    /* the node at each of `count` even steps in that */
} Lattice;

SAT_CHECKED bool sat_lattice_init(Lattice *lattice, Pool *pool, SatError *error);
CubePoint sat_lattice_node(const Lattice *lattice, int node);

/* Raises each node to a share of its neighbours, and to a share of the mean. */
void sat_lattice_spread(const Lattice *lattice, float of_neighbours, float of_mean);
/* Multiplies the height at a point, by the nodes around it. */
void sat_lattice_raise(const Lattice *lattice, const CubePoint *at, double factor);
double sat_lattice_height(const Lattice *lattice, const CubePoint *at);

/* Needed after any change of the heights, before drawing. Returns the integral. */
double sat_lattice_total(const Lattice *lattice);
/* From 1 + DIMENSIONS uniform numbers. */
CubePoint sat_lattice_draw(const Lattice *lattice, const double *uniforms);

#endif
