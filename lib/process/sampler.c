#include "process/sampler.h"

#include "grid/gluon.h"
#include "process/cuts.h"
#include "shower/options.h"

enum { MENDING_POINTS = 1 << 15, INTEGRATION_POINTS = 1 << 17, PEAKS = 16, CLIMBING_STEPS = 120 };
enum { DRAWS_IN_TRIAL = 2 };
/* The fixed seeds of the steps before the events. */
enum { SEED_EVERYWHERE, SEED_MENDING, SEED_INTEGRAL, SEED_CLIMBING };

/* A node on a face is evaluated this far inside, where the Jacobian is not quite zero. */
static const double INSIDE = 0.01;
static const float OF_NEIGHBOURS = 0.2f, OF_MEAN = 0.01f;
/* Where the cross section exceeds the lattice by more than this, the lattice is raised. */
static const double MENDED_RATIO = 1.15;
/* The overestimate, over the largest ratio found. The search can miss a narrow peak of little
 * weight: at HERA's beams there is one of 1.22 times that ratio, near the pair's threshold. */
static const double HEADROOM = 1.3;
/* Below this share of accepted trials a run would all but hang. */
static const double LEAST_EFFICIENCY = 1e-4;
static const double NOTABLE_SHARE = 0.01, MOSTLY = 0.5;

/* A zeroed one is ready. */
typedef struct {
    uint64_t index[MAX_POINTS];                 /* of each trial's random numbers */
    double choice[MAX_POINTS], bar[MAX_POINTS]; /* uniform */
    CubePoints at;
    PhasePoint point[MAX_POINTS];
    double ratio[MAX_POINTS];
} Trials;

typedef struct {
    CubePoint at;
    double weight, ratio;
} Peak;

static Peak peak_of(const Trials *trials, int i)
{
    return (Peak){cube_point(&trials->at, i), point_weight(&trials->point[i]), trials->ratio[i]};
}

static void weigh(const Sampler *sampler, Trials *trials)
{
    sat_phase_points(&sampler->space, &trials->at, trials->point);
    sat_lattice_heights(&sampler->lattice, &trials->at, trials->ratio);
    for (int i = 0; i < trials->at.count; i++)
        trials->ratio[i] = point_weight(&trials->point[i]) / trials->ratio[i];
}

/* Takes DRAWS_IN_TRIAL draws at each trial's own index. The choice has 53 bits, since it picks
 * among very many nodes. */
static void draw_uniforms(Draws from, Trials *trials)
{
    uint32_t counter[4][MAX_POINTS], words[4 * DRAWS_IN_TRIAL][MAX_POINTS];
    const int count = trials->at.count,
              padded = (count + RANDOM_BATCH - 1) / RANDOM_BATCH * RANDOM_BATCH;
    for (uint32_t draw = 0; draw < DRAWS_IN_TRIAL; draw++) {
        for (int i = 0; i < padded; i++) {
            counter[0][i] = (uint32_t)trials->index[i];
            counter[1][i] = (uint32_t)(trials->index[i] >> 32);
            counter[2][i] = from.purpose;
            counter[3][i] = from.draw + draw;
        }
        sat_random_batch()(
            from.seed, (const uint32_t *const[]){counter[0], counter[1], counter[2], counter[3]},
            padded,
            (uint32_t *const[]){words[4 * draw], words[4 * draw + 1], words[4 * draw + 2],
                                words[4 * draw + 3]});
    }
    for (int i = 0; i < count; i++) {
        trials->choice[i] = (words[0][i] + (words[1][i] >> 11) * 0x1p-21) * 0x1p-32;
        trials->bar[i] = uniform(words[2 + DIMENSIONS][i]);
    }
    for (int d = 0; d < DIMENSIONS; d++)
        for (int i = 0; i < count; i++)
            trials->at.u[d][i] = uniform(words[2 + d][i]);
}

/* For the steps before the events. */
static void draw_next_uniforms(Draws *draws, int count, Trials *trials)
{
    trials->at.count = count;
    for (int i = 0; i < count; i++)
        trials->index[i] = draws->index++;
    draw_uniforms(*draws, trials);
}

static void make_trials(const Sampler *sampler, Trials *trials)
{
    sat_lattice_draw(&sampler->lattice, trials->choice, &trials->at);
    weigh(sampler, trials);
}

static void fill_lattice(const Sampler *sampler, Trials *trials)
{
    const Lattice *lattice = &sampler->lattice;
    CubePoints *at = &trials->at;
    for (int first = 0; first < lattice->count; first += MAX_POINTS) {
        at->count = min_int(lattice->count - first, MAX_POINTS);
        sat_lattice_nodes(lattice, first, at);
        for (int d = 0; d < DIMENSIONS; d++)
            for (int i = 0; i < at->count; i++)
                at->u[d][i] = clamp(at->u[d][i], INSIDE, 1 - INSIDE);
        sat_phase_points(&sampler->space, at, trials->point);
        for (int i = 0; i < at->count; i++)
            lattice->height[first + i] = (float)point_weight(&trials->point[i]);
    }
    sat_lattice_spread(lattice, OF_NEIGHBOURS, OF_MEAN);
}

/* A peak between nodes, or in a corner, is seldom hit by chance. */
static void climb(const Sampler *sampler, Draws *draws, Trials *trials, Peak *best)
{
    best->ratio = best->weight / sat_lattice_height(&sampler->lattice, &best->at);
    for (int step = 0; step < CLIMBING_STEPS; step++) {
        draw_next_uniforms(draws, DOUBLES_IN_VECTOR, trials);
        for (int i = 0; i < trials->at.count; i++) {
            const double reach = square(trials->bar[i]);
            CubePoint at = best->at;
            for (int d = 0; d < DIMENSIONS; d++)
                at.u[d] = clamp(at.u[d] + 2 * reach * (trials->at.u[d][i] - 0.5) /
                                              sampler->lattice.nodes[d],
                                uniform(0), uniform(UINT32_MAX));
            set_cube_point(&trials->at, i, at);
        }
        weigh(sampler, trials);
        for (int i = 0; i < trials->at.count; i++)
            if (trials->ratio[i] > best->ratio)
                *best = peak_of(trials, i);
    }
}

/* The lattice may have risen there since the ratio was found. */
static void mend_at(const Sampler *sampler, Peak peak)
{
    if (peak.weight > MENDED_RATIO * sat_lattice_height(&sampler->lattice, &peak.at))
        sat_lattice_raise(&sampler->lattice, &peak.at, peak.weight);
}

static void mend_at_trials(const Sampler *sampler, const Trials *trials)
{
    for (int i = 0; i < trials->at.count; i++)
        if (trials->ratio[i] > MENDED_RATIO)
            mend_at(sampler, peak_of(trials, i));
}

/* Looks where events are rare, and then where they are not. */
static void mend_lattice(const Sampler *sampler, Trials *trials)
{
    Draws draws = {SEED_EVERYWHERE, 0, PURPOSE_CROSS_SECTION, 0};
    while (draws.index < MENDING_POINTS) {
        draw_next_uniforms(&draws, MAX_POINTS, trials);
        for (int i = 0; i < MAX_POINTS; i++)
            trials->at.cube[i] = (int)(trials->bar[i] * sampler->lattice.cubes);
        weigh(sampler, trials);
        mend_at_trials(sampler, trials);
    }
    sat_lattice_total(&sampler->lattice);
    draws = (Draws){SEED_MENDING, 0, PURPOSE_CROSS_SECTION, 0};
    while (draws.index < MENDING_POINTS) {
        draw_next_uniforms(&draws, MAX_POINTS, trials);
        make_trials(sampler, trials);
        mend_at_trials(sampler, trials);
    }
}

/* To 7 digits, so that machines that differ in the last bit still agree. */
static double rounded(double value)
{
    const double exponent = 6 - floor(log10(value)), unit = pow(10, fabs(exponent));
    return value == 0 ? 0 : exponent > 0 ? round(value * unit) / unit : round(value / unit) * unit;
}

/* Keeps the highest trial of each share of the points. Returns the mean ratio. */
static double integrate(Sampler *sampler, Trials *trials, Peak *peaks)
{
    const SatGrid *grid = sampler->space.grid;
    const double total = sat_lattice_total(&sampler->lattice);
    Draws draws = {SEED_INTEGRAL, 0, PURPOSE_CROSS_SECTION, 0};
    double sum = 0, squares = 0, above_x0 = 0, held = 0, log_k2 = 0, log_q2 = 0;
    while (draws.index < INTEGRATION_POINTS) {
        draw_next_uniforms(&draws, MAX_POINTS, trials);
        make_trials(sampler, trials);
        for (int i = 0; i < MAX_POINTS; i++) {
            const PhasePoint *point = &trials->point[i];
            const double ratio = trials->ratio[i];
            if (!(ratio > 0 && sat_point_fits(&sampler->space, point)))
                continue;
            sum += ratio;
            squares += square(ratio);
            above_x0 += point->x > grid->glr.x0 ? ratio : 0;
            held += grid_is_resummed(grid) && point->scale > grid->csrg.q_max ? ratio : 0;
            log_k2 += ratio * log(point->pair.imbalance2);
            log_q2 += ratio * log(point->pair.q2 + point->pair.pt2);
            if (ratio > peaks[i % PEAKS].ratio)
                peaks[i % PEAKS] = peak_of(trials, i);
        }
    }
    const double mean = sum / INTEGRATION_POINTS;
    ProcessOptions *results = &sampler->space.options;
    results->cross_section = rounded(total * mean);
    results->cross_section_error = rounded(
        total * sqrt((squares / INTEGRATION_POINTS - mean * mean) / (INTEGRATION_POINTS - 1)));
    results->share_above_x0 = round(1e4 * above_x0 / sum) / 1e4;
    results->gluon_revision = GLUON_REVISION;
    sampler->share_held = held / sum;
    const double typical_k = exp(log_k2 / (2 * sum)), hardness = exp(log_q2 / (2 * sum));
    sampler->asked.k = (SatRange){typical_k, typical_k};
    sampler->asked.summed_to =
        results->qt.low > grid->glr.cutoff ? 0 : fmin(results->qt.high, hardness);
    return mean;
}

/* Raises the lattice at each peak, and returns the highest ratio that is left near any. */
static double level_peaks(const Sampler *sampler, Trials *trials, Peak *peaks)
{
    enum { ROUNDS = 3 };
    Draws draws = {SEED_CLIMBING, 0, PURPOSE_CROSS_SECTION, 0};
    double largest = 0;
    for (Peak *peak = peaks; peak < peaks + PEAKS; peak++) {
        largest = fmax(largest, peak->ratio);
        for (int round = 0; round <= ROUNDS; round++) {
            climb(sampler, &draws, trials, peak);
            if (round < ROUNDS)
                mend_at(sampler, *peak);
        }
        largest = fmax(largest, peak->ratio);
    }
    sat_lattice_total(&sampler->lattice);
    return largest;
}

bool sat_sampler_init(Sampler *sampler, const SatGrid *grid, const ProcessOptions *options,
                      SatError *error)
{
    *sampler = (Sampler){0};
    if (!sat_process_check(options, error) || !sat_grid_covers_cuts(grid, options, error))
        return false;
    Reach reach;
    if (!sat_phase_space_init(&sampler->space, grid, options, &sampler->lattice, &sampler->pool,
                              error) ||
        !sat_find_reach(options, grid, &reach, error) ||
        !sat_grid_check_positive(grid, (SatRange){0, reach.eta}, error) ||
        !sat_lattice_init(&sampler->lattice, &sampler->pool, error))
        return false;
    Trials trials = {0};
    Peak peaks[PEAKS] = {0};
    sampler->asked.eta = reach.eta;
    fill_lattice(sampler, &trials);
    mend_lattice(sampler, &trials);
    const double mean = integrate(sampler, &trials, peaks);
    sampler->largest_ratio = HEADROOM * level_peaks(sampler, &trials, peaks);
    return mean > LEAST_EFFICIENCY * sampler->largest_ratio ||
           FAIL(error, "next to no phase space is left with these cuts; widen them");
}

void sat_sampler_warnings(const Sampler *sampler, Buffer *warnings)
{
    const SatGrid *grid = sampler->space.grid;
    const ProcessOptions *options = &sampler->space.options;
    if (options->process->inclusive)
        sat_nucleon_gluon_warnings(grid, MODEL_KT, options->mass_number, warnings);
    else
        sat_gluon_warnings(grid, options->mass_number, warnings);
    if (options->process->inclusive && !has_large_x(grid))
        sat_buffer_printf(warnings,
                          "the grid has no gluon above x0 = %g, so those events are missing; make "
                          "it with --large-x or --tune\n",
                          grid->glr.x0);
    if (options->share_above_x0 > MOSTLY)
        sat_buffer_printf(warnings,
                          "%.0f %% of the cross section is from the gluon above x0 = %g, which is "
                          "only extrapolated; raise the beams' energy or --y, or lower --pt\n",
                          100 * options->share_above_x0, grid->glr.x0);
    if (sampler->share_held > NOTABLE_SHARE)
        sat_buffer_printf(warnings,
                          "%.0f %% of the events have their scale held at the grid's top, %g; "
                          "raise csrg-solve's --q-max\n",
                          100 * sampler->share_held, grid->csrg.q_max);
}

/* Each round gives one trial to each event that is still pending. */
bool sat_sampler_block(const Sampler *sampler, uint64_t seed, Block *block, SamplerCounts *counts,
                       SatError *error)
{
    Trials trials = {0};
    int pending[BLOCK_CAPACITY] = {0}, count = block->count;
    for (int event = 0; event < count; event++)
        pending[event] = event;
    for (uint32_t draw = 0; count > 0; draw += DRAWS_IN_TRIAL) {
        int left = 0;
        counts->trials += (uint64_t)count;
        for (int first = 0; first < count; first += MAX_POINTS) {
            trials.at.count = min_int(count - first, MAX_POINTS);
            for (int i = 0; i < trials.at.count; i++)
                trials.index[i] = block->first + (uint64_t)pending[first + i];
            draw_uniforms((Draws){seed, 0, PURPOSE_HARD_EVENT, draw}, &trials);
            make_trials(sampler, &trials);
            for (int i = 0; i < trials.at.count; i++) {
                if (!(trials.ratio[i] > trials.bar[i] * sampler->largest_ratio &&
                      sat_point_fits(&sampler->space, &trials.point[i]))) {
                    pending[left++] = pending[first + i];
                    continue;
                }
                Draws draws = {seed, trials.index[i], PURPOSE_HARD_EVENT, draw + DRAWS_IN_TRIAL};
                counts->overestimates_exceeded += trials.ratio[i] > sampler->largest_ratio;
                sat_store_event(&sampler->space, &trials.point[i], &draws, block,
                                pending[first + i]);
            }
        }
        count = left;
    }
    return sat_block_resize(block, 0, error);
}
