#include "process/sampler.h"

#include "grid/gluon.h"
#include "process/cuts.h"
#include "shower/options.h"

enum { MENDING_POINTS = 1 << 15, INTEGRATION_POINTS = 1 << 17, PEAKS = 16, CLIMBING_STEPS = 400 };
/* The fixed seeds of the steps before the events. */
enum { SEED_EVERYWHERE, SEED_MENDING, SEED_INTEGRAL, SEED_CLIMBING };

/* A node on a face is evaluated this far inside, where the Jacobian is not quite zero. */
static const double INSIDE = 0.01;
static const float OF_NEIGHBOURS = 0.2f, OF_MEAN = 0.01f;
/* Where the cross section exceeds the lattice by more than this, the lattice is raised. */
static const double MENDED_RATIO = 1.15;
/* The overestimate, over the largest ratio found. */
static const double HEADROOM = 1.2;
/* Below this share of accepted trials a run would all but hang. */
static const double LEAST_EFFICIENCY = 1e-4;
static const double NOTABLE_SHARE = 0.01, MOSTLY = 0.5;

typedef struct {
    CubePoint at;
    PhasePoint point;
    double ratio;
    double bar; /* uniform */
} Trial;

static void weigh(const Sampler *sampler, Trial *trial)
{
    trial->point = sat_phase_point(&sampler->space, &trial->at);
    trial->ratio = point_weight(&trial->point) / sat_lattice_height(&sampler->lattice, &trial->at);
}

/* The first has 53 bits, since it picks among very many nodes. Returns one more. */
static double draw_uniforms(Draws *draws, double *uniforms)
{
    const RandomWords first = next_words(draws), second = next_words(draws);
    uniforms[0] = (first.v[0] + (first.v[1] >> 11) * 0x1p-21) * 0x1p-32;
    for (int d = 0; d < DIMENSIONS; d++)
        uniforms[1 + d] = uniform(d < 2 ? first.v[2 + d] : second.v[d - 2]);
    return uniform(second.v[3]);
}

static Trial draw_trial(const Sampler *sampler, Draws *draws)
{
    double uniforms[1 + DIMENSIONS];
    Trial trial;
    trial.bar = draw_uniforms(draws, uniforms);
    trial.at = sat_lattice_draw(&sampler->lattice, uniforms);
    weigh(sampler, &trial);
    return trial;
}

static void fill_lattice(const Sampler *sampler)
{
    const Lattice *lattice = &sampler->lattice;
    for (int node = 0; node < lattice->count; node++) {
        CubePoint at = sat_lattice_node(lattice, node);
        for (int d = 0; d < DIMENSIONS; d++)
            at.u[d] = clamp(at.u[d], INSIDE, 1 - INSIDE);
        const PhasePoint point = sat_phase_point(&sampler->space, &at);
        lattice->height[node] = (float)point_weight(&point);
    }
    sat_lattice_spread(lattice, OF_NEIGHBOURS, OF_MEAN);
}

/* A peak between nodes, or in a corner, is seldom hit by chance. */
static void climb(const Sampler *sampler, Draws *draws, Trial *best)
{
    for (int step = 0; step < CLIMBING_STEPS; step++) {
        double uniforms[1 + DIMENSIONS];
        const double reach = square(draw_uniforms(draws, uniforms));
        Trial trial = *best;
        for (int d = 0; d < DIMENSIONS; d++)
            trial.at.u[d] = clamp(trial.at.u[d] + 2 * reach * (uniforms[1 + d] - 0.5) /
                                                      sampler->lattice.nodes[d],
                                  uniform(0), uniform(UINT32_MAX));
        weigh(sampler, &trial);
        if (trial.ratio > best->ratio)
            *best = trial;
    }
}

static void mend_at(const Sampler *sampler, const Trial *trial)
{
    if (trial->ratio > MENDED_RATIO)
        sat_lattice_raise(&sampler->lattice, &trial->at, trial->ratio);
}

/* Looks where events are rare, and then where they are not. */
static void mend_lattice(const Sampler *sampler)
{
    Draws draws = {SEED_EVERYWHERE, 0, PURPOSE_CROSS_SECTION, 0};
    for (int i = 0; i < MENDING_POINTS; i++) {
        double uniforms[1 + DIMENSIONS];
        Trial trial = {.at.cube = (int)(draw_uniforms(&draws, uniforms) * sampler->lattice.cubes)};
        memcpy(trial.at.u, uniforms + 1, sizeof trial.at.u);
        weigh(sampler, &trial);
        mend_at(sampler, &trial);
    }
    sat_lattice_total(&sampler->lattice);
    draws.seed = SEED_MENDING;
    for (int i = 0; i < MENDING_POINTS; i++) {
        const Trial trial = draw_trial(sampler, &draws);
        mend_at(sampler, &trial);
    }
}

/* To 7 digits, so that machines that differ in the last bit still agree. */
static double rounded(double value)
{
    const double exponent = 6 - floor(log10(value)), unit = pow(10, fabs(exponent));
    return value == 0 ? 0 : exponent > 0 ? round(value * unit) / unit : round(value / unit) * unit;
}

/* Keeps the highest trial of each share of the points. Returns the mean ratio. */
static double integrate(Sampler *sampler, Trial *peaks)
{
    const SatGrid *grid = sampler->space.grid;
    const double total = sat_lattice_total(&sampler->lattice);
    Draws draws = {SEED_INTEGRAL, 0, PURPOSE_CROSS_SECTION, 0};
    double sum = 0, squares = 0, above_x0 = 0, held = 0, log_k2 = 0, log_q2 = 0;
    for (int i = 0; i < INTEGRATION_POINTS; i++) {
        const Trial trial = draw_trial(sampler, &draws);
        if (!(trial.ratio > 0 && sat_point_fits(&sampler->space, &trial.point)))
            continue;
        sum += trial.ratio;
        squares += square(trial.ratio);
        above_x0 += trial.point.x > grid->glr.x0 ? trial.ratio : 0;
        held += grid_is_resummed(grid) && trial.point.scale > grid->csrg.q_max ? trial.ratio : 0;
        log_k2 += trial.ratio * log(trial.point.pair.imbalance2);
        log_q2 += trial.ratio * log(trial.point.pair.q2 + trial.point.pair.pt2);
        if (trial.ratio > peaks[i % PEAKS].ratio)
            peaks[i % PEAKS] = trial;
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
static double level_peaks(const Sampler *sampler, Trial *peaks)
{
    enum { ROUNDS = 3 };
    Draws draws = {SEED_CLIMBING, 0, PURPOSE_CROSS_SECTION, 0};
    double largest = 0;
    for (Trial *peak = peaks; peak < peaks + PEAKS; peak++) {
        largest = fmax(largest, peak->ratio);
        for (int round = 0; round <= ROUNDS; round++) {
            weigh(sampler, peak);
            climb(sampler, &draws, peak);
            if (round < ROUNDS)
                mend_at(sampler, peak);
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
    sat_phase_space_init(&sampler->space, grid, options, &sampler->lattice);
    if (!sat_find_reach(options, grid, &reach, error) ||
        !sat_grid_check_positive(grid, (SatRange){0, reach.eta}, error) ||
        !sat_lattice_init(&sampler->lattice, &sampler->pool, error))
        return false;
    Trial peaks[PEAKS] = {0};
    sampler->asked.eta = reach.eta;
    fill_lattice(sampler);
    mend_lattice(sampler);
    const double mean = integrate(sampler, peaks);
    sampler->largest_ratio = HEADROOM * level_peaks(sampler, peaks);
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

bool sat_sampler_block(const Sampler *sampler, uint64_t seed, Block *block, SamplerCounts *counts,
                       SatError *error)
{
    for (int event = 0; event < block->count; event++) {
        Draws draws = {seed, block->first + (uint64_t)event, PURPOSE_HARD_EVENT, 0};
        Trial trial;
        do {
            trial = draw_trial(sampler, &draws);
            counts->trials++;
        } while (!(trial.ratio > trial.bar * sampler->largest_ratio &&
                   sat_point_fits(&sampler->space, &trial.point)));
        counts->overestimates_exceeded += trial.ratio > sampler->largest_ratio;
        sat_store_event(&sampler->space, &trial.point, &draws, block, event);
    }
    return sat_block_resize(block, 0, error);
}
