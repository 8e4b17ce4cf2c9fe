#include "process/overestimate.h"

#include "base/number.h"
#include "grid/gluon.h"
#include "numerics/vectormath.h"

enum { MENDING_POINTS = 1 << 15, INTEGRATION_POINTS = 1 << 17, PEAKS = 16, CLIMBING_STEPS = 120 };
/* The fixed seeds of the steps before the events. */
enum { SEED_EVERYWHERE, SEED_MENDING, SEED_INTEGRAL, SEED_CLIMBING };

/* A node on a face is evaluated this far inside, where the Jacobian is not quite zero. */
static const double INSIDE = 0.01;
/* No node is lower than these shares of its neighbours and of the mean. */
static const float OF_NEIGHBOURS = 0.2f, OF_MEAN = 0.01f;
/* Where the cross section exceeds the lattice by more than this, the lattice is raised. */
static const double MENDED_RATIO = 1.15;
/* The overestimate, over the largest ratio found. The search can miss a narrow peak of little
 * weight: at HERA's beams there is one of 1.22 times that ratio, near the pair's threshold. */
static const double HEADROOM = 1.3;
/* Below this share of accepted trials a run would all but hang. */
static const double LEAST_EFFICIENCY = 1e-4;

typedef struct {
    CubePoint at;
    double flat[MAX_FLAT_DIMENSIONS];
    double weight, ratio;
} Peak;

static Peak peak_of(const Trials *trials, int i)
{
    Peak peak = {.at = cube_point(&trials->at.fitted, i),
                 .weight = trials->weight[i],
                 .ratio = trials->ratio[i]};
    for (int d = 0; d < MAX_FLAT_DIMENSIONS; d++)
        peak.flat[d] = trials->at.flat[d][i];
    return peak;
}

static void draw_next(const Channel *channel, Draws *draws, int count, Trials *trials)
{
    trials->at.fitted.count = count;
    for (int i = 0; i < count; i++)
        trials->index[i] = draws->index++;
    sat_trials_draw(channel, *draws, trials);
}

static void fill_lattice(const Channel *channel, Trials *trials)
{
    const Lattice *lattice = &channel->lattice;
    CubePoints *at = &trials->at.fitted;
    for (int d = 0; d < MAX_FLAT_DIMENSIONS; d++)
        for (int i = 0; i < MAX_POINTS; i++)
            trials->at.flat[d][i] = 0.5;
    for (int first = 0; first < lattice->count; first += MAX_POINTS) {
        at->count = min_int(lattice->count - first, MAX_POINTS);
        sat_lattice_nodes(lattice, first, at);
        for (int d = 0; d < DIMENSIONS; d++)
            for (int i = 0; i < at->count; i++)
                at->u[d][i] = clamp(at->u[d][i], INSIDE, 1 - INSIDE);
        channel->process->weigh(channel->space, &trials->at, trials->points, trials->weight);
        for (int i = 0; i < at->count; i++)
            lattice->height[first + i] = (float)trials->weight[i];
    }
    sat_lattice_spread(lattice, OF_NEIGHBOURS, OF_MEAN);
}

static double step_from(double start, double reach, double u, int nodes)
{
    return clamp(start + 2 * reach * (u - 0.5) / nodes, uniform(0), uniform(UINT32_MAX));
}

/* A peak between nodes, or in a corner, is seldom hit by chance. */
static void climb(const Channel *channel, Draws *draws, Trials *trials, Peak *best)
{
    best->ratio = best->weight / sat_lattice_height(&channel->lattice, &best->at);
    for (int step = 0; step < CLIMBING_STEPS; step++) {
        draw_next(channel, draws, DOUBLES_IN_VECTOR, trials);
        for (int i = 0; i < DOUBLES_IN_VECTOR; i++) {
            const double reach = square(trials->threshold[i]);
            Coordinates *at = &trials->at;
            at->fitted.cube[i] = best->at.cube;
            for (int d = 0; d < DIMENSIONS; d++)
                at->fitted.u[d][i] =
                    step_from(best->at.u[d], reach, at->fitted.u[d][i], channel->lattice.nodes[d]);
            for (int d = 0; d < flat_dimensions(channel->process); d++)
                at->flat[d][i] = step_from(best->flat[d], reach, at->flat[d][i], 1);
        }
        sat_trials_weigh(channel, trials);
        for (int i = 0; i < trials->at.fitted.count; i++)
            if (trials->ratio[i] > best->ratio)
                *best = peak_of(trials, i);
    }
}

/* The lattice may have risen there since the ratio was found. */
static void mend_at(const Channel *channel, Peak peak)
{
    if (peak.weight > MENDED_RATIO * sat_lattice_height(&channel->lattice, &peak.at))
        sat_lattice_raise(&channel->lattice, &peak.at, peak.weight);
}

static void mend_at_trials(const Channel *channel, const Trials *trials)
{
    for (int i = 0; i < trials->at.fitted.count; i++)
        if (trials->ratio[i] > MENDED_RATIO)
            mend_at(channel, peak_of(trials, i));
}

/* Looks where events are rare, and then where they are not. */
static void mend_lattice(const Channel *channel, Trials *trials)
{
    Draws draws = {SEED_EVERYWHERE, 0, PURPOSE_CROSS_SECTION, 0};
    while (draws.index < MENDING_POINTS) {
        draw_next(channel, &draws, MAX_POINTS, trials);
        for (int i = 0; i < MAX_POINTS; i++)
            trials->at.fitted.cube[i] = (int)(trials->threshold[i] * channel->lattice.cubes);
        sat_trials_weigh(channel, trials);
        mend_at_trials(channel, trials);
    }
    sat_lattice_total(&channel->lattice);
    draws = (Draws){SEED_MENDING, 0, PURPOSE_CROSS_SECTION, 0};
    while (draws.index < MENDING_POINTS) {
        draw_next(channel, &draws, MAX_POINTS, trials);
        sat_trials_make(channel, trials);
        mend_at_trials(channel, trials);
    }
}

static void add_to_survey(GluonSurvey *survey, const SatGrid *grid, GluonUse use, double weight)
{
    survey->all += weight;
    survey->above_x0 += sat_gluon_eta(grid, use.x, use.scale) < 0 ? weight : 0;
    survey->held += grid_is_resummed(grid) && use.scale > grid->csrg.q_max ? weight : 0;
    survey->log_k2 += weight * log(use.k2);
    survey->log_hardness2 += weight * log(use.hardness2);
}

/* Keeps the highest trial of each share of the points. Returns the mean ratio. */
static double integrate(const Channel *channel, const SatGrid *grid, Trials *trials, Peak *peaks,
                        CrossSection *cross_section, GluonSurvey *survey)
{
    const double total = sat_lattice_total(&channel->lattice);
    Draws draws = {SEED_INTEGRAL, 0, PURPOSE_CROSS_SECTION, 0};
    double sum = 0, squares = 0;
    while (draws.index < INTEGRATION_POINTS) {
        draw_next(channel, &draws, MAX_POINTS, trials);
        sat_trials_make(channel, trials);
        for (int i = 0; i < MAX_POINTS; i++) {
            const double ratio = trials->ratio[i];
            if (!(ratio > 0 && trial_is_allowed(channel, trials, i)))
                continue;
            sum += ratio;
            squares += square(ratio);
            if (channel->process->gluon_use)
                add_to_survey(survey, grid,
                              channel->process->gluon_use(trial_point(channel, trials, i)),
                              ratio * total / INTEGRATION_POINTS);
            if (ratio > peaks[i % PEAKS].ratio)
                peaks[i % PEAKS] = peak_of(trials, i);
        }
    }
    const double mean = sum / INTEGRATION_POINTS;
    const double spread =
        sqrt(fmax(squares / INTEGRATION_POINTS - mean * mean, 0) / (INTEGRATION_POINTS - 1));
    /* Rounded, so that machines that differ in the last bit still agree. */
    *cross_section = (CrossSection){sat_round_to_digits(total * mean, CROSS_SECTION_DIGITS),
                                    sat_round_to_digits(total * spread, CROSS_SECTION_DIGITS)};
    return mean;
}

/* Raises the lattice at each peak, and returns the highest ratio that is left near any. */
static double flatten_peaks(const Channel *channel, Trials *trials, Peak *peaks)
{
    enum { ROUNDS = 3 };
    Draws draws = {SEED_CLIMBING, 0, PURPOSE_CROSS_SECTION, 0};
    double largest = 0;
    for (Peak *peak = peaks; peak < peaks + PEAKS; peak++) {
        largest = fmax(largest, peak->ratio);
        for (int round = 0; round <= ROUNDS; round++) {
            climb(channel, &draws, trials, peak);
            if (round < ROUNDS)
                mend_at(channel, *peak);
        }
        largest = fmax(largest, peak->ratio);
    }
    sat_lattice_total(&channel->lattice);
    return largest;
}

bool sat_channel_init(Channel *channel, const Preparation *run, CrossSection *cross_section,
                      GluonSurvey *survey, SatError *error)
{
    Pool *pool = run->pool;
    const Process *process = channel->process;
    Trials *trials = sat_trials_new(process, pool);
    channel->space = sat_pool_alloc(pool, process->space_size, 1);
    if (!sat_pool_ok(pool, error) ||
        !process->prepare(channel->space, process, run, &channel->lattice, error))
        return false;
    for (int unused = process->dimensions; unused < DIMENSIONS; unused++)
        channel->lattice.nodes[unused] = 2;
    if (!sat_lattice_init(&channel->lattice, pool, error))
        return false;
    Peak peaks[PEAKS] = {0};
    fill_lattice(channel, trials);
    mend_lattice(channel, trials);
    const double mean = integrate(channel, run->grid, trials, peaks, cross_section, survey);
    channel->largest_ratio = HEADROOM * flatten_peaks(channel, trials, peaks);
    channel->usable = mean > LEAST_EFFICIENCY * channel->largest_ratio;
    return true;
}
