#include "export/events.h"

#include "base/parallel.h"
#include "export/cascade_text.h"
#include "export/hepmc3.h"
#include "export/lhe.h"
#include "shower/options.h"

#include <math.h>

const char *const sat_export_format_names[] = {"text", "hepmc3", "lhe", NULL};

typedef struct {
    const Exporter *exporter;
    ExportState common; /* what every event shares */
    EventReader *events;
    Output *output;
} Export;

/* One block, from its reading to its writing. */
typedef struct {
    Block *block;
    uint64_t number_offset, written;
    Buffer text;
    Printer printer;
    SatLink links[MAX_LINKS];
    WholeEvent whole;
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

static bool check_content(const Header *header, ExportFormat format, SatError *error)
{
    if (!(header->content & HOLDS_CASCADES))
        return FAIL(error, "these hard events have no cascades yet; pass them through shower-back");
    if (format == EXPORT_LHE && header->content != HOLDS_WHOLE_EVENTS)
        return FAIL(
            error,
            "--format lhe needs whole events; put dis-gen or dijet-gen before shower-back, or use "
            "--format hepmc3");
    return sat_check_has_momenta(&header->shower, error);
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
    slot->number_offset = events->number_offset;
    slot->written = export->common.written;
    FOR_CASCADES (at, slot->block)
        export->common.written += is_event(at);
    return NEXT_READY;
}

static bool print_block(const void *shared, void *any_slot, SatError *error)
{
    const Export *export = shared;
    Slot *slot = any_slot;
    ExportState state = export->common;
    state.written = slot->written;
    state.links = slot->links;
    state.printer = &slot->printer;
    state.whole = state.hard ? &slot->whole : NULL;
    const double nucleon_plus = sat_nucleon_plus(state.beam_energy);
    FOR_CASCADES (at, slot->block) {
        if (!is_event(at))
            continue;
        state.number = slot->number_offset + at.block->first + (uint64_t)at.event;
        state.overlap = at.block->overlap[at.event];
        state.impact_parameter = at.block->impact_parameter[at.event];
        state.weight = at.block->weight[at.event];
        state.link_count = sat_cascade_links(state.header, nucleon_plus, at, slot->links);
        if (!isfinite(slot->links[state.link_count - 1].k.minus + slot->links[0].x))
            return FAIL(error, "a cascade has no finite momenta; make the stream again");
        if (state.whole && !sat_whole_event(&state.hard->collision, at, slot->links,
                                            state.link_count, &slot->whole, error))
            return false;
        char *room = sat_buffer_reserve(&slot->text,
                                        ROOM_FOR_EVENT + ROOM_FOR_LINK * (size_t)state.link_count);
        if (!room)
            return FAIL_MEMORY(error);
        slot->text.size += (size_t)(export->exporter->event(&state, room) - room);
        state.written++;
    }
    return true;
}

static bool write_block(void *shared, void *any_slot, SatError *error)
{
    return sat_output_drain(((Export *)shared)->output, &((Slot *)any_slot)->text, error);
}

static bool export_blocks(Export *export, int threads, SatError *error)
{
    const int count = SLOTS_PER_THREAD * threads;
    Pool pool = {0};
    Slot *slots = POOL_NEW(&pool, Slot, count);
    for (int i = 0; slots && i < count; i++) /* the reader may keep any of these */
        slots[i].block = POOL_NEW(&export->events->pool, Block, 1);
    const OrderedJob job = {read_block, print_block, write_block, export, slots, sizeof(Slot)};
    const bool ok = sat_pool_ok(&pool, error) && sat_pool_ok(&export->events->pool, error) &&
                    sat_run_ordered(&job, threads, error);
    for (int i = 0; slots && i < count; i++) {
        if (slots[i].block)
            sat_block_free(slots[i].block);
        sat_buffer_free(&slots[i].text);
    }
    sat_pool_free(&pool);
    return ok;
}

/* The footer comes only after the input has proved whole. */
static bool export_all(Export *export, int threads, SatError *error)
{
    const EventReader *events = export->events;
    Buffer text = {0}, bias = {0};
    export->exporter->begin(&export->common, &text);
    bool ok =
        sat_output_drain(export->output, &text, error) && export_blocks(export, threads, error);
    if (ok) {
        const int runs = BUFFER_COUNT(&events->runs, Run);
        sat_bias_warnings(events->provenance.bias, events->provenance.events, &bias);
        export->exporter->end(&(ExportEnding){sat_buffer_text(&bias),
                                              BUFFER_ITEMS(&events->runs, const Run),
                                              runs > 1 ? runs : 0},
                              &text);
        ok = sat_output_drain(export->output, &text, error);
    }
    sat_buffer_free(&bias);
    sat_buffer_free(&text);
    return ok;
}

bool sat_export(EventReader *events, ExportOptions options, const char *command, Output *output,
                SatError *error)
{
    static const Exporter *const EXPORTERS[] = {&sat_text_exporter, &sat_hepmc3_exporter,
                                                &sat_lhe_exporter};
    const Header *header = &events->header;
    if (!check_content(header, options.format, error) ||
        !sat_settle_beam_energy(events_collision(events), &options.beam_energy, error) ||
        !sat_check_between("--threads", (double)options.threads, 1, MAX_THREADS, error))
        return false;
    Buffer history = {0};
    sat_buffer_printf(&history, "%s%s", sat_buffer_text(&header->grid->history), command);
    Export export = {EXPORTERS[options.format],
                     {.header = header,
                      .hard = events->hard.process ? &events->hard : NULL,
                      .history = sat_buffer_text(&history),
                      .settings = sat_buffer_text(&events->provenance.settings),
                      .beam_energy = options.beam_energy},
                     events,
                     output};
    const bool ok = export_all(&export, (int)options.threads, error);
    sat_buffer_free(&history);
    return ok;
}
