#include "export/exporter.h"

#include <inttypes.h>
#include <math.h>

char *sat_put_momentum(char *at, const Particle *particle)
{
    const SatMomentum p = particle->p;
    at = put_real(put_real(at, p.x), p.y);
    at = put_real(put_real(at, (p.plus - p.minus) * M_SQRT1_2), (p.plus + p.minus) * M_SQRT1_2);
    return put_real(at, particle->mass);
}

void sat_describe_run(const Run *run, Buffer *lines)
{
    sat_buffer_printf(lines, "run: seed %" PRIu64 ", events %" PRIu64 " to %" PRIu64 "\n",
                      run->seed, run->first_number, run->first_number + run->total - 1);
    sat_buffer_add_lines(lines, HISTORY_TAG, sat_buffer_text(&run->history));
}
