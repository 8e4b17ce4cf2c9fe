/* The real-emission term as matrices on the mesh: both equations integrate N(|k + l|) d^2l/l^2. */
#ifndef SAT_SOLVE_KERNEL_H
#define SAT_SOLVE_KERNEL_H

#include "numerics/mesh.h"
#include "numerics/quadrature.h"

/* The entries first to end - 1 of a row; the others are zero. */
typedef struct {
    int first, end;
} Band;

static const Band EMPTY_BAND = {MAX_MESH_NODES, 0};

static inline Band band_union(Band a, Band b)
{
    return (Band){a.first < b.first ? a.first : b.first, a.end > b.end ? a.end : b.end};
}

/* Adds to `row` the weights that give `weight` times the mean of N(|k + l|) around the ring |l|,
 * and returns the entries touched. */
Band sat_add_ring(const Quadrature *quadrature, const RingGeometry *geometry, const Mesh *mesh,
                  double l, double weight, double *row);

#endif
