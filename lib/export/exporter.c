#include "export/exporter.h"

#include <math.h>

void sat_put_momentum(Buffer *text, const Particle *particle)
{
    const SatMomentum p = particle->p;
    sat_buffer_printf(text, " %.16e %.16e %.16e %.16e %.17g", p.x, p.y,
                      (p.plus - p.minus) * M_SQRT1_2, (p.plus + p.minus) * M_SQRT1_2,
                      particle->mass);
}
