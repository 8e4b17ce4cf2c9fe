#include "export/events.h"

#include "base/parallel.h"
#include "export/event_writer.h"
#include "pipeline/records.h"

const char *const sat_export_format_names[] = {"text", "hepmc3", "lhe", NULL};

typedef struct {
    const EventWriter *writer;
    RunInfo run;
    NucleusView nucleus;
    uint64_t claimed; /* events */
    EventReader *events;
    Output *output;
} Export;

/* One block, from its reading to its writing. */
typedef struct {
    Block *block;
    uint64_t events_before;
    Buffer text;
    Printer printer;
    EventBuilder builder;
    Event event;
} Slot;

bool sat_export_format_of(const char *path, ExportFormat *format)
{
    static const struct {
        const char *ending;
        ExportFormat format;
    } ENDINGS[] = {{".lhe", EXPORT_LHE}, {".hepmc", EXPORT_HEPMC3}, {".hepmc3", EXPORT_HEPMC3}};
    for (int i = 0; path && i < COUNT_OF(ENDINGS); i++)
        if (sat_name_has_ending(path, ENDINGS[i].ending)) {
            *format = ENDINGS[i].format;
            return true;
        }
    return false;
}

static void begin_table(const RunInfo *run, Buffer *text)
{
    sat_put_origin(text, sat_buffer_text(&run->history), sat_buffer_text(&run->settings));
    sat_buffer_puts(text, "# event link weight stage x q kx ky kplus kminus lx ly lplus lminus\n");
}

static void end_table(const RunInfo *run, Buffer *text)
{
    sat_buffer_add_lines(text, "# ", sat_buffer_text(&run->joined_runs));
    sat_buffer_add_lines(text, "# warning: ", sat_buffer_text(&run->warnings));
}

/* Its rows are links and not particles, so they come from print_links. */
static const EventWriter TABLE_WRITER = {begin_table, NULL, end_table};

static char *put_light_cone(char *at, SatMomentum p)
{
    return put_real(put_real(put_real(put_real(at, p.x), p.y), p.plus), p.minus);
}

static bool print_links(const EventBuilder *builder, const Event *event, Buffer *text,
                        SatError *error)
{
    enum { ROOM_FOR_ROW = 512 };
    char *room = sat_buffer_reserve(text, ROOM_FOR_ROW * (size_t)builder->link_count), *at = room;
    if (!room)
        return FAIL_MEMORY(error);
    for (int i = 0; i < builder->link_count; i++) {
        const SatLink *link = &builder->links[i];
        at = put_real(put_integer(put_whole_number(at, (int64_t)event->number), i), event->weight);
        at = put_text(put_text(at, " "), sat_stage_names[link->stage]);
        at = put_real(put_real(at, link->x), link->q);
        at = put_text(put_light_cone(put_light_cone(at, link->k), link->emitted), "\n");
    }
    text->size += (size_t)(at - room);
    return true;
}

/* The slot and the reader swap their blocks. */
static Next read_block(void *shared, void *any_slot, SatError *error)
{
    Export *export = shared;
    EventReader *events = export->events;
    Slot *slot = any_slot;
    const Next next = sat_events_next(events, error);
    if (next != NEXT_READY)
        return next;
    Block *spare = slot->block;
    slot->block = events->block;
    events->block = spare;
    slot->builder.number_offset = events->number_offset;
    slot->events_before = export->claimed;
    FOR_CASCADES (at, slot->block)
        export->claimed += is_event(at);
    return NEXT_READY;
}

static bool print_block(const void *shared, void *any_slot, SatError *error)
{
    const Export *export = shared;
    Slot *slot = any_slot;
    uint64_t written = slot->events_before;
    bool ok = true;
    FOR_CASCADES (at, slot->block) {
        if (!ok || !is_event(at))
            continue;
        written++;
        if (export->writer == &TABLE_WRITER)
            ok = sat_begin_event(&slot->builder, at, &slot->event, error) &&
                 print_links(&slot->builder, &slot->event, &slot->text, error);
        else
            ok = sat_build_event(&slot->builder, at, &slot->event, error) &&
                 sat_show_nucleus(&export->nucleus, &slot->event, error) &&
                 sat_write_event(export->writer, &export->run, &slot->event,
                                 (EventCounts){written, written}, &slot->printer, &slot->text,
                                 error);
    }
    return ok;
}

static bool write_block(void *shared, void *any_slot, SatError *error)
{
    return sat_output_drain(((Export *)shared)->output, &((Slot *)any_slot)->text, error);
}

static bool export_blocks(Export *export, ExportOptions options, SatError *error)
{
    const int threads = (int)options.threads;
    const int count = SLOTS_PER_THREAD * threads;
    Pool pool = {0};
    Slot *slots = POOL_NEW(&pool, Slot, count);
    for (int i = 0; slots && i < count; i++) {
        slots[i].block = POOL_NEW(&export->events->pool, Block, 1); /* the reader may keep it */
        slots[i].builder.events = export->events;
        slots[i].builder.beam_energy = options.beam_energy;
    }
    const OrderedJob job = {read_block, print_block, write_block, export, slots, sizeof(Slot)};
    const bool ok = sat_pool_ok(&pool, error) && sat_pool_ok(&export->events->pool, error) &&
                    sat_run_ordered(&job, threads, error);
    for (int i = 0; slots && i < count; i++) {
        if (slots[i].block)
            sat_block_free(slots[i].block);
        sat_buffer_free(&slots[i].text);
        sat_printer_free(&slots[i].printer);
        sat_event_free(&slots[i].event);
    }
    sat_pool_free(&pool);
    return ok;
}

/* The footer comes only after the input has proved whole. */
static bool export_all(Export *export, ExportOptions options, SatError *error)
{
    Buffer text = {0};
    export->writer->begin(&export->run, &text);
    bool ok =
        sat_output_drain(export->output, &text, error) && export_blocks(export, options, error);
    if (ok) {
        sat_run_info_end(&export->run, export->events);
        export->writer->end(&export->run, &text);
        ok = sat_output_drain(export->output, &text, error);
    }
    sat_buffer_free(&text);
    return ok;
}

/* A sample of such processes alone may pass for finished. */
static void warn_if_unfinished(EventReader *events, ExportFormat format)
{
    const Process *first = events->hard.mixed[0];
    const char *lack = first && first->unfinished ? first->unfinished(&events->hard) : NULL;
    if (format == EXPORT_HEPMC3 && lack)
        sat_buffer_printf(&events->warnings, "%s\n", lack);
    if (format == EXPORT_TEXT && first && first->unfinished)
        sat_buffer_puts(&events->warnings, "these events have no cascades, and so no rows of text; "
                                           "give --format hepmc3\n");
}

bool sat_export(EventReader *events, ExportOptions options, const char *command, Output *output,
                SatError *error)
{
    static const EventWriter *const WRITERS[] = {&TABLE_WRITER, &sat_hepmc3_writer,
                                                 &sat_lhe_writer};
    if (options.format == EXPORT_LHE && !events->hard.process)
        return FAIL(
            error,
            "--format lhe needs whole events; put dis-gen or dijet-gen before shower-back, or use "
            "--format hepmc3");
    if (options.format == EXPORT_LHE && events->hard.collision.nucleon == NUCLEON_MIX)
        return FAIL(error,
                    "a Les Houches file has one kind of beam, and these events strike protons "
                    "and neutrons; use --format hepmc3, give them to event-hadronize as they "
                    "are, or make them apart with --nucleon p and n");
    if (options.nucleus != NUCLEUS_HIDDEN &&
        (options.format != EXPORT_HEPMC3 || !events->hard.process))
        return FAIL(error, "--nucleus is for whole events with --format hepmc3; leave it out");
    Export export = {.writer = WRITERS[options.format], .events = events, .output = output};
    bool ok = sat_run_info_begin(&export.run, events, error) &&
              sat_nucleus_view_init(&export.nucleus, options.nucleus,
                                    sat_buffer_text(&export.run.settings), error) &&
              sat_settle_beam_energy(events_collision(events), &options.beam_energy, error) &&
              sat_check_between("--threads", (double)options.threads, 1, MAX_THREADS, error);
    sat_buffer_puts(&export.run.history, command);
    warn_if_unfinished(events, options.format);
    ok = ok && export_all(&export, options, error);
    sat_run_info_free(&export.run);
    return ok;
}
