#include "export/exporter.h"

#include <inttypes.h>
#include <math.h>

enum { COMPONENTS = 4, PARTICLES_IN_BATCH = DECIMAL_BATCH / COMPONENTS };

static void cartesian(SatMomentum p, double *components)
{
    components[0] = p.x;
    components[1] = p.y;
    components[2] = (p.plus - p.minus) * M_SQRT1_2;
    components[3] = (p.plus + p.minus) * M_SQRT1_2;
}

char *sat_put_momentum(char *at, const Particle *particle)
{
    double components[COMPONENTS];
    cartesian(particle->p, components);
    for (int c = 0; c < COMPONENTS; c++)
        at = put_real(at, components[c]);
    return put_real(at, particle->mass);
}

char *sat_put_beam(const ExportState *state, char *at, const Particle *beam)
{
    double components[COMPONENTS];
    cartesian(beam->p, components);
    for (int c = 0; c < COMPONENTS; c++)
        at = put_recurring(state, at, components[c], EXACT);
    return put_recurring(state, at, beam->mass, EXACT);
}

char *sat_put_outgoing(const ExportState *state, char *at, int i)
{
    const WholeEvent *whole = state->whole;
    DecimalBatch *batch = &state->printer->momenta;
    if (i % PARTICLES_IN_BATCH == 0) {
        const int count = min_int(whole->count - i, PARTICLES_IN_BATCH);
        for (int p = 0; p < count; p++)
            cartesian(whole->outgoing[i + p].p, &batch->value[COMPONENTS * p]);
        sat_prepare_decimals(batch, COMPONENTS * count);
    }
    for (int c = 0; c < COMPONENTS; c++)
        at = put_prepared(put_text(at, " "), batch, i % PARTICLES_IN_BATCH * COMPONENTS + c);
    return put_recurring(state, at, whole->outgoing[i].mass, EXACT);
}

void sat_describe_run(const Run *run, Buffer *lines)
{
    sat_buffer_printf(lines, "run: seed %" PRIu64 ", events %" PRIu64 " to %" PRIu64 "\n",
                      run->seed, run->first_number, run->first_number + run->total - 1);
    sat_buffer_add_lines(lines, HISTORY_TAG, sat_buffer_text(&run->history));
}
