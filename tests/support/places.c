/* places LOW HIGH: for the cascades on standard input whose hard k is within that window, rows of
 * the overlap, the ring, and the sums of the weights and of their squares. */
#include "pipeline/events.h"
#include "rings.h"

#include <stdio.h>
#include <stdlib.h>

static double sums[COUNTED_OVERLAPS][RINGS], squares[COUNTED_OVERLAPS][RINGS];

static void tally(const Block *block, SatRange window)
{
    for (int i = 0; i < block->count; i++) {
        const double k = hypot(block->kx[i], block->ky[i]), weight = block->weight[i];
        const int layer = cascade_layer(block, i), ring = ring_of(block->impact_parameter[i]);
        if (k < window.low || k > window.high || layer >= COUNTED_OVERLAPS ||
            block->flags[i] & FLAG_IN_GAP)
            continue;
        sums[layer][ring] += weight;
        squares[layer][ring] += weight * weight;
    }
}

int main(int argc, char **argv)
{
    static EventReader events;
    if (argc != 3)
        return 2;
    SatError error;
    const char *const input = "-";
    const EventFiles files = {.paths = &input, .path_count = 1};
    Next next = sat_events_open(&events, files, &error) ? NEXT_READY : NEXT_FAILED;
    while (next == NEXT_READY && (next = sat_events_next(&events, &error)) == NEXT_READY)
        tally(events.block, (SatRange){strtod(argv[1], NULL), strtod(argv[2], NULL)});
    for (int layer = 0; layer < COUNTED_OVERLAPS; layer++)
        for (int ring = 0; ring < RINGS; ring++)
            printf("%d %d %.9g %.9g\n", layer + 1, ring, sums[layer][ring], squares[layer][ring]);
    if (next == NEXT_FAILED)
        fprintf(stderr, "places: %s\n", error.message);
    sat_events_close(&events);
    return next == NEXT_FAILED ? 2 : 0;
}
