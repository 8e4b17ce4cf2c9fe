/* The nodes in k. They are even in u = ln k - crowding * ln(P - k + margin), so that they also
 * resolve the upper edge, where N falls as a power of P - k. */
#ifndef SAT_NUMERICS_MESH_H
#define SAT_NUMERICS_MESH_H

#include "base/number.h"
#include "base/pool.h"
#include "numerics/axis.h"
#include "numerics/vectormath.h"

enum { MAX_MESH_NODES = 2048 };

typedef struct {
    SatRange limits;
    double crowding, margin;
    int count;
    double origin, density; /* u of node 0, and nodes for each unit of u */
    double *k;
} Mesh;

/* With about `per_decade` nodes a decade, away from the edge. */
SAT_CHECKED bool sat_mesh_init(Mesh *mesh, SatRange limits, double per_decade, Pool *pool,
                               SatError *error);
/* From limits, crowding, margin and count, which are already set. */
SAT_CHECKED bool sat_mesh_place_nodes(Mesh *mesh, Pool *pool, SatError *error);
double sat_mesh_per_decade(const Mesh *mesh);

/* u, less a constant. */
ALWAYS_INLINE double mesh_coordinate(const Mesh *mesh, double k)
{
    const double top = mesh->limits.high + mesh->margin;
    return vector_log(k) - mesh->crowding * vector_log((top - k) * (1 / top));
}

/* In units of nodes, and back. */
ALWAYS_INLINE double mesh_position(const Mesh *mesh, double k)
{
    return (mesh_coordinate(mesh, k) - mesh->origin) * mesh->density;
}

double sat_mesh_k_at(const Mesh *mesh, double position);

/* What is interpolated is N times this, which is nearly level. */
static inline double mesh_flattening(double k)
{
    return 1 + k * k;
}

/* Plain weights, for a function that is smooth in u. */
Stencil sat_mesh_stencil(const Mesh *mesh, double k);
double sat_stencil_apply(const Stencil *stencil, const double *values);

/* N at k, from the stencil of k and the values at that stencil's nodes. */
double sat_mesh_interpolate(const Mesh *mesh, const double *n, const Stencil *stencil, double k);
double sat_mesh_value(const Mesh *mesh, const double *n, double k);

/* The integral of N d^2k over the part of `range` that is on the mesh. */
double sat_mesh_integral(const Mesh *mesh, const double *n, SatRange range);

/* sat_mesh_stencil, from a position. */
ALWAYS_INLINE Stencil mesh_stencil_at(const Mesh *mesh, double position)
{
    const int first = min_int(max_int((int)position - 2, 0), mesh->count - STENCIL_SIZE);
    const double x = position - first;
    const double low = x * (x - 1), middle = (x - 2) * (x - 3), high = (x - 4) * (x - 5);
    return (Stencil){first,
                     STENCIL_SIZE,
                     {(x - 1) * middle * high * (-1.0 / 120), x * middle * high * (1.0 / 24),
                      low * (x - 3) * high * (-1.0 / 12), low * (x - 2) * high * (1.0 / 12),
                      low * middle * (x - 5) * (-1.0 / 24), low * middle * (x - 4) * (1.0 / 120)}};
}

#endif
