#include "export/exporter.h"

#include <inttypes.h>
#include <math.h>

void sat_put_momentum(Buffer *text, const Particle *particle)
{
    const SatMomentum p = particle->p;
    sat_buffer_printf(text, " %.16e %.16e %.16e %.16e %.17g", p.x, p.y,
                      (p.plus - p.minus) * M_SQRT1_2, (p.plus + p.minus) * M_SQRT1_2,
                      particle->mass);
}

void sat_describe_run(const Run *run, Buffer *lines)
{
    sat_buffer_printf(lines, "run: seed %" PRIu64 ", events %" PRIu64 " to %" PRIu64 "\n",
                      run->seed, run->first_number, run->first_number + run->total - 1);
    sat_buffer_add_lines(lines, HISTORY_TAG, sat_buffer_text(&run->history));
}
