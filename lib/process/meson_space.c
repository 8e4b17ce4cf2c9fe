#include "process/meson_space.h"

#include "meson/recoil.h"
#include "process/diffractive_options.h"
#include "process/mappings.h"
#include "process/thinning.h"

enum { AT_Y, AT_Q2 };
enum { Y_NODES = 20, Q2_NODES = 32 };

/* The thinning's nodes lie up to this factor beyond the cuts on Q^2. */
static const double THINNING_MARGIN = 8;

/* From this Q^2 up, the mesons for which the formula fails are about 1 % of an inclusive sample. */
static const double TOLERATED_Q2 = 1;

static double largest_xpom(const Preparation *run)
{
    return fmin(diffractive_options(&run->options->dis)->xpom.high, run->grid->glr.x0);
}

/* A meson has no P and no imbalance. The range of y is empty if nothing is left. */
static MesonLimits limits_of(const Preparation *run, const Meson *meson)
{
    const ProcessOptions *cuts = run->options;
    const double s = sat_beam_invariant(cuts->collision.beams), mass2 = square(meson->mass);
    const SatRange xpom = {diffractive_options(&cuts->dis)->xpom.low, largest_xpom(run)};
    SatRange y = {fmax(cuts->y.low,
                       fmax((cuts->q2.low + mass2) / xpom.high, cuts->q2.low / cuts->x.high) / s),
                  fmin(cuts->y.high,
                       fmin((cuts->q2.high + mass2) / xpom.low, cuts->q2.high / cuts->x.low) / s)};
    /* Beyond this y, the least Q^2 is above the cut. */
    y.high = fmin(y.high, 2 / (1 + sqrt(1 + square(2 * ELECTRON_MASS) / cuts->q2.high)));
    if (cuts->pt.low > 0 || cuts->qt.low > 0)
        y.high = 0;
    const double highest =
        fmin(cuts->q2.high, fmin(cuts->x.high * y.high * s, xpom.high * y.high * s - mass2));
    return (MesonLimits){s, xpom, y, {cuts->q2.low, fmax(highest, cuts->q2.low)}};
}

static const Meson *meson_of(const Process *process)
{
    return process->family == &sat_meson_family ? process->model : NULL;
}

static bool find_smallest_xpom(const Preparation *run, double *smallest, SatError *error)
{
    const ProcessOptions *options = run->options;
    *smallest = largest_xpom(run);
    for (uint64_t i = 0; i < options->process_count; i++) {
        const Meson *meson = meson_of(options->mixed[i]);
        if (!meson)
            continue;
        const MesonLimits limits = limits_of(run, meson);
        const double least =
            fmax((limits.q2.low + square(meson->mass)) / (limits.y.high * limits.beam_invariant),
                 fmax(limits.xpom.low, options->x.low));
        if (limits.y.high > limits.y.low)
            *smallest = fmin(*smallest, least);
        else if (meson_options(&options->dis)->choice.mixing == MIXED_ALONE)
            return FAIL(
                error,
                "these cuts are below the threshold of the %s, which needs W above %.3g GeV "
                "for x_P up to %g, or they contradict each other; raise --y or the beam "
                "energies, or widen --q2, --x or --xpom",
                meson->name,
                sqrt((limits.q2.low + square(meson->mass)) / limits.xpom.high - limits.q2.low +
                     square(NUCLEON_MASS)),
                limits.xpom.high);
    }
    return true;
}

/* The thinning reaches as far in x as the grid does. */
static bool prepare_tables(void *any_tables, const Preparation *run, SatError *error)
{
    MesonTables *tables = any_tables;
    const SatGrid *grid = run->grid;
    const ProcessOptions *options = run->options;
    const bool thins = options->mixed[0] == options->process;
    const double margin = thins ? THINNING_MARGIN : 1;
    double smallest;
    if (!(sat_grid_has_mesons(grid, error) || FAIL_IN(error, "without --mesons off")) ||
        !find_smallest_xpom(run, &smallest, error) ||
        !sat_grid_covers_xpom(grid, smallest, error) ||
        !sat_meson_target_init(&tables->target, grid, thins ? grid_smallest_x(grid) : smallest,
                               run->pool, error))
        return false;
    if (grid_is_nuclear(grid))
        sat_place_table_init(&tables->places, grid);
    tables->warned_q2 = thins && options->q2.low >= TOLERATED_Q2 ? INFINITY : options->q2.low;
    const double highest =
        fmin(options->q2.high, largest_xpom(run) * sat_beam_invariant(options->collision.beams));
    const SatRange q2 = {options->q2.low / margin,
                         fmin(fmax(highest, options->q2.low) * margin, HIGHEST_MESON_Q2)};
    for (uint64_t i = 0; i < options->process_count; i++) {
        const Meson *meson = meson_of(options->mixed[i]);
        if (meson && !sat_meson_table_init(&tables->tables[meson - sat_mesons], &tables->target,
                                           meson, &options->dis, q2, run->pool, error))
            return false;
    }
    return true;
}

/* The lightest meson's warning stands for the others'. */
static void warn(const void *any_tables, Buffer *lines)
{
    const MesonTables *tables = any_tables;
    const MesonTable *lightest = tables->tables;
    while (!lightest->target)
        lightest++;
    sat_soft_meson_warning(lightest->wave.meson, tables->warned_q2, lines);
    sat_dipole_warnings(tables->target.grid, tables->target.reached, lines);
}

static double broken_share(const ProcessOptions *options)
{
    return meson_options(&options->dis)->dissociation ? BREAK_UP_SHARE : 0;
}

/* A meson ends sharply at the largest x_P, so a node has the share of its step that lies inside.
 * F2 has no bottom quarks, so the light ones make room for the upsilon. */
static void take_meson(const Preparation *run, const MesonTable *table, TakenRow *row)
{
    const Meson *meson = table->wave.meson;
    const double stretch = 1 + square(meson->mass) / row->q2, edge = log(stretch) / THINNING_X_STEP,
                 to_f2 = row->q2 / (4 * M_PI * M_PI * ALPHA_EM * run->grid->glr.target),
                 nucleon = 1 + broken_share(run->options);
    Polarised *taken =
        meson->quarks == OF_CHARM && run->options->dis.flavours >= CHARM ? row->charm : row->light;
    for (int node = (int)(edge + 0.5); node < row->count; node++) {
        const double weight = to_f2 * fmin(node + 0.5 - edge, 1);
        const MesonRates at =
            sat_meson_rates(table, thinning_x(row->largest_x, fmax(node - edge, 0)), row->q2);
        taken[node].transverse +=
            weight * (at.coherent[TRANSVERSE] + nucleon * at.nucleon[TRANSVERSE]);
        taken[node].longitudinal +=
            weight * (at.coherent[LONGITUDINAL] + nucleon * at.nucleon[LONGITUDINAL]);
    }
}

static void take(const Preparation *run, TakenRow *row)
{
    const MesonTables *tables = run->shared;
    for (int meson = 0; meson < MESONS; meson++)
        take_meson(run, &tables->tables[meson], row);
}

const Family sat_meson_family = {.name = "the vector mesons' share",
                                 .size = sizeof(MesonTables),
                                 .prepare = prepare_tables,
                                 .warn = warn,
                                 .largest_x = largest_xpom,
                                 .take = take,
                                 .if_too_much = "raise --q2, or give --mesons off"};

bool sat_meson_prepare(void *any_space, const Process *process, const Preparation *run,
                       Lattice *lattice, SatError *error)
{
    (void)error;
    MesonSpace *space = any_space;
    const Meson *meson = process->model;
    const Decay forced = meson_options(&run->options->dis)->decay;
    *space = (MesonSpace){.meson = meson,
                          .options = run->options,
                          .tables = run->shared,
                          .limits = limits_of(run, meson),
                          .unit = PICOBARN_GEV2 / run->grid->glr.target *
                                  (forced == DECAY_OTHER ? 1 : meson->branching[forced]),
                          .broken = broken_share(run->options)};
    sat_line_shape_init(&space->line, meson);
    *lattice = (Lattice){.cubes = 1, .nodes = {Y_NODES, Q2_NODES}};
    return true;
}

/* The lepton's mass sets the least Q^2, and there takes all of the linear polarisation away. */
static double weigh_point(const MesonSpace *space, double u_y, double u_q2, MesonTrial *point)
{
    const MesonLimits *limits = &space->limits;
    const SatRange x = space->options->x;
    const double mass2 = square(space->meson->mass);
    if (!(limits->y.high > limits->y.low))
        return 0;
    double jacobian = space->unit;
    const double y = draw_logarithmic(limits->y, u_y, &jacobian), ys = y * limits->beam_invariant,
                 least = square(ELECTRON_MASS * y) / (1 - y);
    const SatRange q2s = {
        fmax(fmax(limits->q2.low, least), fmax(x.low * ys, limits->xpom.low * ys - mass2)),
        fmin(limits->q2.high, fmin(x.high * ys, limits->xpom.high * ys - mass2))};
    if (!(q2s.high > q2s.low))
        return 0;
    const double q2 = draw_logarithmic(q2s, u_q2, &jacobian), xpom = (q2 + mass2) / ys;
    Polarised flux = photon_flux(q2, y);
    const double lost = flux.longitudinal * lesser(least / q2, 1);
    flux.transverse -= lost;
    *point =
        (MesonTrial){q2,
                     y,
                     xpom,
                     flux,
                     flux.longitudinal - lost,
                     sat_meson_rates(&space->tables->tables[space->meson - sat_mesons], xpom, q2)};
    return jacobian * (with_flux(point, point->rates.coherent) +
                       (1 + space->broken) * with_flux(point, point->rates.nucleon));
}

void sat_meson_weigh(const void *any_space, const Coordinates *at, void *any_points,
                     double *weights)
{
    for (int i = 0; i < at->fitted.count; i++)
        weights[i] = weigh_point(any_space, at->fitted.u[AT_Y][i], at->fitted.u[AT_Q2][i],
                                 (MesonTrial *)any_points + i);
}
