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
    double norm, photon_share;
} ToyOptions;

/* Its tunes count as of version 2, so that the programs of today read their grids. */
/* clang-format off */
static const Setting TOY_SETTINGS[] = {
    {"--toy", FIELD_CUSTOM, offsetof(ToyOptions, mixed), "off", {0, 0}, "on|off", "mix the toy in", &sat_true_if_on, .stream = 3, .flags = EVENTS_ONLY | NOT_OF_FIT},
    {"--toy-norm", FIELD_REAL, offsetof(ToyOptions, norm), "1", {0.1, 10}, "FACTOR", "scales the toy", .stream = 3, .tune = 2, .fit = {0.5, 5}},
    {"--toy-photon", FIELD_REAL, offsetof(ToyOptions, photon_share), "0", {0, 0.9}, "SHARE", "that the scattered lepton radiates", .stream = 4, .flags = EVENTS_ONLY | NOT_OF_FIT},
    {0}};
/* clang-format on */

static Mixing toy_mixing(const Process *process, const ProcessOptions *options)
{
    const ToyOptions *toy = own_options(&options->dis, process->settings);
    return toy->mixed && options->process != process ? MIXED_IN : LEFT_OUT;
}

static bool toy_prepare(void *space, const Process *process, const Preparation *run,
                        Lattice *lattice, SatError *error)
{
    (void)error;
    *(ToyOptions *)space = *(const ToyOptions *)own_options(&run->options->dis, process->settings);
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

/* Starts the event again, with a photon that flies along with the scattered lepton. */
static void radiate(Event *event, double share)
{
    const Particle beam = event->particles[event->roles.lepton],
                   target = event->particles[event->roles.target];
    Particle scattered = event->particles[event->roles.scattered_lepton];
    const FourVector photon = four_vector_add((FourVector){0, 0, 0, 0}, share, scattered.p);
    scattered.p = four_vector_add(scattered.p, -1, photon);
    event->count = 0;
    sat_event_add_leptons(event, beam, scattered);
    sat_event_add_emitted(event, particle_of(PDG_PHOTON, photon, 0));
    sat_event_add_target(event, target);
}

static bool toy_build(const HardEvent *hard, Event *event)
{
    const Collision *collision = &hard->collision;
    const CascadeRef at = hard->at;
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
    const ToyOptions *toy = own_options(&hard->options->dis, TOY_SETTINGS);
    sat_add_scattering(event, &frame);
    if (toy->photon_share > 0)
        radiate(event, toy->photon_share);
    Particle *quark = sat_add_outgoing(
        event, &frame, PDG_UP, with_minus(-z * kick, pt, z * pair.minus, TOY_MASS), TOY_MASS);
    Particle *antiquark =
        sat_add_outgoing(event, &frame, -PDG_UP,
                         with_minus((z - 1) * kick, -pt, (1 - z) * pair.minus, TOY_MASS), TOY_MASS);
    sat_add_outgoing(event, &frame, nucleon_code(collision), nucleon, NUCLEON_MASS);
    quark->colour = antiquark->anticolour = FIRST_COLOUR;
    event->scale = quark->scale = antiquark->scale = pt;
    return pt > 0 && sat_event_add_attribute(event, "toy_z", z) &&
           (toy->photon_share == 0 ||
            sat_event_add_attribute(event, "toy_photon", toy->photon_share));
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

extern const Process sat_dijet_process, sat_dis_process, sat_diffractive_qq_process,
    sat_diffractive_qqg_process, sat_valence_process;
/* Takes the place of process/list.c. */
const Process *const sat_processes[] = {&sat_dijet_process,
                                        &sat_dis_process,
                                        &sat_diffractive_qq_process,
                                        &sat_diffractive_qqg_process,
                                        &sat_valence_process,
                                        &toy_process,
                                        NULL};
