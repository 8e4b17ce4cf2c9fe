/* A made-up process, e N -> e N u ubar, with all that the real ones lack: six dimensions, other
 * columns, no cascade, a nucleon that stays whole, and an attribute. It is the whole of a process.
 */
#include "event/frame.h"
#include "physics/equations.h"
#include "process/process.h"

enum { TOY_Q2, TOY_Y, TOY_LOSS, TOY_KICK, TOY_AZIMUTH, TOY_Z, TOY_DIMENSIONS };

/* The cross section is linear in Q^2 and in z, three times as high at their tops as at their
 * bottoms, and even in the rest. */
static const double TOY_CROSS_SECTION = 5e4, TOY_MASS = 0.33;
static const SatRange TOY_RANGES[TOY_DIMENSIONS] = {{4, 10},  {0.3, 0.6},    {0.01, 0.02},
                                                    {0, 0.5}, {0, 2 * M_PI}, {0.2, 0.8}};

typedef struct {
    double value[TOY_DIMENSIONS];
} ToyPoint;

typedef struct {
    bool mixed;
    double norm;
} ToyOptions;

/* Its tunes count as of version 2, so that the programs of today read their grids. */
/* clang-format off */
static const Setting TOY_SETTINGS[] = {
    {"--toy", FIELD_CUSTOM, offsetof(ToyOptions, mixed), "off", {0, 0}, "on|off", "mix the toy in", &sat_true_if_on, .stream = 3, .flags = EVENTS_ONLY | NOT_OF_FIT},
    {"--toy-norm", FIELD_REAL, offsetof(ToyOptions, norm), "1", {0.1, 10}, "FACTOR", "scales the toy", .stream = 3, .tune = 2, .fit = {0.5, 5}},
    {0}};
/* clang-format on */

static Mixing toy_mixing(const Process *process, const ProcessOptions *options)
{
    const ToyOptions *toy = own_options(&options->dis, process->settings);
    return toy->mixed && options->process != process ? MIXED_IN : LEFT_OUT;
}

static bool toy_prepare(void *space, const Process *process, const SatGrid *grid,
                        const ProcessOptions *options, Lattice *lattice, Pool *pool,
                        SatError *error)
{
    (void)grid, (void)pool, (void)error;
    *(ToyOptions *)space = *(const ToyOptions *)own_options(&options->dis, process->settings);
    *lattice = (Lattice){.cubes = 1, .nodes = {3, 2, 2, 2, 2}};
    return true;
}

static void toy_weigh(const void *space, const Coordinates *at, void *points, double *weights)
{
    const double norm = ((const ToyOptions *)space)->norm;
    for (int i = 0; i < at->fitted.count; i++) {
        for (int d = 0; d < TOY_DIMENSIONS; d++)
            ((ToyPoint *)points)[i].value[d] =
                TOY_RANGES[d].low + (TOY_RANGES[d].high - TOY_RANGES[d].low) * coordinate(at, d, i);
        weights[i] = norm * TOY_CROSS_SECTION * (0.5 + coordinate(at, TOY_Q2, i)) *
                     (0.5 + coordinate(at, TOY_Z, i));
    }
}

static void toy_store(const void *space, const void *point, Draws *draws, Block *block, int event)
{
    (void)space, (void)draws;
    for (int d = 0; d < TOY_DIMENSIONS; d++)
        block->hard_reals[d][event] = ((const ToyPoint *)point)->value[d];
}

static bool toy_row_is_sound(const Block *block, int event)
{
    bool sound = true;
    for (int d = 0; d < TOY_DIMENSIONS; d++)
        sound &= block->hard_reals[d][event] >= TOY_RANGES[d].low &&
                 block->hard_reals[d][event] <= TOY_RANGES[d].high;
    return sound;
}

static SatMomentum with_minus(double x, double y, double minus, double mass)
{
    return (SatMomentum){x, y, (x * x + y * y + mass * mass) / (2 * minus), minus};
}

static bool toy_build(const Collision *collision, CascadeRef at, const SatLink *links,
                      int link_count, Event *event)
{
    (void)links, (void)link_count;
    double row[TOY_DIMENSIONS];
    for (int d = 0; d < TOY_DIMENSIONS; d++)
        row[d] = at.block->hard_reals[d][at.event];
    Frame frame;
    if (!sat_frame_init(&frame, collision, (Scattering){row[TOY_Q2], row[TOY_Y], row[TOY_AZIMUTH]}))
        return false;
    const double kick = row[TOY_KICK], z = row[TOY_Z],
                 plus = (1 - row[TOY_LOSS]) * frame.nucleon.plus;
    const SatMomentum nucleon = {kick, 0, plus, (square(kick) + square(NUCLEON_MASS)) / (2 * plus)};
    const SatMomentum pair = {-kick, 0, frame.total_plus - plus, frame.total_minus - nucleon.minus};
    const double pt = sqrt(z * (1 - z) * momentum_dot(pair, pair) - square(TOY_MASS));
    sat_add_scattering(event, &frame);
    Particle *quark = sat_add_outgoing(
        event, &frame, PDG_UP, with_minus(-z * kick, pt, z * pair.minus, TOY_MASS), TOY_MASS);
    Particle *antiquark =
        sat_add_outgoing(event, &frame, -PDG_UP,
                         with_minus((z - 1) * kick, -pt, (1 - z) * pair.minus, TOY_MASS), TOY_MASS);
    sat_add_outgoing(event, &frame, nucleon_code(collision), nucleon, NUCLEON_MASS);
    quark->colour = antiquark->anticolour = FIRST_COLOUR;
    event->scale = quark->scale = antiquark->scale = pt;
    return pt > 0 && sat_event_add_attribute(event, "toy_z", z);
}

const Process toy_process = {.name = "toy",
                             .format_version = 3,
                             .inclusive = true,
                             .defaults = "mass-number=1\nq2=4:10\ny=0.3:0.6\nx=0:1\n",
                             .settings = TOY_SETTINGS,
                             .mixing = toy_mixing,
                             .if_left_out = "without --toy on",
                             .space_size = sizeof(ToyOptions),
                             .dimensions = TOY_DIMENSIONS,
                             .point_size = sizeof(ToyPoint),
                             .prepare = toy_prepare,
                             .weigh = toy_weigh,
                             .store = toy_store,
                             .reals = TOY_DIMENSIONS,
                             .row_is_sound = toy_row_is_sound,
                             .build = toy_build};
