#include "export/events.h"

#include "export/cascade_text.h"
#include "export/hepmc3.h"
#include "export/lhe.h"
#include "shower/options.h"

#include <math.h>

enum { FLUSH_SIZE = 1 << 16 };

const char *const sat_export_format_names[] = {"text", "hepmc3", "lhe", NULL};

typedef struct {
    const Exporter *exporter;
    ExportState state;
    Output *output;
    Buffer text, history;
    SatLink links[MAX_LINKS];
    WholeEvent whole;
} Export;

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
        return FAIL(error,
                    "--format lhe needs whole events; put dijet-gen before shower-back, or use "
                    "--format hepmc3");
    return sat_check_has_momenta(&header->shower, error);
}

static bool export_block(Export *export, const EventReader *events, SatError *error)
{
    ExportState *state = &export->state;
    const double nucleon_plus = sat_nucleon_plus(state->beam_energy);
    FOR_CASCADES (at, events->block) {
        if (!is_event(at))
            continue;
        state->number = events->number_offset + at.block->first + (uint64_t)at.event;
        state->overlap = at.block->overlap[at.event];
        state->impact_parameter = at.block->impact_parameter[at.event];
        state->weight = at.block->weight[at.event];
        state->link_count = sat_cascade_links(state->header, nucleon_plus, at, export->links);
        if (!isfinite(state->weight + export->links[state->link_count - 1].k.minus +
                      export->links[0].x))
            return FAIL(error, "a cascade has no finite momenta; make the stream again");
        if (state->whole && !sat_whole_event(&state->hard->collision, at, export->links,
                                             state->link_count, &export->whole, error))
            return false;
        export->exporter->event(state, &export->text);
        state->written++;
        if (export->text.size > FLUSH_SIZE &&
            !sat_output_drain(export->output, &export->text, error))
            return false;
    }
    return true;
}

/* The footer comes only after the input has proved whole. */
static bool export_all(Export *export, EventReader *events, SatError *error)
{
    export->exporter->begin(&export->state, &export->text);
    Next next;
    while ((next = sat_events_next(events, error)) == NEXT_READY)
        if (!export_block(export, events, error))
            return false;
    Buffer bias = {0};
    sat_bias_warnings(events->provenance.bias, events->provenance.events, &bias);
    const int runs = BUFFER_COUNT(&events->runs, Run);
    const ExportEnding ending = {sat_buffer_text(&bias), BUFFER_ITEMS(&events->runs, const Run),
                                 runs > 1 ? runs : 0};
    export->exporter->end(&ending, &export->text);
    sat_buffer_free(&bias);
    return next == NEXT_NONE && sat_output_drain(export->output, &export->text, error);
}

bool sat_export(EventReader *events, ExportFormat format, double beam_energy, const char *command,
                Output *output, SatError *error)
{
    static const Exporter *const EXPORTERS[] = {&sat_text_exporter, &sat_hepmc3_exporter,
                                                &sat_lhe_exporter};
    const Header *header = &events->header;
    if (!check_content(header, format, error) ||
        !sat_settle_beam_energy(events_collision(events), &beam_energy, error))
        return false;
    Pool pool = {0};
    Export *export = POOL_NEW(&pool, Export, 1);
    if (!sat_pool_ok(&pool, error))
        return false;
    sat_buffer_printf(&export->history, "%s%s", sat_buffer_text(&header->grid->history), command);
    export->exporter = EXPORTERS[format];
    export->output = output;
    export->state =
        (ExportState){.header = header,
                      .hard = events->hard.process ? &events->hard : NULL,
                      .history = sat_buffer_text(&export->history),
                      .settings = sat_buffer_text(&events->provenance.settings),
                      .beam_energy = beam_energy,
                      .links = export->links,
                      .whole = header->content == HOLDS_WHOLE_EVENTS ? &export->whole : NULL};
    const bool ok = export_all(export, events, error);
    sat_buffer_free(&export->text);
    sat_buffer_free(&export->history);
    sat_pool_free(&pool);
    return ok;
}
