#include "pipeline/checks.h"

#include "diffraction/polarisation.h"
#include "grid/gluon.h"
#include "process/structure.h"
#include "shower/options.h"
#include "solve/cutoffs.h"

#include <zlib.h>

/* Larger shares of the cross section earn a warning. */
static const double TOLERATED_ABOVE_X0 = 0.5, TOLERATED_HELD = 0.01;

static bool check_header(Header *header, SatError *error)
{
    ProcessOptions hard;
    return sat_process_read(header, &hard, error) &&
           (!(header->content & HOLDS_CASCADES) ||
            sat_shower_settle(header->grid, &header->shower, error));
}

static bool row_is_sound(const Header *header, const ProcessOptions *hard, const Block *block,
                         int event)
{
    const int place = process_index(hard, block, event);
    if (place >= (int)hard->process_count || !hard->mixed[place]->row_is_sound(block, event))
        return false;
    const bool flagged = block->flags[event] & FLAG_NO_CASCADE;
    return header->content != HOLDS_WHOLE_EVENTS ||
           (has_cascade(hard->mixed[place]) ? !flagged
                                            : flagged && chain_length(block, event) == 0);
}

static bool check_block(const Header *header, const Block *block, SatError *error)
{
    ProcessOptions hard;
    if (!sat_process_read(header, &hard, error))
        return false;
    for (int event = 0; hard.process && event < block->count; event++)
        if (!row_is_sound(header, &hard, block, event))
            return FAIL_DAMAGED(error, "is damaged: a hard event is not physical");
    return true;
}

const StreamChecks sat_event_checks = {check_header, check_block};

bool sat_cascades_reach(const ProcessOptions *hard, const SatGrid *grid, CascadeReach *reach,
                        SatError *error)
{
    *reach = (CascadeReach){0, 0};
    for (uint64_t i = 0; i < hard->process_count; i++) {
        const Process *process = hard->mixed[i];
        CascadeReach own = {0, 0};
        if (has_cascade(process) && !process->reach(process, hard, grid, &own, error))
            return false;
        *reach = (CascadeReach){fmax(reach->eta, own.eta), fmax(reach->scale, own.scale)};
    }
    return true;
}

/* Results are left out, since machines may differ in their last digit. */
uint64_t sat_hard_seed(const Header *header)
{
    uint64_t key = 0;
    for (const char *line = header->hard.settings; *line; line = sat_next_line(line)) {
        const size_t length = strcspn(line, "\n");
        if (!memmem(line, length, ".cross-section", strlen(".cross-section")) &&
            !memmem(line, length, ".share-", strlen(".share-")))
            key += crc32_z(0, (const Bytef *)line, length);
    }
    return mixed_seed(header->range.seed, key);
}

void sat_known_fault_warnings(const Header *header, const ProcessOptions *hard, Buffer *lines)
{
    if ((header->content & HOLDS_HARD_EVENTS) && !is_revised(&header->hard))
        sat_buffer_puts(
            lines, "these hard events are from before satshower 1.3.0, so their remnant "
                   "gives no leading baryons, their jets are too narrow, and runs that differ "
                   "only in their cuts are not independent; make them again if that matters\n");
    if ((header->content & HOLDS_HARD_EVENTS) && grid_is_resummed(header->grid) &&
        hard->gluon_revision < GLUON_REVISION)
        sat_buffer_puts(lines, "satshower 1.0.0 made these hard events, and their cross section is "
                               "too large, by more the lower Q0 is; make them again\n");
    if (header->content == HOLDS_WHOLE_EVENTS && matches_by_virtuality(&header->shower))
        sat_buffer_puts(
            lines,
            "with --match virtuality soft gluons take much of the photon's energy, so the jets' "
            "rapidities depend on --cutoff; shower with --match angle\n");
}

/* For the k and the hardness that are typical of the events. */
static void add_cutoff_warnings(const Sampler *sampler, Buffer *lines)
{
    const GluonSurvey *survey = &sampler->survey;
    const SatRange qt = sampler->options.qt;
    CascadeReach reach;
    SatError checked_already;
    if (survey->all == 0 ||
        !sat_cascades_reach(&sampler->options, sampler->grid, &reach, &checked_already))
        return;
    const double k = exp(survey->log_k2 / (2 * survey->all));
    const double hardness = exp(survey->log_hardness2 / (2 * survey->all));
    const double summed_to = qt.low > sampler->grid->glr.cutoff ? 0 : fmin(qt.high, hardness);
    sat_cutoff_warnings(sampler->grid,
                        (GridUse){.eta = reach.eta, .k = {k, k}, .summed_to = summed_to}, lines);
}

void sat_sampler_warnings(const Sampler *sampler, Buffer *lines)
{
    const SatGrid *grid = sampler->grid;
    const ProcessOptions *options = &sampler->options;
    const double share_held = sampler->survey.held / options->total.value;
    const bool makes_f2 = options->process->inclusive && has_own_process(options);
    if (makes_f2)
        sat_nucleon_gluon_warnings(grid, MODEL_KT, options->mass_number, lines);
    else if (!options->process->inclusive)
        sat_gluon_warnings(grid, options->mass_number, lines);
    if (makes_f2 && !has_large_x(grid))
        sat_buffer_printf(lines,
                          "the grid has no gluon above x0 = %g, so those events are missing; make "
                          "it with --large-x or --tune\n",
                          grid->glr.x0);
    if (makes_f2)
        sat_valence_warning(&options->dis,
                            fmin(options->x.high,
                                 options->q2.high / (options->y.low *
                                                     sat_beam_invariant(options->collision.beams))),
                            lines);
    if (has_own_process(options))
        sat_polarisation_warnings(grid, lines);
    /* With valence quarks, the fit reaches those x. */
    if (!has_valence(&options->dis) && options->share_above_x0 > TOLERATED_ABOVE_X0)
        sat_buffer_printf(lines,
                          "%.0f %% of the cross section is from the gluon above x0 = %g, which is "
                          "only extrapolated; raise the beams' energy or --y, or lower --pt\n",
                          100 * options->share_above_x0, grid->glr.x0);
    if (share_held > TOLERATED_HELD)
        sat_buffer_printf(lines,
                          "%.0f %% of the events have their scale held at the grid's top, %g; "
                          "raise csrg-solve's --q-max\n",
                          100 * share_held, grid->csrg.q_max);
    for (int i = 0; i < sampler->family_count; i++)
        if (sampler->families[i].family->warn)
            sampler->families[i].family->warn(sampler->families[i].shared, lines);
    add_cutoff_warnings(sampler, lines);
}
