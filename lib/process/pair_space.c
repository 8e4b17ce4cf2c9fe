#include "process/pair_space.h"

#include "process/mappings.h"
#include "shower/options.h"

enum { SHARING_NODES = 6, MASS_NODES = 11, IMBALANCE_NODES = 11 };

static double least_transverse_mass2(const PairSpace *space, double mass)
{
    return sat_least_transverse_mass2(&space->options, mass) + space->imbalance2.low -
           square(space->options.qt.low);
}

static SatRange q2_range(const PairSpace *space, double least_mass2)
{
    const ProcessOptions *cuts = &space->options;
    const double highest = cuts->y.high * space->beam_invariant;
    return (SatRange){fmax(cuts->q2.low, cuts->x.low * cuts->y.low * space->beam_invariant),
                      fmin(fmin(cuts->q2.high, cuts->x.high * highest),
                           grid_largest_x(space->grid) * highest - least_mass2)};
}

ALWAYS_INLINE SatRange y_range(const PairSpace *space, double q2, double least_mass2)
{
    const ProcessOptions *cuts = &space->options;
    const double lowest = greater(q2 / cuts->x.high, (q2 + least_mass2) / space->largest_x);
    return (SatRange){greater(cuts->y.low, lowest / space->beam_invariant),
                      lesser(cuts->y.high, q2 / (cuts->x.low * space->beam_invariant))};
}

bool sat_pair_prepare(void *any_space, const Process *process, const Preparation *run,
                      Lattice *lattice, SatError *error)
{
    const SatGrid *grid = run->grid;
    const ProcessOptions *options = run->options;
    PairSpace *space = any_space;
    CascadeReach reach;
    if (!sat_grid_covers_cuts(process, options, grid, error) ||
        !sat_pair_reach(process, options, grid, &reach, error) ||
        !sat_grid_check_positive(grid, (SatRange){0, reach.eta}, error))
        return false;
    const double nucleons = process->inclusive ? options->mass_number : 1;
    *space = (PairSpace){.grid = grid,
                         .model = process->model,
                         .options = *options,
                         .thinning = run->thinning,
                         .beam_invariant = sat_beam_invariant(options->collision.beams),
                         .largest_x = grid_largest_x(grid),
                         .imbalance2 = {square(fmax(options->qt.low, grid->glr.cutoff)),
                                        square(fmin(options->qt.high, grid->glr.uv_cutoff))},
                         .softening =
                             square(fmax(sat_saturation_scale(grid, 0, 0), grid->glr.cutoff)) / 8};
    const double least_mass2 = least_transverse_mass2(space, options->collision.light_mass);
    const SatRange q2 = q2_range(space, least_mass2);
    *lattice = (Lattice){
        .cubes = options->dis.flavours < CHARM ? SIDES : 2 * SIDES,
        .nodes = {SHARING_NODES, MASS_NODES, IMBALANCE_NODES,
                  nodes_for((SatRange){y_range(space, q2.low, least_mass2).low, options->y.high}),
                  nodes_for(q2)}};
    return (!grid_is_gaussian(grid) ||
            sat_polarisation_table_init(&space->polarisation, grid, reach.eta, run->pool, error)) &&
           sat_gluon_tables_init(&space->gluon, grid,
                                 sat_gluon_area(grid, options->mass_number) / nucleons, run->pool,
                                 error);
}

/* A batch on its way from the cubes. Where the Jacobian is not above 0, the rest means nothing. */
typedef struct {
    double mass[MAX_POINTS], least_mass2[MAX_POINTS], lowest_q2[MAX_POINTS], highest_q2[MAX_POINTS],
        above_peak[MAX_POINTS];
    double q2[MAX_POINTS], y[MAX_POINTS], imbalance2[MAX_POINTS], pair2[MAX_POINTS], z[MAX_POINTS];
    double jacobian[MAX_POINTS];
} Variables;

static void enter_cubes(const PairSpace *space, const CubePoints *at, Variables *batch)
{
    const Collision *collision = &space->options.collision;
    const double mass[] = {collision->light_mass, collision->charm_mass};
    const double least_mass2[] = {least_transverse_mass2(space, mass[0]),
                                  least_transverse_mass2(space, mass[1])};
    const SatRange q2[] = {q2_range(space, least_mass2[0]), q2_range(space, least_mass2[1])};
    for (int i = 0; i < whole_vectors(at->count); i++) {
        const int charm = at->cube[i] >= SIDES;
        batch->mass[i] = mass[charm];
        batch->least_mass2[i] = least_mass2[charm];
        batch->lowest_q2[i] = q2[charm].low;
        batch->highest_q2[i] = q2[charm].high;
        batch->above_peak[i] = at->cube[i] % SIDES == ABOVE_PEAK;
        batch->jacobian[i] = M_PI; /* d^2q, in q^2 */
    }
}

/* Each variable is drawn within what the largest x_g leaves after those before it. Each has a loop
 * of its own, since the CPU overlaps the turns of a short loop only. */
ALWAYS_INLINE void place_points_body(const PairSpace *restrict space, const CubePoints *restrict at,
                                     Variables *restrict batch)
{
    const double least_pt2 = square(space->options.pt.low);
    const int count = whole_vectors(at->count);
    double *q2 = batch->q2, *jacobian = batch->jacobian, available2[MAX_POINTS],
           threshold[MAX_POINTS];
    for (int i = 0; i < count; i++)
        q2[i] = draw_logarithmic((SatRange){batch->lowest_q2[i], batch->highest_q2[i]},
                                 at->u[AT_Q2][i], &jacobian[i]);
    for (int i = 0; i < count; i++) {
        batch->y[i] = draw_logarithmic(y_range(space, q2[i], batch->least_mass2[i]), at->u[AT_Y][i],
                                       &jacobian[i]);
        available2[i] = space->largest_x * batch->y[i] * space->beam_invariant - q2[i];
        threshold[i] = 4 * (least_pt2 + square(batch->mass[i]));
    }
    /* --imbalance-limit wants M^2 above q^2/IMBALANCE_LIMIT - Q^2. */
    const double excused = space->options.dis.imbalance_limit ? 0 : INFINITY;
    for (int i = 0; i < count; i++) {
        const double room = lesser(available2[i] - threshold[i],
                                   (available2[i] + q2[i] + excused) / (1 + 1 / IMBALANCE_LIMIT));
        batch->imbalance2[i] =
            draw_imbalance2((SatRange){space->imbalance2.low, lesser(space->imbalance2.high, room)},
                            space->softening, 2 * (q2[i] + threshold[i]) + 20 * space->softening,
                            at->u[AT_IMBALANCE][i], &jacobian[i]);
    }
    for (int i = 0; i < count; i++) {
        const double lightest =
            greater(threshold[i], batch->imbalance2[i] / IMBALANCE_LIMIT - q2[i] - excused);
        batch->pair2[i] =
            draw_pair_mass2((SatRange){lightest, available2[i] - batch->imbalance2[i]},
                            q2[i] + batch->imbalance2[i], at->u[AT_MASS][i], &jacobian[i]);
    }
    const SharingBatch sharings = {q2, batch->mass, batch->pair2, batch->imbalance2,
                                   batch->above_peak};
    draw_sharings(sharings, space->options.pt, at->u[AT_SHARING], count, batch->z, jacobian);
}

DISPATCHED(place_points,
           (const PairSpace *restrict space, const CubePoints *restrict at,
            Variables *restrict batch),
           (space, at, batch))

/* All but the gluon's factor of the weight. */
static void make_point(const PairSpace *space, const Variables *batch, int i, PairPoint *point)
{
    const ProcessOptions *cuts = &space->options;
    const double q2 = batch->q2[i], z = batch->z[i], mass = batch->mass[i], pair2 = batch->pair2[i];
    point->pair = make_pair(q2, z, mass, greater(z * (1 - z) * pair2 - square(mass), 0),
                            batch->imbalance2[i]);
    point->y = batch->y[i];
    point->x = (q2 + batch->imbalance2[i] + pair2) / (point->y * space->beam_invariant);
    point->scale = cuts->dis.scale_factor * space->model->scale(q2, pair2);
    double common = PICOBARN_GEV2 * ALPHA_EM * batch->jacobian[i] * summed_charges2(point->charm);
    if (space->thinning->count > 0)
        common *= sat_kept_share(space->thinning, point->charm,
                                 q2 / (point->y * space->beam_invariant), q2, point->y);
    const Polarised flux = photon_flux(q2, point->y), h = space->model->fusion(&point->pair);
    point->weight = (Polarised){common * flux.transverse * h.transverse,
                                common * flux.longitudinal * h.longitudinal};
}

void sat_pair_weigh(const void *any_space, const Coordinates *coordinates, void *any_points,
                    double *weights)
{
    const PairSpace *space = any_space;
    const CubePoints *at = &coordinates->fitted;
    PairPoint *points = any_points;
    _Static_assert((int)MAX_POINTS <= (int)GLUON_BATCH, "one batch of gluons serves");
    Variables batch = {0};
    GluonPoints inside = {0};
    int source[MAX_POINTS];
    enter_cubes(space, at, &batch);
    place_points(space, at, &batch);
    for (int i = 0; i < at->count; i++) {
        points[i].charm = at->cube[i] >= SIDES;
        weights[i] = 0;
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
        Polarised *weight = &points[source[i]].weight;
        weight->transverse *= greater(gluons[i], 0);
        weight->longitudinal *= greater(gluons[i], 0);
        weights[source[i]] = weight->transverse + weight->longitudinal;
    }
}

double sat_pair_polarisation(const PairSpace *space, const PairPoint *point)
{
    return grid_is_gaussian(space->grid)
               ? sat_gluon_polarisation(&space->polarisation, point->x,
                                        sqrt(point->pair.imbalance2), point->scale)
               : space->model->polarisation;
}

GluonUse sat_pair_gluon_use(const void *any_point)
{
    const PairPoint *point = any_point;
    return (GluonUse){point->x, point->pair.imbalance2, point->scale,
                      point->pair.q2 + point->pair.pt2};
}
