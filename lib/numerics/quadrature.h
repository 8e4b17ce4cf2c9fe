/* Integrals over the plane of a vector l, beside a fixed vector k: rings of |l|, and on each ring
 * the third side |k + l| of the triangle. The integrand may peak where that side is small. */
#ifndef SAT_NUMERICS_QUADRATURE_H
#define SAT_NUMERICS_QUADRATURE_H

#include "base/error.h"

enum { MAX_GAUSS_ORDER = 12, MAX_KINKS = 6, MAX_RING_NODES = 1032 };

/* Gauss-Legendre on [0, 1]. */
typedef struct {
    int order;
    double node[MAX_GAUSS_ORDER], weight[MAX_GAUSS_ORDER];
} GaussRule;

GaussRule sat_gauss_rule(int order);

typedef struct {
    GaussRule gauss[MAX_GAUSS_ORDER + 1]; /* by order */
    double even_cosine[MAX_GAUSS_ORDER + 1][MAX_GAUSS_ORDER];
    double fineness; /* 1 gives about 1e-6; panels shrink in proportion */
} Quadrature;

void sat_quadrature_init(Quadrature *quadrature, double fineness);

typedef struct {
    double k;
    double smallest; /* structure in the third side below this need not be resolved */
    int kink_count;
    double kinks[MAX_KINKS]; /* radii at which a ring touches a limit of the third side */
} RingGeometry;

/* For a third side that must lie in `limits`. */
RingGeometry sat_ring_geometry(double k, SatRange limits);

/* Calls `visit` for each node of the integral over ln(radius). */
typedef void RingVisitor(void *context, double radius, double weight);
void sat_for_rings(const Quadrature *quadrature, const RingGeometry *geometry, SatRange radii,
                   RingVisitor *visit, void *context);

/* Nodes of no weight follow the last, up to a whole vector. */
typedef struct {
    int count;
    double side[MAX_RING_NODES];
    double weight[MAX_RING_NODES]; /* they sum to the fraction of the ring inside the limits */
} Ring;

void sat_ring_nodes(const Quadrature *quadrature, const RingGeometry *geometry, double radius,
                    SatRange limits, Ring *ring);

#endif
