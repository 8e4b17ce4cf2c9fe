#include "pipeline/records.h"

#include "shower/options.h"

#include <inttypes.h>

static bool needs_cascades(const ProcessOptions *hard)
{
    bool any = false;
    for (uint64_t i = 0; i < hard->process_count; i++)
        any |= has_cascade(hard->mixed[i]);
    return any;
}

bool sat_begin_event(EventBuilder *builder, CascadeRef at, Event *event, SatError *error)
{
    const Block *block = at.block;
    SatLink *links = builder->links;
    sat_event_clear(event);
    event->number = builder->number_offset + block->first + (uint64_t)at.event;
    event->weight = block->weight[at.event];
    event->overlap = block->overlap[at.event];
    event->impact_parameter = block->impact_parameter[at.event];
    builder->link_count = 0;
    if (builder->events->hard.process &&
        ((block->flags[at.event] & FLAG_NO_CASCADE) || !needs_cascades(&builder->events->hard)))
        return true;
    if (builder->skips_cascades) {
        links[builder->link_count++] =
            (SatLink){.k = {.x = block->kx[at.event], .y = block->ky[at.event]}};
        return true;
    }
    builder->link_count = sat_cascade_links(&builder->events->header,
                                            sat_nucleon_plus(builder->beam_energy), at, links);
    return isfinite(links[builder->link_count - 1].k.minus + links[0].x) ||
           FAIL(error, "a cascade has no finite momenta; make the stream again");
}

bool sat_build_event(EventBuilder *builder, CascadeRef at, Event *event, SatError *error)
{
    const ProcessOptions *hard = &builder->events->hard;
    if (!sat_begin_event(builder, at, event, error) ||
        !sat_event_reserve(event, MAX_HARD_PARTICLES + 2 * builder->link_count, error))
        return false;
    if (!hard->process) {
        sat_add_bare_cascade(event, builder->beam_energy, builder->links, builder->link_count);
        return true;
    }
    event->process = process_index(hard, at.block, at.event);
    HardEvent source = {hard, hard->collision, is_revised(&builder->events->header.hard),
                        at,   builder->links,  builder->link_count};
    if (source.revised)
        source.collision.nucleon = at.block->neutron[at.event] ? NUCLEON_NEUTRON : NUCLEON_PROTON;
    return hard->mixed[event->process]->build(&source, event) ||
           FAIL(error, "an event does not fit the energy of its beams; make the stream again");
}

bool sat_run_info_begin(RunInfo *run, const EventReader *events, SatError *error)
{
    const ProcessOptions *hard = &events->hard;
    *run = (RunInfo){.lepton = lepton_code(&hard->collision),
                     .nucleon = nucleon_code(&hard->collision),
                     .lepton_energy = hard->collision.beams.lepton,
                     .nucleon_energy = hard->collision.beams.nucleon,
                     .process_count = (int)hard->process_count,
                     .total = hard->total};
    memcpy(run->cross_sections, hard->cross_sections, sizeof run->cross_sections);
    sat_buffer_puts(&run->history, sat_buffer_text(&events->header.grid->history));
    sat_buffer_puts(&run->settings, sat_buffer_text(&events->provenance.settings));
    if (hard->process)
        sat_buffer_puts(&run->settings, sat_cross_section_scope(hard->process));
    if (!(events->header.content & HOLDS_CASCADES))
        return !needs_cascades(hard) ||
               FAIL(error, "these hard events have no cascades yet; pass them through shower-back");
    return sat_check_has_momenta(&events->header.shower, error);
}

void sat_run_info_end(RunInfo *run, const EventReader *events)
{
    const SeedRun *runs = BUFFER_ITEMS(&events->runs, const SeedRun);
    const int count = BUFFER_COUNT(&events->runs, SeedRun);
    sat_bias_warnings(events->provenance.bias, events->provenance.events, &run->warnings);
    for (int i = 0; count > 1 && i < count; i++) {
        sat_buffer_printf(
            &run->joined_runs, RUN_TAG "seed %" PRIu64 ", events %" PRIu64 " to %" PRIu64 "\n",
            runs[i].seed, runs[i].first_number, runs[i].first_number + runs[i].total - 1);
        sat_buffer_add_lines(&run->joined_runs, HISTORY_TAG, sat_buffer_text(&runs[i].history));
    }
}
