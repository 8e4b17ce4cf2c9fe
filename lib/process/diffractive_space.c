#include "process/diffractive_space.h"

#include "process/mappings.h"

/* The axes. With a gluon, y is the sixth, on which the weight hardly depends. */
enum { AT_SHARING, AT_MASS, AT_Q2, AT_QQ_Y, AT_PAIR_MASS = AT_QQ_Y, AT_IMBALANCE };
/* In units of the saturation scale's square: q^2 is drawn logarithmically between these. */
static const SatRange TYPICAL_IMBALANCE2 = {0.5, 8};

/* Of the pair, and of X. */
static double least_pair2(const ProcessOptions *cuts, double mass)
{
    return 4 * (square(cuts->pt.low) + square(mass));
}

static double least_mass2(const ProcessOptions *cuts, double mass)
{
    return square(sqrt(least_pair2(cuts, mass) + square(cuts->qt.low)) + cuts->qt.low);
}

static SatRange q2_range(const DiffractiveSpace *space, double mass)
{
    const ProcessOptions *cuts = &space->options;
    const double highest = cuts->y.high * space->beam_invariant;
    return (SatRange){
        fmax(cuts->q2.low, cuts->x.low * cuts->y.low * space->beam_invariant),
        fmin(fmin(cuts->q2.high, cuts->x.high * highest),
             diffractive_options(&cuts->dis)->xpom.high * highest - least_mass2(cuts, mass))};
}

bool sat_diffractive_prepare(void *any_space, const Process *process, const Preparation *run,
                             Lattice *lattice, SatError *error)
{
    (void)error;
    const ProcessOptions *options = run->options;
    DiffractiveSpace *space = any_space;
    *space = (DiffractiveSpace){*(const DiffractiveKind *)process->model, *options, run->shared,
                                sat_beam_invariant(options->collision.beams)};
    const int flavours = options->dis.flavours < CHARM ? 1 : 2,
              q2_nodes = nodes_for(q2_range(space, options->collision.light_mass));
    *lattice = space->kind == KIND_QQ
                   ? (Lattice){.cubes = flavours, .nodes = {14, 14, q2_nodes, 6}}
                   : (Lattice){.cubes = flavours * SIDES, .nodes = {5, 10, q2_nodes, 8, 8}};
    return true;
}

/* A batch on its way from the cubes. Where the Jacobian is not above 0, the rest means nothing. */
typedef struct {
    double quark_mass[MAX_POINTS], least_pair2[MAX_POINTS], least_mass2[MAX_POINTS],
        lowest_q2[MAX_POINTS], highest_q2[MAX_POINTS], above_peak[MAX_POINTS];
    double q2[MAX_POINTS], mass2[MAX_POINTS], y[MAX_POINTS], imbalance2[MAX_POINTS],
        pair2[MAX_POINTS], z[MAX_POINTS];
    double jacobian[MAX_POINTS];
} Variables;

static bool is_charm(const DiffractiveSpace *space, int cube)
{
    return cube >= (space->kind == KIND_QQ ? 1 : SIDES);
}

/* A pair without a gluon has no imbalance, so it is in the slice of --qt that starts from 0. */
static void enter_cubes(const DiffractiveSpace *space, const CubePoints *at, Variables *batch)
{
    const ProcessOptions *cuts = &space->options;
    const double mass[] = {cuts->collision.light_mass, cuts->collision.charm_mass};
    const double threshold[] = {
        fmax(least_mass2(cuts, mass[0]), square(least_mx(&cuts->dis, false))),
        fmax(least_mass2(cuts, mass[1]), square(least_mx(&cuts->dis, true)))};
    const SatRange q2[] = {q2_range(space, mass[0]), q2_range(space, mass[1])};
    for (int i = 0; i < whole_vectors(at->count); i++) {
        const int charm = is_charm(space, at->cube[i]);
        batch->quark_mass[i] = mass[charm];
        batch->least_pair2[i] = least_pair2(cuts, mass[charm]);
        batch->least_mass2[i] = threshold[charm];
        batch->lowest_q2[i] = q2[charm].low;
        batch->highest_q2[i] = q2[charm].high;
        batch->above_peak[i] = at->cube[i] % SIDES == ABOVE_PEAK;
        batch->jacobian[i] = space->kind == KIND_QQG || cuts->qt.low == 0;
    }
}

/* Q^2, M_X^2 and y, each within what those before it leave. The measure is dQ^2 dy dx_P/x_P. */
ALWAYS_INLINE void place_photon(const DiffractiveSpace *restrict space,
                                const Coordinates *restrict at, Variables *restrict batch)
{
    const ProcessOptions *cuts = &space->options;
    const int count = whole_vectors(at->fitted.count);
    const double invariant = space->beam_invariant;
    const SatRange xpom = {diffractive_options(&cuts->dis)->xpom.low * invariant,
                           diffractive_options(&cuts->dis)->xpom.high * invariant};
    const double *u_mass = at->fitted.u[AT_MASS],
                 *u_y = space->kind == KIND_QQ ? at->fitted.u[AT_QQ_Y] : at->flat[0];
    double *q2 = batch->q2, *jacobian = batch->jacobian;
    double y_low[MAX_POINTS], y_high[MAX_POINTS], lightest[MAX_POINTS], heaviest[MAX_POINTS];
    for (int i = 0; i < count; i++) {
        q2[i] = draw_logarithmic((SatRange){batch->lowest_q2[i], batch->highest_q2[i]},
                                 at->fitted.u[AT_Q2][i], &jacobian[i]);
        y_low[i] = greater(cuts->y.low, q2[i] / (cuts->x.high * invariant));
        y_high[i] = lesser(cuts->y.high, q2[i] / (cuts->x.low * invariant));
        lightest[i] = greater(batch->least_mass2[i], xpom.low * y_low[i] - q2[i]);
        heaviest[i] = xpom.high * y_high[i] - q2[i];
    }
    for (int i = 0; space->kind == KIND_QQ && i < count; i++)
        batch->mass2[i] =
            draw_pair_mass2((SatRange){lightest[i], heaviest[i]}, q2[i], u_mass[i], &jacobian[i]);
    for (int i = 0; space->kind == KIND_QQG && i < count; i++)
        batch->mass2[i] = draw_logarithmic((SatRange){q2[i] + lightest[i], q2[i] + heaviest[i]},
                                           u_mass[i], &jacobian[i]) -
                          q2[i];
    for (int i = 0; i < count; i++) {
        const double sum = q2[i] + batch->mass2[i];
        batch->y[i] = draw_logarithmic(
            (SatRange){greater(y_low[i], sum / xpom.high), lesser(y_high[i], sum / xpom.low)},
            u_y[i], &jacobian[i]);
        jacobian[i] /= sum;
    }
}

/* Evenly in t = ln(z/(1 - z)). */
ALWAYS_INLINE void place_two_partons(const ProcessOptions *restrict cuts,
                                     const CubePoints *restrict at, Variables *restrict batch)
{
    for (int i = 0; i < whole_vectors(at->count); i++) {
        const double m2 = square(batch->quark_mass[i]), mass2 = batch->mass2[i];
        const double low = sharing_t_at((square(cuts->pt.low) + m2) / mass2),
                     span = sharing_t_at((square(cuts->pt.high) + m2) / mass2) - low;
        batch->z[i] = 1 / (1 + vector_exp(-low - span * at->u[AT_SHARING][i]));
        batch->pair2[i] = mass2;
        batch->jacobian[i] *= span;
    }
}

ALWAYS_INLINE void place_three_partons(const DiffractiveSpace *restrict space,
                                       const CubePoints *restrict at, Variables *restrict batch)
{
    const ProcessOptions *cuts = &space->options;
    const int count = whole_vectors(at->count);
    const double unit = space->tables->amplitudes.flattening2;
    const SatRange qt = cuts->qt;
    double *jacobian = batch->jacobian, *imbalance2 = batch->imbalance2;
    for (int i = 0; i < count; i++) {
        const double largest = largest_imbalance(batch->mass2[i], batch->least_pair2[i]);
        jacobian[i] *= M_PI; /* d^2q, in q^2 */
        imbalance2[i] =
            draw_imbalance2((SatRange){square(qt.low), square(lesser(qt.high, largest))},
                            TYPICAL_IMBALANCE2.low * unit, TYPICAL_IMBALANCE2.high * unit,
                            at->u[AT_IMBALANCE][i], &jacobian[i]);
    }
    for (int i = 0; i < count; i++) {
        const double most = batch->mass2[i] - 2 * sqrt(imbalance2[i] * batch->mass2[i]);
        batch->pair2[i] =
            draw_pair_mass2((SatRange){batch->least_pair2[i], most}, batch->q2[i] + imbalance2[i],
                            at->u[AT_PAIR_MASS][i], &jacobian[i]);
    }
    const SharingBatch sharings = {batch->q2, batch->quark_mass, batch->pair2, imbalance2,
                                   batch->above_peak};
    draw_sharings(sharings, cuts->pt, at->u[AT_SHARING], count, batch->z, jacobian);
}

ALWAYS_INLINE void place_points_body(const DiffractiveSpace *restrict space,
                                     const Coordinates *restrict at, Variables *restrict batch)
{
    place_photon(space, at, batch);
    if (space->kind == KIND_QQ)
        place_two_partons(&space->options, &at->fitted, batch);
    else
        place_three_partons(space, &at->fitted, batch);
}

DISPATCHED(place_points,
           (const DiffractiveSpace *restrict space, const Coordinates *restrict at,
            Variables *restrict batch),
           (space, at, batch))

static WaveTerm make_term(Wave wave, bool longitudinal, double factor, SquaredAmplitude elastic)
{
    return (WaveTerm){wave, longitudinal, {factor * elastic.all, factor * elastic.coherent}};
}

/* `flux` has all factors but the parton's. */
static void weigh_two_partons(const DiffractiveSpace *space, double mass, Polarised flux,
                              DiffractiveTrial *point)
{
    const Amplitudes *table = &space->tables->amplitudes;
    const QuarkWaves waves = quark_waves(table, point->pair.q2, point->mass2, point->pair.z, mass);
    const SquaredAmplitude vector = sat_squared_amplitude(table, WAVE_VECTOR, &point->pomeron,
                                                          &waves.place),
                           scalar = sat_squared_amplitude(table, WAVE_SCALAR, &point->pomeron,
                                                          &waves.place);
    const double common =
        diffractive_options(&space->options.dis)->qq_norm * 4 * M_PI * M_PI / point->pair.q2;
    point->place = waves.place;
    point->terms[0] =
        make_term(WAVE_VECTOR, false, common * flux.transverse * waves.vector, vector);
    point->terms[1] =
        make_term(WAVE_SCALAR, false, common * flux.transverse * waves.scalar.transverse, scalar);
    point->terms[2] = make_term(WAVE_SCALAR, true,
                                common * flux.longitudinal * waves.scalar.longitudinal, scalar);
}

static void weigh_three_partons(const DiffractiveSpace *space, Polarised flux,
                                DiffractiveTrial *point)
{
    const Amplitudes *table = &space->tables->amplitudes;
    const GluonWave wave =
        gluon_wave(table, diffractive_options(&space->options.dis)->qqg_coupling, point->pair.q2,
                   point->mass2, point->pair2, point->pair.imbalance2);
    const SquaredAmplitude tensor =
        sat_squared_amplitude(table, WAVE_TENSOR, &point->pomeron, &wave.place);
    const Polarised h = mean_fusion(&point->pair);
    const double common = diffractive_options(&space->options.dis)->qqg_norm * wave.factor;
    point->place = wave.place;
    point->terms[0] =
        make_term(WAVE_TENSOR, false, common * flux.transverse * h.transverse, tensor);
    point->terms[1] =
        make_term(WAVE_TENSOR, true, common * flux.longitudinal * h.longitudinal, tensor);
    point->terms[2] = (WaveTerm){0};
}

static double weigh_point(const DiffractiveSpace *space, const Variables *batch, int i,
                          DiffractiveTrial *point)
{
    const double q2 = batch->q2[i], z = batch->z[i], mass = batch->quark_mass[i];
    point->y = batch->y[i];
    point->mass2 = batch->mass2[i];
    point->pair2 = batch->pair2[i];
    point->pair = make_pair(q2, z, mass, greater(z * (1 - z) * point->pair2 - square(mass), 0),
                            batch->imbalance2[i]);
    point->pomeron = sat_pomeron_place(&space->tables->amplitudes,
                                       (q2 + point->mass2) / (point->y * space->beam_invariant));
    const double common =
        PICOBARN_GEV2 * ALPHA_EM * batch->jacobian[i] * summed_charges2(point->charm);
    Polarised flux = photon_flux(q2, point->y);
    flux = (Polarised){common * flux.transverse, common * flux.longitudinal};
    if (space->kind == KIND_QQ)
        weigh_two_partons(space, mass, flux, point);
    else
        weigh_three_partons(space, flux, point);
    return point->terms[0].weight.all + point->terms[1].weight.all + point->terms[2].weight.all;
}

void sat_diffractive_weigh(const void *any_space, const Coordinates *at, void *any_points,
                           double *weights)
{
    const DiffractiveSpace *space = any_space;
    DiffractiveTrial *points = any_points;
    Variables batch = {0};
    enter_cubes(space, &at->fitted, &batch);
    place_points(space, at, &batch);
    for (int i = 0; i < at->fitted.count; i++) {
        points[i].charm = is_charm(space, at->fitted.cube[i]);
        weights[i] = batch.jacobian[i] > 0 ? weigh_point(space, &batch, i, &points[i]) : 0;
    }
}
