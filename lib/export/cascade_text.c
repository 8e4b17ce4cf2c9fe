#include "export/cascade_text.h"

#include <inttypes.h>

static void begin(const ExportState *state, Buffer *text)
{
    sat_put_origin(text, state->history, state->settings);
    sat_buffer_puts(text, "# event link weight stage x q kx ky kplus kminus lx ly lplus lminus\n");
}

static void put_light_cone(Buffer *text, SatMomentum p)
{
    sat_buffer_printf(text, " %.17g %.17g %.17g %.17g", p.x, p.y, p.plus, p.minus);
}

static void event(const ExportState *state, Buffer *text)
{
    for (int i = 0; i < state->link_count; i++) {
        const SatLink *link = &state->links[i];
        sat_buffer_printf(text, "%" PRIu64 " %d %.17g %s %.17g %.17g", state->number, i,
                          state->weight, sat_stage_names[link->stage], link->x, link->q);
        put_light_cone(text, link->k);
        put_light_cone(text, link->emitted);
        sat_buffer_puts(text, "\n");
    }
}

static void end(const ExportEnding *ending, Buffer *text)
{
    Buffer runs = {0};
    for (int i = 0; i < ending->run_count; i++)
        sat_describe_run(&ending->runs[i], &runs);
    sat_buffer_add_lines(text, "# ", sat_buffer_text(&runs));
    sat_buffer_free(&runs);
    sat_buffer_add_lines(text, "# warning: ", ending->warnings);
}

const Exporter sat_text_exporter = {begin, event, end};
