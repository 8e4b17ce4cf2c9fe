/* The real-emission term as matrices on the mesh: both equations integrate N(|k + l|) d^2l/l^2. */
#ifndef SAT_SOLVE_RING_STENCILS_H
#define SAT_SOLVE_RING_STENCILS_H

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

/* The mean of N(|k + l|) around a ring |l| is the sum over its nodes i, and over j, of weight[j][i]
 * times the flattened N at the mesh's node first[i] + j. */
typedef struct {
    int count;
    Band band;
    int first[MAX_RING_NODES];
    double weight[STENCIL_SIZE][MAX_RING_NODES];
} RingStencils;

void sat_ring_stencils(const Quadrature *quadrature, const RingGeometry *geometry, const Mesh *mesh,
                       double l, RingStencils *stencils);

#endif
