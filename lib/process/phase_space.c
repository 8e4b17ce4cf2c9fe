#include "process/phase_space.h"

#include "event/recoil.h"
#include "grid/gluon.h"
#include "process/cuts.h"
#include "process/sharing.h"

enum { AT_SHARING, AT_MASS, AT_IMBALANCE, AT_Y, AT_Q2 };
enum {
    SHARING_NODES = 6,
    MASS_NODES = 11,
    IMBALANCE_NODES = 11,
    FEWEST_NODES = 4,
    MOST_NODES = 14
};

/* Between nodes, in ln Q^2 and in ln y. */
static const double LOG_STEP = 1;
static const double PICOBARN_GEV2 = 1e9 * MILLIBARN_GEV2;
/* The sum of e_f^2 over d, u and s, of which u has this share. */
static const double LIGHT_CHARGES2 = 6.0 / 9, UP_SHARE = 4.0 / 6;

static double least_beside_photon(const PhaseSpace *space, double mass)
{
    return sat_least_beside_photon(&space->options, mass) + space->imbalance2.low -
           square(space->options.qt.low);
}

static SatRange q2_range(const PhaseSpace *space, double beside)
{
    const ProcessOptions *cuts = &space->options;
    const double highest = cuts->y.high * space->beam_invariant;
    return (SatRange){fmax(cuts->q2.low, cuts->x.low * cuts->y.low * space->beam_invariant),
                      fmin(fmin(cuts->q2.high, cuts->x.high * highest),
                           grid_largest_x(space->grid) * highest - beside)};
}

static SatRange y_range(const PhaseSpace *space, double q2, double beside)
{
    const ProcessOptions *cuts = &space->options;
    const double lowest = fmax(q2 / cuts->x.high, (q2 + beside) / grid_largest_x(space->grid));
    return (SatRange){fmax(cuts->y.low, lowest / space->beam_invariant),
                      fmin(cuts->y.high, q2 / (cuts->x.low * space->beam_invariant))};
}

static int nodes_for(SatRange range)
{
    return range.high > range.low
               ? (int)clamp(log(range.high / range.low) / LOG_STEP + 3, FEWEST_NODES, MOST_NODES)
               : FEWEST_NODES;
}

void sat_phase_space_init(PhaseSpace *space, const SatGrid *grid, const ProcessOptions *options,
                          Lattice *lattice)
{
    const double nucleons = options->process->inclusive ? options->mass_number : 1;
    *space = (PhaseSpace){.grid = grid,
                          .options = *options,
                          .beam_invariant = sat_beam_invariant(options->collision.beams),
                          .area = sat_gluon_area(grid, options->mass_number) / nucleons,
                          .imbalance2 = {square(fmax(options->qt.low, grid->glr.cutoff)),
                                         square(fmin(options->qt.high, grid->glr.uv_cutoff))},
                          .softening =
                              square(fmax(sat_saturation_scale(grid, 0, 0), grid->glr.cutoff)) / 8};
    const double beside = least_beside_photon(space, options->collision.light_mass);
    const SatRange q2 = q2_range(space, beside);
    *lattice = (Lattice){
        .cubes = options->flavours < CHARM ? SIDES : 2 * SIDES,
        .nodes = {SHARING_NODES, MASS_NODES, IMBALANCE_NODES,
                  nodes_for((SatRange){y_range(space, q2.low, beside).low, options->y.high}),
                  nodes_for(q2)}};
}

/* Each of these maps u onto a range, and multiplies in the Jacobian, which is 0 if the range is
 * empty. */
static double draw_logarithmic(SatRange range, double u, double *jacobian)
{
    const double span = log(range.high / range.low), value = range.low * exp(span * u);
    *jacobian *= span > 0 ? span * value : 0;
    return value;
}

/* Stretches the upper end, into which a long tail is squeezed. */
static double stretch_top(double u, double *jacobian)
{
    *jacobian *= 2 * (1 - u);
    return u * (2 - u);
}

/* With the density 1/((q^2 + soft)(q^2 + hard)). */
static double draw_imbalance2(SatRange range, double soft, double hard, double u, double *jacobian)
{
    const SatRange ratios = {(range.low + soft) / (range.low + hard),
                             (range.high + soft) / (range.high + hard)};
    const double ratio = draw_logarithmic(ratios, stretch_top(u, jacobian), jacobian);
    *jacobian *= (hard - soft) / square(1 - ratio);
    return clamp((ratio * hard - soft) / (1 - ratio), range.low, range.high);
}

/* With the density 1/(M^2 + shift)^2. The square straightens the root at the threshold. */
static double draw_pair_mass2(SatRange range, double shift, double u, double *jacobian)
{
    const double span = 1 / (range.low + shift) - 1 / (range.high + shift);
    const double shifted = 1 / (1 / (range.low + shift) - span * stretch_top(u * u, jacobian));
    *jacobian *= span > 0 ? 2 * u * span * square(shifted) : 0;
    return clamp(shifted - shift, range.low, range.high);
}

/* Each variable is drawn within what the largest x_g leaves after those before it. */
static double place_point(const PhaseSpace *space, const CubePoint *at, PhasePoint *point)
{
    const ProcessOptions *cuts = &space->options;
    const double mass = point->charm ? cuts->collision.charm_mass : cuts->collision.light_mass;
    const SatRange transverse2 = {square(cuts->pt.low) + square(mass),
                                  square(cuts->pt.high) + square(mass)};
    const double threshold = 4 * transverse2.low, beside = least_beside_photon(space, mass);
    double jacobian = M_PI; /* d^2q, in q^2 */
    const double q2 = draw_logarithmic(q2_range(space, beside), at->u[AT_Q2], &jacobian);
    point->y = draw_logarithmic(y_range(space, q2, beside), at->u[AT_Y], &jacobian);
    const double room = grid_largest_x(space->grid) * point->y * space->beam_invariant - q2;
    const SatRange imbalances = {space->imbalance2.low,
                                 fmin(space->imbalance2.high, room - threshold)};
    if (!(jacobian > 0 && imbalances.high > imbalances.low))
        return 0;
    const double imbalance2 =
        draw_imbalance2(imbalances, space->softening, 2 * (q2 + threshold) + 20 * space->softening,
                        at->u[AT_IMBALANCE], &jacobian);
    const double pair2 = draw_pair_mass2((SatRange){threshold, room - imbalance2}, q2 + imbalance2,
                                         at->u[AT_MASS], &jacobian);
    if (!(jacobian > 0))
        return 0;
    const Sharing sharing = sat_sharing(q2, mass, pair2, imbalance2, transverse2);
    const double z =
        sat_sharing_z(&sharing, (Side)(at->cube % SIDES), at->u[AT_SHARING], &jacobian);
    point->pair = make_pair(q2, z, mass, fmax(z * (1 - z) * pair2 - square(mass), 0), imbalance2);
    point->x = (q2 + imbalance2 + pair2) / (point->y * space->beam_invariant);
    point->scale = cuts->scale_factor * cuts->process->scale(q2, pair2);
    return jacobian;
}

PhasePoint sat_phase_point(const PhaseSpace *space, const CubePoint *at)
{
    PhasePoint point = {.charm = at->cube >= SIDES};
    const double jacobian = place_point(space, at, &point);
    if (!(jacobian > 0))
        return point;
    const double gluon = sat_alpha_s_gluon(space->grid, space->area, point.x,
                                           sqrt(point.pair.imbalance2), point.scale);
    const double common = PICOBARN_GEV2 * ALPHA_EM * jacobian * (gluon > 0 ? gluon : 0) *
                          (point.charm ? square(quark_charge(CHARM)) : LIGHT_CHARGES2);
    const Polarised flux = photon_flux(point.pair.q2, point.y),
                    h = space->options.process->fusion(&point.pair);
    point.weight = (Polarised){common * flux.transverse * h.transverse,
                               common * flux.longitudinal * h.longitudinal};
    return point;
}

static HardEvent without_angles(const PhasePoint *point)
{
    return (HardEvent){.q2 = point->pair.q2,
                       .y = point->y,
                       .z = point->pair.z,
                       .px = sqrt(point->pair.pt2),
                       .x = point->x,
                       .scale = point->scale,
                       .flavour = point->charm ? CHARM : 1};
}

bool sat_point_fits(const PhaseSpace *space, const PhasePoint *point)
{
    const HardEvent hard = without_angles(point);
    const SatLink link = {.k = {.x = sqrt(point->pair.imbalance2)}};
    Frame frame;
    Recoil recoil;
    return hard.y < 1 && hard.x <= grid_largest_x(space->grid) &&
           sat_frame_init(&frame, &space->options.collision, &hard) &&
           sat_recoil(&frame, &hard, &link, 1, &recoil);
}

static int light_flavour(double u)
{
    return u < UP_SHARE ? 2 : u < (1 + UP_SHARE) / 2 ? 1 : 3;
}

void sat_store_event(const PhaseSpace *space, const PhasePoint *point, Draws *draws, Block *block,
                     int event)
{
    const RandomWords words = next_words(draws);
    HardEvent hard = without_angles(point);
    hard.flavour = point->charm ? CHARM : light_flavour(uniform(words.v[0]));
    hard.longitudinal = uniform(words.v[1]) * point_weight(point) < point->weight.longitudinal;
    hard.azimuth = 2 * M_PI * uniform(words.v[2]);
    const double gluon_angle = 2 * M_PI * uniform(words.v[3]),
                 imbalance = sqrt(point->pair.imbalance2);
    const double pair_angle =
        gluon_angle + space->options.process->angle(&point->pair, hard.longitudinal, draws);
    const bool swapped = words.v[0] & 1; /* the antiquark has the smaller z */
    const double pt = swapped ? -hard.px : hard.px;
    hard.z = swapped ? 1 - hard.z : hard.z;
    hard.px = pt * cos(pair_angle);
    hard.py = pt * sin(pair_angle);
    sat_block_set_hard_event(block, event, &hard);
    block->kx[event] = imbalance * cos(gluon_angle);
    block->ky[event] = imbalance * sin(gluon_angle);
}
