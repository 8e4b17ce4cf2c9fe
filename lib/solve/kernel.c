#include "solve/kernel.h"

Band sat_add_ring(const Quadrature *quadrature, const RingGeometry *geometry, const Mesh *mesh,
                  double l, double weight, double *row)
{
    Ring ring;
    sat_ring_nodes(quadrature, geometry, l, mesh->limits, &ring);
    /* In a loop of their own the logarithms and divisions overlap. */
    double position[MAX_RING_NODES];
    for (int i = 0; i < ring.count; i++) {
        position[i] = sat_mesh_position(mesh, ring.side[i]);
        ring.weight[i] = weight * ring.weight[i] / mesh_flattening(ring.side[i]);
    }
    Band band = EMPTY_BAND;
    for (int i = 0; i < ring.count; i++) {
        const Stencil stencil = mesh_stencil_at(mesh, position[i]);
        const double *k = mesh->k + stencil.first;
        double *entries = row + stencil.first;
        for (int j = 0; j < STENCIL_SIZE; j++)
            entries[j] += ring.weight[i] * stencil.weight[j] * mesh_flattening(k[j]);
        band = band_union(band, (Band){stencil.first, stencil.first + STENCIL_SIZE});
    }
    return band;
}
