#include "pipeline/events.h"

#include <inttypes.h>
#include <string.h>

/* Each seed has its own stretch of event numbers. */
static bool note_run(EventReader *events, const EventRange *range, const char *history,
                     SatError *error)
{
    const SeedRun *runs = BUFFER_ITEMS(&events->runs, const SeedRun);
    bool seed_is_new = true;
    for (int i = 0; i < BUFFER_COUNT(&events->runs, SeedRun); i++) {
        if (runs[i].seed != range->seed)
            continue;
        seed_is_new = false;
        events->number_offset = runs[i].first_number;
        if (strcmp(sat_buffer_text(&runs[i].history), history) == 0)
            return true;
    }
    if (seed_is_new) {
        events->number_offset = events->numbers_taken;
        events->numbers_taken += range->total;
    }
    SeedRun *run = sat_buffer_extend(&events->runs, sizeof *run);
    if (!run)
        return FAIL_MEMORY(error);
    *run = (SeedRun){range->seed, events->number_offset, range->total, {0}};
    sat_buffer_puts(&run->history, history);
    return sat_buffer_ok(&run->history, error);
}

static bool admit_part(EventReader *events, SatError *error)
{
    StreamReader *reader = &events->reader;
    const Header *header = &reader->header;
    if (header->content == HOLDS_GRID)
        return FAIL(error,
                    "%s holds a grid, not cascades; pass it through shower-back or shower-fwd",
                    reader->name);
    if (!sat_provenance_admit(&events->provenance, sat_buffer_text(&reader->settings),
                              sat_buffer_text(&header->grid->history), error) ||
        !sat_provenance_check(&events->provenance, range_span(&header->range), error))
        return FAIL_IN(error, "%s", reader->name);
    if (!note_run(events, &header->range, sat_buffer_text(&header->grid->history), error))
        return false;
    if (!events->header.grid) {
        if (!sat_process_read(header, &events->hard, error))
            return false;
        sat_known_fault_warnings(header, &events->hard, &events->warnings);
        events->header = *header;
        reader->grid_taken = true;
    }
    events->inside_part = true;
    return true;
}

/* Counts what was read of the current part, whole or not. */
static bool end_part(EventReader *events, SatError *error)
{
    const StreamReader *reader = &events->reader;
    const bool counts = events->inside_part && reader->totals.events > 0;
    events->inside_part = false;
    if (!counts)
        return true;
    EventSpan span = range_span(&reader->header.range);
    span.end = span.first + reader->totals.events;
    events->provenance.bias = bias_sum(events->provenance.bias, reader->bias);
    return sat_provenance_add(&events->provenance, span, error);
}

/* Gives up the rest of the file, if that is allowed. */
static bool salvage(EventReader *events, SatError *error)
{
    StreamReader *reader = &events->reader;
    if (!events->files.salvage || error->code != SAT_ERROR_DAMAGED)
        return false;
    if (!events->first_damage.code)
        events->first_damage = reader->damage;
    sat_buffer_printf(&events->warnings, "salvage: %s; ", reader->damage.message);
    if (events->inside_part) {
        const EventSpan span = range_span(&reader->header.range);
        sat_buffer_printf(&events->warnings, "kept %" PRIu64 " of its %" PRIu64 " cascades, and ",
                          reader->totals.events, span.end - span.first);
    }
    sat_buffer_puts(&events->warnings, "left out all that follows in that file\n");
    const bool ok = end_part(events, error);
    sat_reader_close(reader);
    return ok;
}

static Next next_part(EventReader *events, SatError *error)
{
    const EventFiles *files = &events->files;
    for (;;) {
        if (!events->reader.input) {
            if (events->next_file >= (files->path_count > 0 ? files->path_count : 1))
                return NEXT_NONE;
            const char *path = files->path_count > 0 ? files->paths[events->next_file] : NULL;
            events->next_file++;
            if (!sat_reader_open(&events->reader, path, &sat_event_checks, error))
                return NEXT_FAILED;
        }
        const Next next = sat_reader_next_part(&events->reader, error);
        if (next == NEXT_READY)
            return admit_part(events, error) ? NEXT_READY : NEXT_FAILED;
        if (next == NEXT_NONE)
            sat_reader_close(&events->reader);
        else if (!salvage(events, error))
            return NEXT_FAILED;
    }
}

static bool fail_with_nothing_left(const EventReader *events, SatError *error)
{
    const char *first = events->first_damage.message;
    return FAIL_DAMAGED(error, "salvage: %.*s; no whole block is left, so run it again",
                        (int)strcspn(first, ";"), first);
}

static bool read_first_header(EventReader *events, SatError *error)
{
    events->block = POOL_NEW(&events->pool, Block, 1);
    if (!sat_pool_ok(&events->pool, error))
        return false;
    const Next next = next_part(events, error);
    return next == NEXT_NONE ? fail_with_nothing_left(events, error) : next == NEXT_READY;
}

bool sat_events_open(EventReader *events, EventFiles files, SatError *error)
{
    *events = (EventReader){.files = files};
    return read_first_header(events, error);
}

bool sat_events_open_input(EventReader *events, Input *input, const char *name, SatError *error)
{
    *events = (EventReader){.next_file = 1};
    sat_reader_start(&events->reader, input, name, &sat_event_checks);
    return read_first_header(events, error);
}

Next sat_events_next(EventReader *events, SatError *error)
{
    for (;;) {
        Next next = events->inside_part ? NEXT_READY : next_part(events, error);
        if (next == NEXT_NONE && events->provenance.events == 0) {
            fail_with_nothing_left(events, error);
            return NEXT_FAILED;
        }
        if (next == NEXT_NONE)
            sat_bias_warnings(events->provenance.bias, events->provenance.events,
                              &events->warnings);
        if (next != NEXT_READY)
            return next;
        next = sat_reader_next_block(&events->reader, events->block, error);
        if (next == NEXT_READY)
            return next;
        if (!(next == NEXT_NONE ? end_part(events, error) : salvage(events, error)))
            return NEXT_FAILED;
    }
}

void sat_events_close(EventReader *events)
{
    if (events->block)
        sat_block_free(events->block);
    sat_reader_close(&events->reader);
    sat_grid_free(events->header.grid);
    sat_provenance_free(&events->provenance);
    sat_buffer_free(&events->warnings);
    for (int i = 0; i < BUFFER_COUNT(&events->runs, SeedRun); i++)
        sat_buffer_free(&BUFFER_ITEMS(&events->runs, SeedRun)[i].history);
    sat_buffer_free(&events->runs);
    sat_pool_free(&events->pool);
}
