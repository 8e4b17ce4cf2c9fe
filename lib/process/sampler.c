#include "process/sampler.h"

#include "base/number.h"
#include "base/random.h"
#include "grid/gluon.h"
#include "shower/options.h"

#include <math.h>

enum { INTEGRATION_POINTS = 1 << 19, CLIMBING_STEPS = 20000, DRAWS_PER_TRIAL = 3 };

/* The overestimate, over the largest weight found. */
static const double HEADROOM = 1.2;
/* Below this share of accepted trials a run would all but hang. */
static const double LEAST_EFFICIENCY = 1e-4;

static PhasePoint evaluate(const Sampler *sampler, const double *u)
{
    return sampler->integrand.options.process->evaluate(&sampler->integrand, u);
}

/* Returns a further random word. */
static uint32_t draw_coordinates(uint64_t seed, uint64_t index, Purpose purpose, uint32_t trial,
                                 double *u)
{
    const RandomWords first = random_words(seed, index, purpose, DRAWS_PER_TRIAL * trial);
    const RandomWords second = random_words(seed, index, purpose, DRAWS_PER_TRIAL * trial + 1);
    for (int d = 0; d < DIMENSIONS; d++)
        u[d] = uniform(d < COUNT_OF(first.v) ? first.v[d] : second.v[0]);
    return second.v[1];
}

/* The peak tends to lie in a corner, which random points miss. */
static double climb(const Sampler *sampler, double *best, double largest)
{
    for (uint64_t step = 0; step < CLIMBING_STEPS; step++) {
        double u[DIMENSIONS];
        const double reach =
            square(uniform(draw_coordinates(1, step, PURPOSE_CROSS_SECTION, 0, u)));
        for (int d = 0; d < DIMENSIONS; d++)
            u[d] = clamp(best[d] + reach * (u[d] - 0.5), uniform(0), uniform(UINT32_MAX));
        const double weight = evaluate(sampler, u).weight;
        if (weight > largest) {
            largest = weight;
            memcpy(best, u, sizeof u);
        }
    }
    return largest;
}

/* To 7 digits, so that machines that differ in the last bit still agree. */
static double rounded(double value)
{
    const double exponent = 6 - floor(log10(value)), unit = pow(10, fabs(exponent));
    return exponent > 0 ? round(value * unit) / unit : round(value / unit) * unit;
}

static bool integrate(Sampler *sampler, SatError *error)
{
    double sum = 0, sum2 = 0, largest = 0, best[DIMENSIONS] = {0};
    for (uint64_t i = 0; i < INTEGRATION_POINTS; i++) {
        double u[DIMENSIONS];
        draw_coordinates(0, i, PURPOSE_CROSS_SECTION, 0, u);
        const double weight = evaluate(sampler, u).weight;
        sum += weight;
        sum2 += weight * weight;
        if (weight > largest) {
            largest = weight;
            memcpy(best, u, sizeof u);
        }
    }
    const double mean = sum / INTEGRATION_POINTS;
    sampler->largest_weight = HEADROOM * climb(sampler, best, largest);
    if (!(mean > LEAST_EFFICIENCY * sampler->largest_weight))
        return FAIL(error, "next to no phase space is left with these cuts; widen them");
    sampler->integrand.options.cross_section = rounded(mean);
    sampler->integrand.options.cross_section_error =
        rounded(sqrt((sum2 / INTEGRATION_POINTS - mean * mean) / (INTEGRATION_POINTS - 1)));
    return true;
}

static double round_up(double value)
{
    return ceil(10 * value) / 10;
}

static bool check_reach(const SatGrid *grid, const ProcessOptions *cuts, SatError *error)
{
    Reach reach;
    if (!cuts->process->reach(cuts, grid, &reach, error))
        return false;
    const bool scales_covered = !grid_is_resummed(grid) || reach.scale.high <= grid->csrg.q_max;
    if (reach.eta <= grid->glr.eta_max && reach.k <= grid->glr.uv_cutoff && scales_covered)
        return true;
    Buffer advice = {0};
    if (reach.eta > grid->glr.eta_max || reach.k > grid->glr.uv_cutoff)
        sat_buffer_printf(&advice, " glr-solve --eta-max %g --uv-cutoff %g%s",
                          fmax(round_up(reach.eta), grid->glr.eta_max),
                          fmax(ceil(reach.k), grid->glr.uv_cutoff), scales_covered ? "" : " |");
    if (!scales_covered)
        sat_buffer_printf(&advice, " csrg-solve --q0 %g --q-max %g", grid->csrg.q0,
                          ceil(reach.scale.high));
    sat_error_raise(
        error, SAT_ERROR_OFF_GRID,
        "these cuts reach off the grid, to eta = %.3g, k = %.3g and scales from %.3g to "
        "%.3g; tighten them, or use%s",
        reach.eta, reach.k, reach.scale.low, reach.scale.high, sat_buffer_text(&advice));
    sat_buffer_free(&advice);
    return false;
}

bool sat_sampler_init(Sampler *sampler, const SatGrid *grid, const ProcessOptions *options,
                      SatError *error)
{
    if (!options->process->check(options, error) || !sat_grid_check_positive(grid, error) ||
        !check_reach(grid, options, error))
        return false;
    sampler->integrand = (Integrand){.grid = grid,
                                     .options = *options,
                                     .beam_invariant = sat_beam_invariant(options->collision.beams),
                                     .area = sat_gluon_area(grid, options->mass_number)};
    sampler->integrand.options.gluon_revision = GLUON_REVISION;
    options->process->prepare(&sampler->integrand);
    return integrate(sampler, error);
}

static void store_event(const Sampler *sampler, const PhasePoint *point, RandomWords words,
                        Block *block, int event)
{
    int channel = 0;
    for (double left = uniform(words.v[0]) * point->weight;
         channel < CHANNELS - 1 && left > point->channel[channel];)
        left -= point->channel[channel++];
    HardEvent hard =
        sampler->integrand.options.process->event(&sampler->integrand, point, channel / 2 + 1);
    const double pair_angle = 2 * M_PI * uniform(words.v[1]),
                 gluon_angle = 2 * M_PI * uniform(words.v[2]);
    hard.longitudinal = channel % 2;
    hard.azimuth = 2 * M_PI * uniform(words.v[3]);
    hard.px = sqrt(point->pt2) * cos(pair_angle);
    hard.py = sqrt(point->pt2) * sin(pair_angle);
    sat_block_set_hard_event(block, event, &hard);
    block->kx[event] = sqrt(point->imbalance2) * cos(gluon_angle);
    block->ky[event] = sqrt(point->imbalance2) * sin(gluon_angle);
}

bool sat_sampler_block(const Sampler *sampler, uint64_t seed, Block *block, SamplerCounts *counts,
                       SatError *error)
{
    for (int event = 0; event < block->count; event++) {
        const uint64_t index = block->first + (uint64_t)event;
        for (uint32_t trial = 0;; trial++) {
            double u[DIMENSIONS];
            const double bar = sampler->largest_weight *
                               uniform(draw_coordinates(seed, index, PURPOSE_HARD_EVENT, trial, u));
            const PhasePoint point = evaluate(sampler, u);
            counts->trials++;
            counts->overestimates_exceeded += point.weight > sampler->largest_weight;
            if (point.weight > bar) {
                store_event(
                    sampler, &point,
                    random_words(seed, index, PURPOSE_HARD_EVENT, DRAWS_PER_TRIAL * trial + 2),
                    block, event);
                break;
            }
        }
    }
    return sat_block_resize(block, 0, error);
}
