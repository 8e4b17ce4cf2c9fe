#include "event/dijet_sampler.h"

#include "base/random.h"
#include "event/kinematics.h"
#include "event/recoil.h"
#include "grid/gluon.h"
#include "physics/equations.h"

enum { AT_Q2, AT_Y, AT_IMBALANCE, AT_PT, AT_Z, DIMENSIONS };
enum {
    INTEGRATION_POINTS = 1 << 19,
    CLIMBING_STEPS = 20000,
    DRAWS_PER_TRIAL = 3,
    CHANNELS = 2 * FLAVOUR_COUNT
};

static const double PICOBARN_GEV2 = 1e9 * MILLIBARN_GEV2;
/* The overestimate, over the largest weight found. */
static const double HEADROOM = 1.2;
/* Below this share of accepted trials a run would all but hang. */
static const double LEAST_EFFICIENCY = 1e-4;

/* A point of phase space, with each flavour's and polarisation's part of the cross section. */
typedef struct {
    double q2, y, imbalance2, pt2, z;
    double channel[CHANNELS], weight;
} Point;

/* Maps u onto the range with density 1/(value + shift), and multiplies in the Jacobian. */
static double draw_logarithmic(SatRange range, double shift, double u, double *jacobian)
{
    const double span = log((range.high + shift) / (range.low + shift));
    const double shifted = (range.low + shift) * exp(span * u);
    *jacobian *= span > 0 ? span * shifted : 0;
    return shifted - shift;
}

/* The same with density 1/(value + shift)^2. */
static double draw_inverse(SatRange range, double shift, double u, double *jacobian)
{
    const double span = 1 / (range.low + shift) - 1 / (range.high + shift);
    const double shifted = 1 / (1 / (range.low + shift) - span * u);
    *jacobian *= span > 0 ? span * square(shifted) : 0;
    return shifted - shift;
}

/* Each variable is drawn within what x_g <= x0 leaves after those before it. */
static double place_point(const DijetSampler *sampler, const double *u, Point *point)
{
    const DijetOptions *cuts = &sampler->options;
    const double reach = sampler->grid->glr.x0 * sampler->beam_invariant,
                 least_pair = 4 * square(cuts->pt.low);
    double jacobian = M_PI * M_PI; /* d^2P d^2q, in P^2 and q^2 */
    point->q2 = draw_logarithmic(sampler->q2, 0, u[AT_Q2], &jacobian);
    const double least_y = (point->q2 + sampler->imbalance2.low + least_pair) / reach;
    point->y = draw_logarithmic((SatRange){fmax(cuts->y.low, least_y), cuts->y.high}, 0, u[AT_Y],
                                &jacobian);
    double room = reach * point->y - point->q2;
    if (!(jacobian > 0))
        return 0;
    const SatRange imbalance2 = {sampler->imbalance2.low,
                                 fmin(sampler->imbalance2.high, room - least_pair)};
    point->imbalance2 =
        draw_logarithmic(imbalance2, sampler->softening, u[AT_IMBALANCE], &jacobian);
    room -= point->imbalance2;
    const SatRange pt2 = {square(cuts->pt.low), fmin(square(cuts->pt.high), room / 4)};
    point->pt2 = draw_inverse(pt2, point->q2 / 4, u[AT_PT], &jacobian);
    const double z_width = sqrt(fmax(1 - 4 * point->pt2 / room, 0));
    point->z = 0.5 + z_width * (u[AT_Z] - 0.5);
    return jacobian * z_width;
}

static HardEvent hard_event(const DijetSampler *sampler, const Point *point, int flavour)
{
    const double mass2 = sat_pair_mass2(point->pt2, point->z, flavour);
    return (HardEvent){.q2 = point->q2,
                       .y = point->y,
                       .z = point->z,
                       .px = sqrt(point->pt2),
                       .flavour = flavour,
                       .x = (point->q2 + point->imbalance2 + mass2) /
                            (point->y * sampler->beam_invariant),
                       .scale = sampler->options.scale_factor * sqrt(mass2)};
}

/* alpha_s xG, or 0 where the event cannot be completed even without emissions. */
static double gluon(const DijetSampler *sampler, const Frame *frame, const Point *point,
                    int flavour)
{
    const SatGrid *grid = sampler->grid;
    const HardEvent hard = hard_event(sampler, point, flavour);
    const SatLink link = {.k = {.x = sqrt(point->imbalance2)}};
    Recoil recoil;
    if (!(hard.x <= grid->glr.x0) || !sat_recoil(frame, &hard, &link, 1, &recoil))
        return 0;
    return fmax(sat_alpha_s_gluon(grid, sampler->area, hard.x, link.k.x, hard.scale), 0);
}

static Point evaluate(const DijetSampler *sampler, const double *u)
{
    Point point = {0};
    const double jacobian = place_point(sampler, u, &point);
    Frame frame;
    if (!(jacobian > 0) ||
        !sat_frame_init(&frame, &sampler->options, &(HardEvent){.q2 = point.q2, .y = point.y}))
        return point;
    const Polarised flux = sat_photon_flux(point.q2, point.y);
    double common = 0;
    for (int flavour = 1, channel = 0; flavour <= FLAVOUR_COUNT; flavour++, channel += 2) {
        if (flavour == 1 || sat_quark_mass(flavour) != sat_quark_mass(flavour - 1))
            common = PICOBARN_GEV2 * jacobian * gluon(sampler, &frame, &point, flavour);
        const Polarised photon = sat_photon_cross_section(point.q2, point.pt2, point.z, flavour);
        point.channel[channel] = common * flux.transverse * photon.transverse;
        point.channel[channel + 1] = common * flux.longitudinal * photon.longitudinal;
        point.weight += point.channel[channel] + point.channel[channel + 1];
    }
    return point;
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
static double climb(const DijetSampler *sampler, double *best, double largest)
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

static bool integrate(DijetSampler *sampler, SatError *error)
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
    sampler->cross_section = rounded(mean);
    sampler->cross_section_error =
        rounded(sqrt((sum2 / INTEGRATION_POINTS - mean * mean) / (INTEGRATION_POINTS - 1)));
    return true;
}

static double round_up(double value)
{
    return ceil(10 * value) / 10;
}

static bool check_reach(const SatGrid *grid, const DijetOptions *cuts, SatError *error)
{
    DijetReach reach;
    if (!sat_dijet_reach(cuts, grid->glr.x0, &reach, error))
        return false;
    const double largest_k = fmin(cuts->qt.high, reach.scale.high / cuts->scale_factor);
    const bool scales_covered = !grid_is_resummed(grid) || reach.scale.high <= grid->csrg.q_max;
    if (reach.eta <= grid->glr.eta_max && largest_k <= grid->glr.uv_cutoff && scales_covered)
        return true;
    Buffer advice = {0};
    if (reach.eta > grid->glr.eta_max || largest_k > grid->glr.uv_cutoff)
        sat_buffer_printf(&advice, " glr-solve --eta-max %g --uv-cutoff %g%s",
                          fmax(round_up(reach.eta), grid->glr.eta_max),
                          fmax(ceil(largest_k), grid->glr.uv_cutoff), scales_covered ? "" : " |");
    if (!scales_covered)
        sat_buffer_printf(&advice, " csrg-solve --q0 %g --q-max %g", grid->csrg.q0,
                          ceil(reach.scale.high));
    sat_error_set(error,
                  "these cuts reach off the grid, to eta = %.3g, k = %.3g and scales from %.3g to "
                  "%.3g; tighten them, or use%s",
                  reach.eta, largest_k, reach.scale.low, reach.scale.high,
                  sat_buffer_text(&advice));
    sat_buffer_free(&advice);
    return false;
}

bool sat_dijet_sampler_init(DijetSampler *sampler, const SatGrid *grid, const DijetOptions *options,
                            SatError *error)
{
    if (!sat_dijet_check(options, error) || !sat_grid_check_positive(grid, error) ||
        !check_reach(grid, options, error))
        return false;
    *sampler = (DijetSampler){
        .grid = grid,
        .options = *options,
        .beam_invariant = sat_beam_invariant(options),
        .area = sat_gluon_area(grid, options->mass_number),
        .imbalance2 = {square(fmax(options->qt.low, grid->glr.cutoff)), square(options->qt.high)},
        .softening = square(fmax(sat_saturation_scale(grid, 0, 0), grid->glr.cutoff)) / 8};
    const double largest_q2 = grid->glr.x0 * sampler->beam_invariant * options->y.high -
                              sampler->imbalance2.low - 4 * square(options->pt.low);
    sampler->q2 = (SatRange){options->q2.low, fmin(options->q2.high, largest_q2)};
    return integrate(sampler, error);
}

static void store_event(const DijetSampler *sampler, const Point *point, RandomWords words,
                        Block *block, int event)
{
    int channel = 0;
    for (double left = uniform(words.v[0]) * point->weight;
         channel < CHANNELS - 1 && left > point->channel[channel];)
        left -= point->channel[channel++];
    HardEvent hard = hard_event(sampler, point, channel / 2 + 1);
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

bool sat_dijet_block(const DijetSampler *sampler, uint64_t seed, Block *block, DijetCounts *counts,
                     SatError *error)
{
    for (int event = 0; event < block->count; event++) {
        const uint64_t index = block->first + (uint64_t)event;
        for (uint32_t trial = 0;; trial++) {
            double u[DIMENSIONS];
            const double bar = sampler->largest_weight *
                               uniform(draw_coordinates(seed, index, PURPOSE_HARD_EVENT, trial, u));
            const Point point = evaluate(sampler, u);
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
