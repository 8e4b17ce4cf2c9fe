#include "process/phase_space.h"

#include "event/recoil.h"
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

ALWAYS_INLINE SatRange y_range(const PhaseSpace *space, double q2, double beside)
{
    const ProcessOptions *cuts = &space->options;
    const double lowest = greater(q2 / cuts->x.high, (q2 + beside) / space->largest_x);
    return (SatRange){greater(cuts->y.low, lowest / space->beam_invariant),
                      lesser(cuts->y.high, q2 / (cuts->x.low * space->beam_invariant))};
}

static int nodes_for(SatRange range)
{
    return range.high > range.low
               ? (int)clamp(log(range.high / range.low) / LOG_STEP + 3, FEWEST_NODES, MOST_NODES)
               : FEWEST_NODES;
}

bool sat_phase_space_init(PhaseSpace *space, const SatGrid *grid, const ProcessOptions *options,
                          Lattice *lattice, Pool *pool, SatError *error)
{
    const double nucleons = options->process->inclusive ? options->mass_number : 1;
    *space = (PhaseSpace){.grid = grid,
                          .options = *options,
                          .beam_invariant = sat_beam_invariant(options->collision.beams),
                          .largest_x = grid_largest_x(grid),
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
    return sat_gluon_tables_init(
        &space->gluon, grid, sat_gluon_area(grid, options->mass_number) / nucleons, pool, error);
}

/* Each of these maps u onto a range, and multiplies in the Jacobian, which is 0 if the range is
 * empty. */
ALWAYS_INLINE double draw_logarithmic(SatRange range, double u, double *jacobian)
{
    const double span = vector_log(range.high / range.low),
                 value = range.low * vector_exp(span * u);
    *jacobian *= range.high > range.low ? span * value : 0;
    return value;
}

/* Stretches the upper end, into which a long tail is squeezed. */
ALWAYS_INLINE double stretch_top(double u, double *jacobian)
{
    *jacobian *= 2 * (1 - u);
    return u * (2 - u);
}

/* With the density 1/((q^2 + soft)(q^2 + hard)). */
ALWAYS_INLINE double draw_imbalance2(SatRange range, double soft, double hard, double u,
                                     double *jacobian)
{
    const SatRange ratios = {(range.low + soft) / (range.low + hard),
                             (range.high + soft) / (range.high + hard)};
    const double ratio = draw_logarithmic(ratios, stretch_top(u, jacobian), jacobian);
    *jacobian *= range.high > range.low ? (hard - soft) / square(1 - ratio) : 0;
    return lesser(greater((ratio * hard - soft) / (1 - ratio), range.low), range.high);
}

/* With the density 1/(M^2 + shift)^2. The square straightens the root at the threshold. */
ALWAYS_INLINE double draw_pair_mass2(SatRange range, double shift, double u, double *jacobian)
{
    const double span = 1 / (range.low + shift) - 1 / (range.high + shift);
    const double shifted = 1 / (1 / (range.low + shift) - span * stretch_top(u * u, jacobian));
    *jacobian *= span > 0 ? 2 * u * span * square(shifted) : 0;
    return lesser(greater(shifted - shift, range.low), range.high);
}

/* A batch on its way from the cubes. Where the Jacobian is not above 0, the rest means nothing. */
typedef struct {
    double mass[MAX_POINTS], beside[MAX_POINTS], lowest_q2[MAX_POINTS], highest_q2[MAX_POINTS],
        above_peak[MAX_POINTS];
    double q2[MAX_POINTS], y[MAX_POINTS], imbalance2[MAX_POINTS], pair2[MAX_POINTS], z[MAX_POINTS];
    double jacobian[MAX_POINTS];
} Placing;

static void enter_cubes(const PhaseSpace *space, const CubePoints *at, Placing *batch)
{
    const Collision *collision = &space->options.collision;
    const double mass[] = {collision->light_mass, collision->charm_mass};
    const double beside[] = {least_beside_photon(space, mass[0]),
                             least_beside_photon(space, mass[1])};
    const SatRange q2[] = {q2_range(space, beside[0]), q2_range(space, beside[1])};
    for (int i = 0; i < whole_vectors(at->count); i++) {
        const int charm = at->cube[i] >= SIDES;
        batch->mass[i] = mass[charm];
        batch->beside[i] = beside[charm];
        batch->lowest_q2[i] = q2[charm].low;
        batch->highest_q2[i] = q2[charm].high;
        batch->above_peak[i] = at->cube[i] % SIDES == ABOVE_PEAK;
        batch->jacobian[i] = M_PI; /* d^2q, in q^2 */
    }
}

/* Each variable is drawn within what the largest x_g leaves after those before it. Each has a loop
 * of its own, since the CPU overlaps the turns of a short loop only. */
ALWAYS_INLINE void place_points_body(const PhaseSpace *restrict space,
                                     const CubePoints *restrict at, Placing *restrict batch)
{
    const SatRange pt2 = {square(space->options.pt.low), square(space->options.pt.high)};
    const int count = whole_vectors(at->count);
    double *q2 = batch->q2, *jacobian = batch->jacobian, room[MAX_POINTS], threshold[MAX_POINTS];
    for (int i = 0; i < count; i++)
        q2[i] = draw_logarithmic((SatRange){batch->lowest_q2[i], batch->highest_q2[i]},
                                 at->u[AT_Q2][i], &jacobian[i]);
    for (int i = 0; i < count; i++) {
        batch->y[i] =
            draw_logarithmic(y_range(space, q2[i], batch->beside[i]), at->u[AT_Y][i], &jacobian[i]);
        room[i] = space->largest_x * batch->y[i] * space->beam_invariant - q2[i];
        threshold[i] = 4 * (pt2.low + square(batch->mass[i]));
    }
    for (int i = 0; i < count; i++)
        batch->imbalance2[i] =
            draw_imbalance2((SatRange){space->imbalance2.low,
                                       lesser(space->imbalance2.high, room[i] - threshold[i])},
                            space->softening, 2 * (q2[i] + threshold[i]) + 20 * space->softening,
                            at->u[AT_IMBALANCE][i], &jacobian[i]);
    for (int i = 0; i < count; i++)
        batch->pair2[i] =
            draw_pair_mass2((SatRange){threshold[i], room[i] - batch->imbalance2[i]},
                            q2[i] + batch->imbalance2[i], at->u[AT_MASS][i], &jacobian[i]);
    double peak[MAX_POINTS], width[MAX_POINTS], end[MAX_POINTS];
    for (int i = 0; i < count; i++) {
        const double mass2 = square(batch->mass[i]);
        const Sharing sharing =
            make_sharing(q2[i], batch->mass[i], batch->pair2[i], batch->imbalance2[i],
                         (SatRange){pt2.low + mass2, pt2.high + mass2});
        peak[i] = sharing.peak;
        width[i] = sharing.width;
        end[i] = batch->above_peak[i] > 0 ? sharing.end[ABOVE_PEAK] : sharing.end[BELOW_PEAK];
    }
    for (int i = 0; i < count; i++) {
        const Sharing sharing = {.peak = peak[i], .width = width[i]};
        batch->z[i] =
            sharing_z(sharing, sharing_reach(sharing, end[i]), at->u[AT_SHARING][i], &jacobian[i]);
    }
}

DISPATCHED(place_points,
           (const PhaseSpace *restrict space, const CubePoints *restrict at,
            Placing *restrict batch),
           (space, at, batch))

/* All but the gluon's factor of the weight. */
static void make_point(const PhaseSpace *space, const Placing *batch, int i, PhasePoint *point)
{
    const ProcessOptions *cuts = &space->options;
    const double q2 = batch->q2[i], z = batch->z[i], mass = batch->mass[i], pair2 = batch->pair2[i];
    point->pair = make_pair(q2, z, mass, greater(z * (1 - z) * pair2 - square(mass), 0),
                            batch->imbalance2[i]);
    point->y = batch->y[i];
    point->x = (q2 + batch->imbalance2[i] + pair2) / (point->y * space->beam_invariant);
    point->scale = cuts->scale_factor * cuts->process->scale(q2, pair2);
    const double charges2[] = {LIGHT_CHARGES2, square(quark_charge(CHARM))};
    const double common = PICOBARN_GEV2 * ALPHA_EM * batch->jacobian[i] * charges2[point->charm];
    const Polarised flux = photon_flux(q2, point->y), h = cuts->process->fusion(&point->pair);
    point->weight = (Polarised){common * flux.transverse * h.transverse,
                                common * flux.longitudinal * h.longitudinal};
}

void sat_phase_points(const PhaseSpace *space, const CubePoints *at, PhasePoint *points)
{
    _Static_assert((int)MAX_POINTS <= (int)GLUON_BATCH, "one batch of gluons serves");
    Placing batch = {0};
    GluonPoints inside = {0};
    int source[MAX_POINTS];
    enter_cubes(space, at, &batch);
    place_points(space, at, &batch);
    for (int i = 0; i < at->count; i++) {
        points[i].charm = at->cube[i] >= SIDES;
        points[i].weight = (Polarised){0, 0};
        if (!(batch.jacobian[i] > 0))
            continue;
        make_point(space, &batch, i, &points[i]);
        inside.x[inside.count] = points[i].x;
        inside.k[inside.count] = sqrt(batch.imbalance2[i]);
        inside.mu[inside.count] = points[i].scale;
        source[inside.count++] = i;
    }
    double gluons[GLUON_BATCH];
    sat_alpha_s_gluons(&space->gluon, &inside, gluons);
    for (int i = 0; i < inside.count; i++) {
        points[source[i]].weight.transverse *= greater(gluons[i], 0);
        points[source[i]].weight.longitudinal *= greater(gluons[i], 0);
    }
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
