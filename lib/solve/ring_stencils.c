#include "solve/ring_stencils.h"

ALWAYS_INLINE void place_nodes_body(const Ring *ring, const Mesh *on, RingStencils *stencils)
{
    const Mesh mesh = *on;
    const int count = whole_vectors(ring->count);
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const Stencil stencil = mesh_stencil_at(&mesh, mesh_position(&mesh, ring->side[i]));
        const double weight = ring->weight[i] / mesh_flattening(ring->side[i]);
        stencils->first[i] = stencil.first;
        for (int j = 0; j < STENCIL_SIZE; j++)
            stencils->weight[j][i] = weight * stencil.weight[j];
    }
}

DISPATCHED(place_nodes, (const Ring *ring, const Mesh *on, RingStencils *stencils),
           (ring, on, stencils))

void sat_ring_stencils(const Quadrature *quadrature, const RingGeometry *geometry, const Mesh *mesh,
                       double l, RingStencils *stencils)
{
    Ring ring;
    sat_ring_nodes(quadrature, geometry, l, mesh->limits, &ring);
    place_nodes(&ring, mesh, stencils);
    stencils->count = ring.count;
    Band band = EMPTY_BAND;
    for (int i = 0; i < ring.count; i++)
        band = band_union(band, (Band){stencils->first[i], stencils->first[i] + STENCIL_SIZE});
    stencils->band = band;
}
