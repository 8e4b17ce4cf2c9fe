#include "process/sampler.h"

#include "base/number.h"
#include "process/settings.h"

#include <assert.h>

/* The draw that picks an event's process, which its trials never reach. */
static const uint32_t PROCESS_DRAW = UINT32_MAX;

/* Far below the error of the integration. */
static const double NEGLIGIBLE_SHARE = 1e-5;

/* Below this the flux needs the lepton's mass. */
static const double LOWEST_VIRTUALITY = 0.01;

static bool check_virtuality(const ProcessOptions *options, SatError *error)
{
    for (uint64_t i = 0; i < options->process_count; i++)
        if (!options->mixed[i]->has_real_photons && options->q2.low < LOWEST_VIRTUALITY)
            return FAIL(error, "--q2 must start from %g or more for the process '%s'",
                        LOWEST_VIRTUALITY, options->mixed[i]->name);
    return options->q2.high > 0 || FAIL(error, "--q2 must end above 0, as in 0:0.01");
}

static Preparation preparation_for(Sampler *sampler, const Family *family)
{
    Preparation run = {sampler->grid, &sampler->options,  sampler->proton_share,
                       NULL,          &sampler->thinning, &sampler->pool};
    for (int i = 0; i < sampler->family_count; i++)
        if (sampler->families[i].family == family)
            run.shared = sampler->families[i].shared;
    return run;
}

static bool prepare_family(Sampler *sampler, const Family *family, SatError *error)
{
    Preparation run = preparation_for(sampler, family);
    if (!family || run.shared)
        return true;
    assert(sampler->family_count < MAX_FAMILIES);
    void *shared = sat_pool_alloc(&sampler->pool, family->size, 1);
    sampler->families[sampler->family_count++] = (PreparedFamily){family, shared};
    run.shared = shared;
    return sat_pool_ok(&sampler->pool, error) && family->prepare(shared, &run, error) &&
           (!family->take || !has_own_process(run.options) ||
            sat_thinning_add(&sampler->thinning, family, &run, error));
}

/* The cuts may leave nothing of one process and something of another. */
static bool drop_empty_channels(Sampler *sampler, SatError *error)
{
    ProcessOptions *options = &sampler->options;
    const int count = (int)options->process_count;
    const double total = sat_total_cross_section(options->cross_sections, count).value;
    int kept = 0;
    for (int i = 0; i < count; i++) {
        if (!sampler->channels[i].usable &&
            options->cross_sections[i].value < NEGLIGIBLE_SHARE * total)
            continue;
        if (!sampler->channels[i].usable)
            return FAIL(error, "next to no phase space is left with these cuts; widen them");
        sampler->channels[kept] = sampler->channels[i];
        options->mixed[kept] = options->mixed[i];
        options->cross_sections[kept++] = options->cross_sections[i];
    }
    options->process_count = (uint64_t)kept;
    return true;
}

bool sat_sampler_init(Sampler *sampler, const SatGrid *grid, const ProcessOptions *options,
                      SatError *error)
{
    *sampler = (Sampler){.grid = grid, .options = *options};
    ProcessOptions *results = &sampler->options;
    if (!sat_process_check(options, error) || !check_virtuality(options, error) ||
        !sat_proton_share(options->collision.nucleon, &grid->glr, options->mass_number,
                          &sampler->proton_share, error))
        return false;
    if (sampler->proton_share == 1)
        results->collision.nucleon = NUCLEON_PROTON; /* a mix of nothing else */
    for (uint64_t i = 0; i < options->process_count; i++)
        if (!prepare_family(sampler, options->mixed[i]->family, error))
            return false;
    for (uint64_t i = 0; i < options->process_count; i++) {
        const Preparation run = preparation_for(sampler, options->mixed[i]->family);
        sampler->channels[i].process = options->mixed[i];
        if (!sat_channel_init(&sampler->channels[i], &run, &results->cross_sections[i],
                              &sampler->survey, error))
            return false;
    }
    if (!drop_empty_channels(sampler, error))
        return false;
    results->total = sat_total_cross_section(results->cross_sections, (int)results->process_count);
    results->share_above_x0 = round(1e4 * sampler->survey.above_x0 / results->total.value) / 1e4;
    results->gluon_revision = GLUON_REVISION;
    return true;
}

/* Clears the rows, of which a process may fill only a part, and tags each with its process. */
static void pick_processes(const ProcessOptions *options, uint64_t seed, Block *block)
{
    const HardColumns columns = sat_hard_columns(options);
    memset(block->hard_reals, 0, (size_t)columns.reals * sizeof *block->hard_reals);
    memset(block->hard_tags, 0, (size_t)columns.tags * sizeof *block->hard_tags);
    for (int event = 0; event < block->count; event++) {
        const RandomWords words =
            random_words(seed, block->first + (uint64_t)event, PURPOSE_HARD_EVENT, PROCESS_DRAW);
        double left = uniform(words.v[0]) * options->total.value;
        uint8_t place = 0;
        while (place + 1u < options->process_count && left > options->cross_sections[place].value)
            left -= options->cross_sections[place++].value;
        block->hard_tags[columns.tags - 1][event] = place;
        block->kx[event] = block->ky[event] = 0;
    }
}

/* A process may choose otherwise, where protons and neutrons differ for it. */
static void pick_nucleons(double proton_share, uint64_t seed, Block *block)
{
    for (int event = 0; event < block->count; event++) {
        const RandomWords words =
            random_words(seed, block->first + (uint64_t)event, PURPOSE_HARD_EVENT, PROCESS_DRAW);
        block->neutron[event] = uniform(words.v[1]) > proton_share;
        block->overlap[event] = 0;
        block->impact_parameter[event] = 0;
    }
}

/* Each round gives one trial to each event that is still pending. */
static void fill_rows(const Channel *channel, uint64_t seed, Trials *trials, int *pending,
                      int count, Block *block, SamplerCounts *counts)
{
    const uint32_t step = draws_in_trial(channel->process);
    for (uint32_t draw = 0; count > 0; draw += step) {
        int left = 0;
        counts->trials += (uint64_t)count;
        for (int first = 0; first < count; first += MAX_POINTS) {
            const int batch = trials->at.fitted.count = min_int(count - first, MAX_POINTS);
            for (int i = 0; i < batch; i++)
                trials->index[i] = block->first + (uint64_t)pending[first + i];
            sat_trials_draw(channel, (Draws){seed, 0, PURPOSE_HARD_EVENT, draw}, trials);
            sat_trials_make(channel, trials);
            for (int i = 0; i < batch; i++) {
                if (!(trials->ratio[i] > trials->threshold[i] * channel->largest_ratio &&
                      trial_is_allowed(channel, trials, i))) {
                    pending[left++] = pending[first + i];
                    continue;
                }
                Draws draws = {seed, trials->index[i], PURPOSE_HARD_EVENT, draw + step};
                counts->overestimates_exceeded += trials->ratio[i] > channel->largest_ratio;
                channel->process->store(channel->space, trial_point(channel, trials, i), &draws,
                                        block, pending[first + i]);
            }
        }
        count = left;
    }
}

bool sat_sampler_block(const Sampler *sampler, uint64_t seed, Block *block, SamplerCounts *counts,
                       SatError *error)
{
    const ProcessOptions *options = &sampler->options;
    if (options->process_count > 1)
        pick_processes(options, seed, block);
    pick_nucleons(sampler->proton_share, seed, block);
    Pool pool = {0};
    for (int place = 0; place < (int)options->process_count; place++) {
        int pending[BLOCK_CAPACITY], count = 0;
        for (int event = 0; event < block->count; event++)
            if (process_index(options, block, event) == place)
                pending[count++] = event;
        Trials *trials = sat_trials_new(options->mixed[place], &pool);
        if (trials)
            fill_rows(&sampler->channels[place], seed, trials, pending, count, block, counts);
    }
    const bool ok = sat_pool_ok(&pool, error) && sat_block_resize(block, 0, error);
    sat_pool_free(&pool);
    return ok;
}
