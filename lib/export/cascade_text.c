#include "export/cascade_text.h"

static void begin(const ExportState *state, Buffer *text)
{
    sat_put_origin(text, state->history, state->settings);
    sat_buffer_puts(text, "# event link weight stage x q kx ky kplus kminus lx ly lplus lminus\n");
}

static char *put_light_cone(char *at, SatMomentum p)
{
    return put_real(put_real(put_real(put_real(at, p.x), p.y), p.plus), p.minus);
}

static char *event(const ExportState *state, char *at)
{
    for (int i = 0; i < state->link_count; i++) {
        const SatLink *link = &state->links[i];
        at = put_real(put_integer(put_whole_number(at, (int64_t)state->number), i), state->weight);
        at = put_text(put_text(at, " "), sat_stage_names[link->stage]);
        at = put_real(put_real(at, link->x), link->q);
        at = put_text(put_light_cone(put_light_cone(at, link->k), link->emitted), "\n");
    }
    return at;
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
