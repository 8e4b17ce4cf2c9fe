#include "hadrons/source.h"

bool sat_source_open(EventSource *source, const char *path, SatError *error)
{
    const char *name = sat_input_name(path);
    Input *input = sat_input_open(path, error);
    if (!input)
        return false;
    source->is_stream = sat_input_starts_with(input, RECORD_START[0]);
    if (!source->is_stream)
        return sat_lhe_open(&source->lhe, input, name, &source->run, error);
    if (!sat_events_open_input(&source->events, input, name, error))
        return false;
    if (!source->events.hard.process)
        return FAIL(
            error,
            "%s holds cascades without hard events; put dis-gen or dijet-gen before shower-back",
            name);
    source->builder.events = &source->events;
    source->builder.beam_energy = source->events.hard.collision.beams.nucleon;
    source->next = first_cascade(source->events.block);
    return sat_run_info_begin(&source->run, &source->events, error);
}

static void end_stream(EventSource *source)
{
    RunInfo *run = &source->run;
    sat_run_info_end(run, &source->events);
    sat_buffer_clear(&run->warnings);
    sat_buffer_puts(&run->warnings, sat_buffer_text(&source->events.warnings));
    if (source->events.provenance.pieces > 1)
        sat_provenance_list_missing(&source->events.provenance, &run->warnings);
}

static Next next_in_stream(EventSource *source, Event *event, SatError *error)
{
    CascadeRef at;
    do {
        if (source->next.event == source->next.block->count) {
            const Next next = sat_events_next(&source->events, error);
            if (next == NEXT_NONE)
                end_stream(source);
            if (next != NEXT_READY)
                return next;
            source->next = first_cascade(source->events.block);
            source->builder.number_offset = source->events.number_offset;
        }
        at = source->next;
        source->next = next_cascade(at);
    } while (!is_event(at));
    return sat_build_event(&source->builder, at, event, error) ? NEXT_READY : NEXT_FAILED;
}

Next sat_source_next(EventSource *source, SourcedEvent *next, SatError *error)
{
    const Next found = source->ended       ? NEXT_NONE
                       : source->is_stream ? next_in_stream(source, &next->event, error)
                                           : sat_lhe_next(&source->lhe, &next->text, error);
    source->ended = found != NEXT_READY;
    return found;
}

bool sat_source_complete(const EventSource *source, SourcedEvent *next, SatError *error)
{
    return source->is_stream || sat_lhe_parse_event(&next->text, &source->run, &next->event, error);
}

void sat_source_close(EventSource *source)
{
    sat_lhe_close(&source->lhe);
    sat_events_close(&source->events);
    sat_run_info_free(&source->run);
}
