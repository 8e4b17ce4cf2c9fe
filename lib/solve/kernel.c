#include "solve/kernel.h"

Band sat_add_ring(const Quadrature *quadrature, const RingGeometry *geometry, const Mesh *mesh,
                  double l, double weight, double *row)
{
    Ring ring;
    sat_ring_nodes(quadrature, geometry, l, mesh->limits, &ring);
    Band band = EMPTY_BAND;
    for (int i = 0; i < ring.count; i++) {
        const Stencil stencil = sat_mesh_stencil(mesh, ring.side[i]);
        const double share = weight * ring.weight[i] / mesh_flattening(ring.side[i]);
        const double *k = mesh->k + stencil.first;
        double *entries = row + stencil.first;
        for (int j = 0; j < STENCIL_SIZE; j++)
            entries[j] += share * stencil.weight[j] * mesh_flattening(k[j]);
        band = band_union(band, (Band){stencil.first, stencil.first + STENCIL_SIZE});
    }
    return band;
}
