/* hard-events FILE: one row for each event of dijet-gen, which no program prints. */
#include "pipeline/events.h"
#include "process/pair_event.h"

#include <stdio.h>

int main(int argc, char **argv)
{
    static EventReader events;
    SatError error;
    const EventFiles files = {.paths = (const char *const *)argv + 1, .path_count = argc - 1};
    Next next = sat_events_open(&events, files, &error) ? NEXT_READY : NEXT_FAILED;
    puts("# q2 y z px py qx qy x scale flavour longitudinal");
    while (next == NEXT_READY && (next = sat_events_next(&events, &error)) == NEXT_READY)
        for (int i = 0; i < events.block->count; i++) {
            const PairRow hard = sat_pair_row(events.block, i);
            printf("%.17g %.17g %.17g %.17g %.17g %.17g %.17g %.17g %.17g %d %d\n", hard.lepton.q2,
                   hard.lepton.y, hard.z, hard.px, hard.py, events.block->kx[i],
                   events.block->ky[i], hard.x, hard.scale, hard.flavour, hard.longitudinal);
        }
    if (next == NEXT_FAILED)
        fprintf(stderr, "hard-events: %s\n", error.message);
    sat_events_close(&events);
    return next == NEXT_FAILED ? 2 : 0;
}
