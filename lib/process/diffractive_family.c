#include "process/diffractive_family.h"

#include "grid/gluon.h"
#include "numerics/quadrature.h"
#include "process/diffractive_options.h"
#include "process/diffractive_structure.h"
#include "process/pair_cuts.h"
#include "process/thinning.h"

/* The first step in ln(1/beta) has more nodes, for the threshold and the peak of F_L. */
enum { FIRST_STEP_ORDER = 6, STEP_ORDER = 2 };

/* It is good to a few parts in a thousand of the diffractive share. */
static const double FINENESS = 0.5;

_Static_assert((int)MAX_THINNING_XS <= (int)MAX_XPOMS, "a row is one call");

static double largest_x(const Preparation *run)
{
    return diffractive_options(&run->options->dis)->xpom.high;
}

/* The amplitudes cover the x_P of the events, and those of the thinning as far as the grid does. */
static bool prepare(void *any_tables, const Preparation *run, SatError *error)
{
    DiffractiveTables *tables = any_tables;
    const SatGrid *grid = run->grid;
    const DiffractiveOptions *own = diffractive_options(&run->options->dis);
    ProcessOptions cuts = *run->options;
    cuts.x.low = fmax(cuts.x.low, own->xpom.low);
    const double top = own->xpom.high,
                 lightest = (cuts.q2.low + 4 * square(cuts.collision.light_mass)) /
                            (cuts.y.high * sat_beam_invariant(cuts.collision.beams)),
                 of_events = fmin(fmax(lightest, cuts.x.low), top),
                 of_nodes = clamp(sat_smallest_thinning_x(&cuts, top), grid_smallest_x(grid), top);
    if (grid_is_nuclear(grid))
        sat_place_table_init(&tables->places, grid);
    return sat_grid_covers_xpom(grid, top, error) &&
           sat_grid_covers_cuts(cuts.process, &cuts, grid, error) &&
           sat_grid_covers_xpom(grid, of_events, error) &&
           sat_amplitudes_init(&tables->amplitudes, grid,
                               (SatRange){own->mixing == MIXED_ALONE ? of_events : of_nodes, top},
                               BLACK_RADIUS, run->pool, error);
}

static void warn(const void *tables, Buffer *lines)
{
    sat_amplitude_warnings(&((const DiffractiveTables *)tables)->amplitudes, lines);
}

static void add_part(Polarised *sum, double weight, Polarised part)
{
    sum->transverse += weight * part.transverse;
    sum->longitudinal += weight * part.longitudinal;
}

/* Each step in ln(1/beta), or this part of it, counts for the x beyond it. */
static void take_part(const Preparation *run, TakenRow *row, int step, SatRange part, int order)
{
    const DiffractiveTables *tables = run->shared;
    const GaussRule rule = sat_gauss_rule(order);
    const int count = row->count - 1 - step;
    for (int i = 0; i < rule.order; i++) {
        const double node = part.low + (part.high - part.low) * rule.node[i],
                     weight = THINNING_X_STEP * (part.high - part.low) * rule.weight[i];
        double xpoms[MAX_XPOMS];
        DiffractiveStructure results[MAX_XPOMS];
        for (int j = 0; j < count; j++)
            xpoms[j] = thinning_x(row->largest_x, j + 1 - node);
        sat_diffractive_at(&tables->amplitudes, &run->options->dis, thinning_x(1, step + node),
                           row->q2, FINENESS, xpoms, count, results);
        for (int j = 0; j < count; j++) {
            Polarised *light = &row->light[step + 1 + j];
            add_part(light, weight, results[j].qq);
            add_part(light, weight, results[j].qqg);
            add_part(light, -weight, results[j].charm);
            add_part(&row->charm[step + 1 + j], weight, results[j].charm);
        }
    }
}

/* The integral over ln x_P = ln x - ln beta. A step is split where light quarks or charm start. */
static void take(const Preparation *run, TakenRow *row)
{
    for (int step = 0; step + 1 < row->count; step++) {
        const int order = step == 0 ? FIRST_STEP_ORDER : STEP_ORDER;
        double from = 0;
        for (int charm = 0; charm <= 1; charm++) {
            const double start =
                log1p(square(least_mx(&run->options->dis, charm)) / row->q2) / THINNING_X_STEP -
                step;
            if (start > from && start < 1) {
                take_part(run, row, step, (SatRange){from, start}, order);
                from = start;
            }
        }
        take_part(run, row, step, (SatRange){from, 1}, order);
    }
}

const Family sat_diffractive_family = {
    .name = "diffraction",
    .size = sizeof(DiffractiveTables),
    .prepare = prepare,
    .warn = warn,
    .largest_x = largest_x,
    .take = take,
    .if_too_much = "lower --qq-norm and --qqg-norm, or give --diffraction off or only"};
