#include "pipeline/hard_shower.h"

#include "grid/gluon.h"

/* An event that no cascade fits is then kept without emissions, so the cross section stays true. */
enum { MAX_ATTEMPTS = 1000 };

static bool check_options(const SatShowerOptions *options, SatError *error)
{
    if (options->direction == SAT_FORWARD)
        return FAIL(error, "hard events fix the end of each cascade; use shower-back");
    if (!isnan(options->eta) || !isnan(options->q) || has_kt_window(options))
        return FAIL(error,
                    "each hard event has its own x, k and scale; leave out --eta, --q and --kt");
    return sat_check_has_events(options, error);
}

bool sat_hard_shower_init(HardShower *shower, Header *header, const ProcessOptions *hard,
                          SatError *error)
{
    SatShowerOptions *options = &header->shower;
    *shower = (HardShower){.header = header,
                           .hard = hard,
                           .nucleon_plus = sat_nucleon_plus(hard->collision.beams.nucleon)};
    CascadeReach reach;
    if (!check_options(options, error) || !sat_cascades_reach(hard, header->grid, &reach, error))
        return false;
    options->eta = reach.eta;
    options->q = has_csrg_stage(options) ? sat_gluon_scale(header->grid, reach.scale) : 0;
    if (!sat_hard_end_tables_init(&shower->tables, header->grid, options, error))
        return false;
    shower->tables.options.seed = mixed_seed(options->seed, sat_hard_seed(header));
    return true;
}

static void start_trials(const HardShower *shower, HardWorkspace *workspace, const Block *block,
                         uint32_t attempt)
{
    for (int i = 0; i < workspace->trial.count; i++) {
        const int event = workspace->pending[i];
        const HardEnd end = {block->hard_reals[COLUMN_GLUON_X][event], block->kx[event],
                             block->ky[event], block->hard_reals[COLUMN_SCALE][event]};
        workspace->shower.walkers[i] =
            sat_hard_end_walker(&shower->tables, end, block->first + (uint64_t)event, attempt);
        workspace->shower.walkers[i].overlap = attempt > 0 ? block->overlap[event] : 0;
        workspace->trial.hard_reals[COLUMN_GLUON_X][i] = end.x;
        workspace->trial.hard_reals[COLUMN_SCALE][i] = end.scale;
    }
}

static const Process *process_of(const HardShower *shower, const Block *block, int event)
{
    return shower->hard->mixed[process_index(shower->hard, block, event)];
}

static bool fits(const HardShower *shower, CascadeRef trial, const Block *block, int event,
                 SatLink *links)
{
    if (!is_event(trial))
        return false;
    const int count = sat_cascade_links(shower->header, shower->nucleon_plus, trial, links);
    return links[0].x < 1 &&
           process_of(shower, block, event)
               ->cascade_fits(&shower->hard->collision, block, event, links, count);
}

static void keep(HardWorkspace *workspace, CascadeRef at, Block *block, int event)
{
    const Block *trial = at.block;
    block->csrg_count[event] = trial->csrg_count[at.event];
    block->glr_count[event] = trial->glr_count[at.event];
    block->flags[event] = 0;
    workspace->kept_start[event] = BUFFER_COUNT(&workspace->kept, Emission);
    for (int e = at.start; e < at.start + chain_length(trial, at.event); e++) {
        const Emission emission = {.lx = trial->lx[e], .ly = trial->ly[e], .time = trial->time[e]};
        sat_buffer_add(&workspace->kept, &emission, sizeof emission);
    }
}

/* Leaves pending the events whose cascades do not fit. The report counts the endings of the others.
 */
static bool try_pending(const HardShower *shower, HardWorkspace *workspace, Block *block,
                        uint32_t attempt, SatError *error)
{
    Block *trial = &workspace->trial;
    start_trials(shower, workspace, block, attempt);
    if (!sat_shower_backward(&shower->tables, &workspace->shower, attempt, trial, error))
        return false;
    int left = 0;
    FOR_CASCADES (at, trial) {
        /* An event keeps its first overlap, so that drawing again favours none. */
        block->overlap[workspace->pending[at.event]] = trial->overlap[at.event];
        block->impact_parameter[workspace->pending[at.event]] = trial->impact_parameter[at.event];
        if (fits(shower, at, block, workspace->pending[at.event], workspace->links)) {
            keep(workspace, at, block, workspace->pending[at.event]);
            workspace->shower.tally.csrg_endings[workspace->shower.endings[at.event]]++;
        } else {
            workspace->pending[left++] = workspace->pending[at.event];
        }
    }
    trial->count = left;
    workspace->shower.tally.redrawn += (uint64_t)left;
    return sat_buffer_ok(&workspace->kept, error);
}

/* Each gluon joins either string with equal chance. */
static void gather(const HardShower *shower, const HardWorkspace *workspace, Block *block)
{
    FOR_CASCADES (at, block) {
        for (int step = 0; step < chain_length(block, at.event); step++) {
            const Emission *emission = &BUFFER_ITEMS(
                &workspace->kept, const Emission)[workspace->kept_start[at.event] + step];
            const RandomWords words =
                random_words(shower->tables.options.seed, block->first + (uint64_t)at.event,
                             PURPOSE_COLOUR, (uint32_t)step);
            block->lx[at.start + step] = emission->lx;
            block->ly[at.start + step] = emission->ly;
            block->time[at.start + step] = emission->time;
            block->string[at.start + step] = words.v[0] & 1;
        }
    }
}

bool sat_hard_shower_block(const HardShower *shower, HardWorkspace *workspace, Block *block,
                           SatError *error)
{
    sat_buffer_clear(&workspace->kept);
    workspace->trial.count = 0;
    for (int event = 0; event < block->count; event++) {
        const bool showers = has_cascade(process_of(shower, block, event));
        if (showers)
            workspace->pending[workspace->trial.count++] = event;
        block->flags[event] = showers ? FLAG_UNSHOWERED : FLAG_NO_CASCADE;
    }
    for (uint32_t attempt = 0; attempt < MAX_ATTEMPTS && workspace->trial.count > 0; attempt++)
        if (!try_pending(shower, workspace, block, attempt, error))
            return false;
    workspace->shower.tally.unshowered += (uint64_t)workspace->trial.count;
    if (!sat_block_resize(block, workspace->kept.size / sizeof(Emission), error))
        return false;
    gather(shower, workspace, block);
    return sat_tally_block(&workspace->shower.tally, block, error);
}

void sat_hard_workspace_free(HardWorkspace *workspace)
{
    sat_workspace_free(&workspace->shower);
    sat_block_free(&workspace->trial);
    sat_buffer_free(&workspace->kept);
}
