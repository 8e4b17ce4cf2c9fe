#include "numerics/mesh.h"

#include "base/number.h"
#include "numerics/quadrature.h"

#include <math.h>

enum { INTEGRAL_ORDER = 4, MAX_NEWTON_STEPS = 100 };

/* Nodes a decade of P - k, for each node a decade of k. */
static const double CROWDING = 0.25;
/* The edge is resolved down to the cutoff, or to this fraction of P. */
static const double FINEST_MARGIN = 1e-5;
/* A fifth difference above this fraction of N means that the polynomial is struggling. */
static const double ROUGH = 2e-4;

/* Newton's method in s = ln(k/(top - k)), in which u is concave and nearly straight. */
double sat_mesh_k_at(const Mesh *mesh, double position)
{
    const double top = mesh->limits.high + mesh->margin, a = mesh->crowding;
    const double target = mesh->origin + position / mesh->density - log(top);
    double s = target;
    for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
        const double odds = exp(s);
        const double step = (target - s + (1 - a) * log1p(odds)) * (1 + odds) / (1 + a * odds);
        s += step;
        if (fabs(step) < 1e-9)
            break;
    }
    return clamp(top / (1 + exp(-s)), mesh->limits.low, mesh->limits.high);
}

static double span(const Mesh *mesh)
{
    return mesh_coordinate(mesh, mesh->limits.high) - mesh_coordinate(mesh, mesh->limits.low);
}

bool sat_mesh_place_nodes(Mesh *mesh, Pool *pool, SatError *error)
{
    mesh->origin = mesh_coordinate(mesh, mesh->limits.low);
    mesh->density = (mesh->count - 1) / span(mesh);
    mesh->k = POOL_NEW(pool, double, mesh->count);
    if (!sat_pool_ok(pool, error))
        return false;
    for (int i = 1; i < mesh->count - 1; i++)
        mesh->k[i] = sat_mesh_k_at(mesh, i);
    mesh->k[0] = mesh->limits.low;
    mesh->k[mesh->count - 1] = mesh->limits.high;
    return true;
}

bool sat_mesh_init(Mesh *mesh, SatRange limits, double per_decade, Pool *pool, SatError *error)
{
    *mesh = (Mesh){.limits = limits,
                   .crowding = CROWDING,
                   .margin = fmax(limits.low, FINEST_MARGIN * limits.high)};
    /* Round cutoffs give a whole number here, which rounding must not tip either way. */
    const double count = ceil(span(mesh) * per_decade / M_LN10 - 0.01) + 1;
    mesh->count = (int)clamp(count, 2 * STENCIL_SIZE, MAX_MESH_NODES);
    return sat_mesh_place_nodes(mesh, pool, error);
}

double sat_mesh_per_decade(const Mesh *mesh)
{
    return mesh->density * M_LN10;
}

Stencil sat_mesh_stencil(const Mesh *mesh, double k)
{
    return mesh_stencil_at(mesh, mesh_position(mesh, k));
}

double sat_stencil_apply(const Stencil *stencil, const double *values)
{
    double sum = 0;
    for (int i = 0; i < stencil->count; i++)
        sum += stencil->weight[i] * values[stencil->first + i];
    return sum;
}

static double fifth_difference(const double *v)
{
    return fabs(v[5] - v[0] - 5 * (v[4] - v[1]) + 10 * (v[3] - v[2]));
}

/* In a Gaussian tail ln N is the smooth function, and near a zero N is: the smoother one wins. */
double sat_mesh_interpolate(const Mesh *mesh, const double *n, const Stencil *stencil, double k)
{
    double flattened[STENCIL_SIZE], value = 0;
    bool positive = true;
    for (int i = 0; i < STENCIL_SIZE; i++) {
        flattened[i] = n[i] * mesh_flattening(mesh->k[stencil->first + i]);
        value += stencil->weight[i] * flattened[i];
        positive &= flattened[i] > 0;
    }
    const double roughness = fifth_difference(flattened);
    if (positive && roughness > ROUGH * value) {
        double logarithm = 0;
        for (int i = 0; i < STENCIL_SIZE; i++) {
            flattened[i] = log(flattened[i]);
            logarithm += stencil->weight[i] * flattened[i];
        }
        if (fifth_difference(flattened) < 1 &&
            fifth_difference(flattened) * exp(logarithm) < roughness)
            value = exp(logarithm);
    }
    return value / mesh_flattening(k);
}

double sat_mesh_value(const Mesh *mesh, const double *n, double k)
{
    const Stencil stencil = sat_mesh_stencil(mesh, k);
    return sat_mesh_interpolate(mesh, n + stencil.first, &stencil, k);
}

double sat_mesh_integral(const Mesh *mesh, const double *n, SatRange range)
{
    const GaussRule rule = sat_gauss_rule(INTEGRAL_ORDER);
    double sum = 0;
    for (int cell = 0; cell < mesh->count - 1; cell++) {
        const double low = fmax(mesh->k[cell], range.low);
        const double width = fmin(mesh->k[cell + 1], range.high) - low;
        for (int i = 0; width > 0 && i < rule.order; i++) {
            const double k = low + width * rule.node[i];
            sum += width * rule.weight[i] * 2 * M_PI * k * sat_mesh_value(mesh, n, k);
        }
    }
    return sum;
}
