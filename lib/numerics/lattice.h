/* A density on several unit cubes, multilinear between the nodes of a lattice.
 *
 * It is a sum of tents, one on each node, so it is drawn from exactly and without rejection. */
#ifndef SAT_NUMERICS_LATTICE_H
#define SAT_NUMERICS_LATTICE_H

#include "base/pool.h"

/* Points go in batches, so that their arithmetic fills vectors and their look-ups overlap. */
enum { DIMENSIONS = 5, MAX_POINTS = 64 };

typedef struct {
    int cube;
    double u[DIMENSIONS];
} CubePoint;

/* Loops run on to a whole vector, so the points beyond `count` must be valid too, as zeroed ones
 * are. */
typedef struct {
    int count;
    int cube[MAX_POINTS];
    double u[DIMENSIONS][MAX_POINTS];
} CubePoints;

static inline CubePoint cube_point(const CubePoints *points, int i)
{
    CubePoint at = {.cube = points->cube[i]};
    for (int d = 0; d < DIMENSIONS; d++)
        at.u[d] = points->u[d][i];
    return at;
}

typedef struct {
    int cubes, nodes[DIMENSIONS]; /* set by the caller; two nodes at least */
    int count, stride[DIMENSIONS + 1];
    float *height;
    double *below; /* the integral of the tents before each node */
    int *guide;    /* the node at each of `count` even steps in that */
} Lattice;

SAT_CHECKED bool sat_lattice_init(Lattice *lattice, Pool *pool, SatError *error);
/* The at->count nodes from `first` on. */
void sat_lattice_nodes(const Lattice *lattice, int first, CubePoints *at);

/* Raises each node to a share of its neighbours, and to a share of the mean. */
void sat_lattice_spread(const Lattice *lattice, float of_neighbours, float of_mean);
/* Brings the height at a point up to `wanted`, by the nodes around it. */
void sat_lattice_raise(const Lattice *lattice, const CubePoint *at, double wanted);
double sat_lattice_height(const Lattice *lattice, const CubePoint *at);
void sat_lattice_heights(const Lattice *lattice, const CubePoints *at, double *heights);

/* Needed after any change of the heights, before drawing. Returns the integral. */
double sat_lattice_total(const Lattice *lattice);
/* Turns points that are uniform in a cube into draws, with one more uniform number for each. */
void sat_lattice_draw(const Lattice *lattice, const double *choices, CubePoints *at);

#endif
