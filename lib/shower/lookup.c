#include "shower/lookup.h"

/* top/P^2. The last cell is then 3e-5 of P^2 wide. */
static const double EDGE_ROOM = 1.001;
/* Smaller amplitudes count as zero, which keeps denormal numbers out of the event loop. */
static const double SMALLEST_AMPLITUDE = 1e-25;
/* A stage of no length still needs an axis. */
static const double SHORTEST_SPAN = 1e-12;

static KAxis k_axis(SatRange limits)
{
    KAxis axis = {.highest = (float)square(limits.high),
                  .top = (float)(EDGE_ROOM * square(limits.high))};
    const float lowest = (float)square(limits.low);
    axis.first_bits = bits_of(lowest / (axis.top - lowest)) >> FRACTION_BITS << FRACTION_BITS;
    axis.last_bits = bits_of(axis.highest / (axis.top - axis.highest));
    axis.count = ((axis.last_bits - axis.first_bits) >> FRACTION_BITS) + 2;
    return axis;
}

bool sat_lookup_init(Lookup *table, SatRange limits, double span, int steps, int layers, Pool *pool,
                     SatError *error)
{
    span = fmax(span, SHORTEST_SPAN);
    table->k = k_axis(limits);
    table->time = (TimeAxis){(float)span, (float)(steps * steps / span), steps};
    table->values = POOL_NEW(pool, float, lookup_row(table, layers, 0));
    return sat_pool_ok(pool, error);
}

double sat_lookup_k(const Lookup *table, int node)
{
    const double odds = float_of(table->k.first_bits + node * (1 << FRACTION_BITS));
    return sqrt(fmin(table->k.top * odds / (1 + odds), table->k.highest));
}

void sat_lookup_fill(const Lookup *table, int layer, const MeshRows *rows, bool is_amplitude)
{
    for (int node = 0; node < table->k.count; node++) {
        const double k = sat_lookup_k(table, node);
        const Stencil stencil = sat_mesh_stencil(rows->mesh, k);
        float *row = table->values + lookup_row(table, layer, node);
        for (int t = 0; t <= table->time.steps; t++) {
            const double value =
                is_amplitude ? sat_mesh_interpolate(rows->mesh, mesh_row(rows, t) + stencil.first,
                                                    &stencil, k)
                             : sat_stencil_apply(&stencil, mesh_row(rows, t));
            row[t] = is_amplitude && value < SMALLEST_AMPLITUDE ? 0 : (float)value;
        }
    }
}
