/* Exclusive vector mesons, as e N -> e V Y: from a point of phase space to its row in a block, and
 * on to particles. See satshower-mesons(7). */
#include "event/remnant.h"
#include "event/rest_frame.h"
#include "meson/recoil.h"
#include "process/diffractive_options.h"
#include "process/meson_space.h"

#include <stdlib.h>

enum {
    COLUMN_Q2,
    COLUMN_Y,
    COLUMN_AZIMUTH,
    COLUMN_MASS,
    COLUMN_RECOIL_MASS,
    COLUMN_RECOIL_X,
    COLUMN_RECOIL_Y,
    COLUMN_DECAY_COSINE,
    COLUMN_DECAY_AZIMUTH,
    MESON_REALS
};
enum { TAG_OUTCOME, TAG_DECAY, TAG_LONGITUDINAL, MESON_TAGS };

/* What becomes of the target. */
typedef enum { WHOLE_NUCLEON, WHOLE_NUCLEUS, BROKEN_NUCLEON, OUTCOMES } Outcome;

/* The attribute "diffraction", after those of q qbar and q qbar g. */
enum { KIND_MESON = 3 };
/* A diffractive state has its nucleon's code, less 2, plus this. */
enum { PDG_NEUTRAL_PION = 111, PDG_DIFFRACTIVE = 9900000 };
/* In GeV. A lighter Y cannot be trusted to break as a string. */
static const double LIGHTEST_STRING = 1.8, NEUTRAL_PION_MASS = 0.1349768;
/* In the decay of a state with isospin 1/2. */
static const double NEUTRAL_PION_SHARE = 1.0 / 3;

static MesonCollision collision_at(double beam_invariant, double q2, double y, double mass)
{
    return (MesonCollision){y * beam_invariant - q2 + square(NUCLEON_MASS), q2, mass};
}

static bool is_allowed(const void *any_space, const void *any_point)
{
    const MesonSpace *space = any_space;
    const MesonTrial *point = any_point;
    Frame frame;
    return collision_at(space->limits.beam_invariant, point->q2, point->y, 0).w2 >
               square(space->meson->masses.high + BROKEN_MASSES.low) &&
           sat_frame_init(&frame, &space->options->collision, (Scattering){point->q2, point->y, 0});
}

static Outcome draw_outcome(const MesonSpace *space, const MesonTrial *point, double u)
{
    const double coherent = with_flux(point, point->rates.coherent),
                 nucleon = with_flux(point, point->rates.nucleon),
                 chosen = u * (coherent + (1 + space->broken) * nucleon);
    return chosen < coherent              ? WHOLE_NUCLEUS
           : chosen <= coherent + nucleon ? WHOLE_NUCLEON
                                          : BROKEN_NUCLEON;
}

static PolarisedRates polarised_rates(const MesonTrial *point, Outcome outcome)
{
    const double *rates = outcome == WHOLE_NUCLEUS ? point->rates.coherent : point->rates.nucleon;
    return (PolarisedRates){(point->flux.transverse - point->linear_flux) / 2 * rates[TRANSVERSE],
                            (point->flux.transverse + point->linear_flux) / 2 * rates[TRANSVERSE],
                            point->flux.longitudinal * rates[LONGITUDINAL]};
}

static Recoil draw_recoil(const MesonSpace *space, const MesonTrial *point, Outcome outcome,
                          double mass, const float *layers, Draws *draws)
{
    const MesonCollision collision =
        collision_at(space->limits.beam_invariant, point->q2, point->y, mass);
    if (outcome == BROKEN_NUCLEON)
        return sat_draw_broken_nucleon(collision, draws);
    const double u = uniform(next_words(draws).v[0]);
    if (outcome == WHOLE_NUCLEON)
        return sat_draw_whole_nucleon(collision, point->rates.slope, u);
    return (Recoil){NUCLEON_MASS,
                    fmod(sat_coherent_recoil2(&space->tables->target.nucleus, layers, u),
                         sat_largest_recoil2(collision, NUCLEON_MASS))};
}

static void store(const void *any_space, const void *any_point, Draws *draws, Block *block,
                  int event)
{
    const MesonSpace *space = any_space;
    const MesonTrial *point = any_point;
    const RandomWords words = next_words(draws), azimuths = next_words(draws);
    const Outcome outcome = draw_outcome(space, point, uniform(words.v[0]));
    const Decay forced = meson_options(&space->options->dis)->decay,
                decay = forced == DECAY_OTHER ? sat_draw_decay(space->meson, uniform(words.v[1]))
                                              : forced;
    const double mass = sat_draw_meson_mass(&space->line, uniform(words.v[2]));
    const DecayAngles angles =
        sat_draw_decay_angles(decay, mass, polarised_rates(point, outcome), draws);
    float layers[MAX_OVERLAPS] = {0};
    if (grid_is_nuclear(space->tables->target.grid)) {
        sat_meson_layers(&space->tables->tables[space->meson - sat_mesons], point->xpom, point->q2,
                         angles.longitudinal ? LONGITUDINAL : TRANSVERSE, layers);
        const NuclearPlace place =
            sat_diffractive_place(&space->tables->places, layers, point->rates.coherence,
                                  outcome == WHOLE_NUCLEUS, draws);
        block->overlap[event] = (uint8_t)place.overlap;
        block->impact_parameter[event] = place.impact_parameter;
    }
    const Recoil recoil = draw_recoil(space, point, outcome, mass, layers, draws);
    const double kick = sqrt(recoil.transverse2), turn = 2 * M_PI * uniform(azimuths.v[1]);
    const double row[MESON_REALS] = {point->q2,
                                     point->y,
                                     2 * M_PI * uniform(azimuths.v[0]),
                                     mass,
                                     recoil.mass,
                                     kick * cos(turn),
                                     kick * sin(turn),
                                     angles.cosine,
                                     angles.azimuth};
    for (int column = 0; column < MESON_REALS; column++)
        block->hard_reals[column][event] = row[column];
    block->hard_tags[TAG_OUTCOME][event] = (uint8_t)outcome;
    block->hard_tags[TAG_DECAY][event] = (uint8_t)decay;
    block->hard_tags[TAG_LONGITUDINAL][event] = angles.longitudinal;
    block->kx[event] = block->ky[event] = 0;
}

typedef struct {
    double real[MESON_REALS];
    Outcome outcome;
    Decay decay;
    int longitudinal;
} Row;

static Row row_at(const Block *block, int event)
{
    Row row = {.outcome = block->hard_tags[TAG_OUTCOME][event],
               .decay = block->hard_tags[TAG_DECAY][event],
               .longitudinal = block->hard_tags[TAG_LONGITUDINAL][event]};
    for (int column = 0; column < MESON_REALS; column++)
        row.real[column] = block->hard_reals[column][event];
    return row;
}

static bool row_is_sound(const Block *block, int event)
{
    const Row row = row_at(block, event);
    const double *real = row.real;
    double sum = 0;
    for (int column = 0; column < MESON_REALS; column++)
        sum += real[column];
    return isfinite(sum) && row.outcome < OUTCOMES && row.decay < DECAYS && row.longitudinal <= 1 &&
           real[COLUMN_Q2] > 0 && real[COLUMN_Y] > 0 && real[COLUMN_Y] < 1 &&
           real[COLUMN_MASS] > 2 * sat_daughters[row.decay].mass &&
           fabs(real[COLUMN_DECAY_COSINE]) <= 1 &&
           (row.outcome == BROKEN_NUCLEON ? real[COLUMN_RECOIL_MASS] >= BROKEN_MASSES.low
                                          : real[COLUMN_RECOIL_MASS] == NUCLEON_MASS);
}

/* z points away from the other body, and x to the lepton's side of the photon. */
static RestFrame helicity_frame(const Frame *frame, Particle body, Particle other)
{
    const double side = atan2(-momentum_dot(frame->lepton, frame->unit_y),
                              -momentum_dot(frame->lepton, frame->unit_x));
    return sat_rest_frame(body.p, body.mass, four_vector_add(body.p, -1, other.p),
                          sat_in_laboratory(frame, (SatMomentum){cos(side), sin(side), 0, 0}),
                          sat_in_laboratory(frame, (SatMomentum){-sin(side), cos(side), 0, 0}));
}

static void add_children(Event *event, int parent, const RestFrame *at_rest, double cosine,
                         double azimuth, Particle two[2])
{
    sat_split_at_rest(at_rest, cosine, azimuth, two);
    sat_event_add_child(event, parent, two[0]);
    sat_event_add_child(event, parent, two[1]);
}

/* The diquark flies on, and the quark is pulled towards the meson. */
static void add_string(Event *event, const Frame *frame, const RestFrame *at_rest)
{
    Particle ends[2] = {{.code = frame->collision->nucleon == NUCLEON_NEUTRON ? PDG_DOWN : PDG_UP,
                         .colour = FIRST_COLOUR,
                         .mass = REMNANT_QUARK_MASS},
                        {.code = PDG_UD_DIQUARK, .anticolour = FIRST_COLOUR, .mass = DIQUARK_MASS}};
    sat_split_at_rest(at_rest, -1, 0, ends);
    sat_event_add_product(event, ends[0]);
    sat_event_add_product(event, ends[1]);
}

/* Evenly in all directions. A neutral pion decays too, since PYTHIA may never see this event. */
static void add_nucleon_and_pion(Event *event, const Frame *frame, const RestFrame *at_rest)
{
    Draws draws = sat_remnant_draws(frame);
    const RandomWords words = next_words(&draws), again = next_words(&draws);
    const int nucleon = nucleon_code(frame->collision), parent = event->count;
    const bool neutral = uniform(words.v[0]) < NEUTRAL_PION_SHARE;
    Particle two[2] = {{.code = nucleon, .mass = NUCLEON_MASS},
                       {.code = PDG_NEUTRAL_PION, .mass = NEUTRAL_PION_MASS}};
    if (!neutral) {
        two[0].code = PDG_PROTON + PDG_NEUTRON - nucleon;
        two[1] = (Particle){.code = nucleon == PDG_PROTON ? PDG_PION : -PDG_PION,
                            .mass = sat_daughters[DECAY_PIONS].mass};
    }
    sat_event_add_product(event,
                          particle_of(PDG_DIFFRACTIVE + nucleon - 2, at_rest->p, at_rest->mass));
    add_children(event, parent, at_rest, 2 * uniform(words.v[1]) - 1,
                 2 * M_PI * uniform(words.v[2]), two);
    if (!neutral)
        return;
    const RestFrame pion =
        sat_rest_frame(two[1].p, two[1].mass, at_rest->z, at_rest->x, at_rest->y);
    add_children(event, event->count - 1, &pion, 2 * uniform(again.v[0]) - 1,
                 2 * M_PI * uniform(again.v[1]),
                 (Particle[]){{.code = PDG_PHOTON}, {.code = PDG_PHOTON}});
}

static void add_products(Event *event, const Frame *frame, const Row *row, Particle meson,
                         Particle recoil)
{
    const int place = event->count;
    sat_event_add_product(event, meson);
    if (row->outcome == BROKEN_NUCLEON) {
        const RestFrame at_rest = helicity_frame(frame, recoil, meson);
        (recoil.mass < LIGHTEST_STRING ? add_nucleon_and_pion : add_string)(event, frame, &at_rest);
    } else
        sat_event_add_product(event, recoil)->status =
            row->outcome == WHOLE_NUCLEUS ? PARTICLE_BOUND : PARTICLE_FINAL;
    if (row->decay == DECAY_OTHER)
        return;
    const Daughter *daughter = &sat_daughters[row->decay];
    const RestFrame at_rest = helicity_frame(frame, meson, recoil);
    add_children(event, place, &at_rest, row->real[COLUMN_DECAY_COSINE],
                 row->real[COLUMN_DECAY_AZIMUTH],
                 (Particle[]){{.code = daughter->code, .mass = daughter->mass},
                              {.code = -daughter->code, .mass = daughter->mass}});
}

/* x_P and beta are those of the meson's nominal mass, as in the cross section. */
static bool describe(const HardEvent *hard, const Meson *meson, const Row *row, double t,
                     Event *event)
{
    const double *real = row->real, q2 = real[COLUMN_Q2], scale2 = q2 + square(meson->mass),
                 invariant = sat_beam_invariant(hard->collision.beams),
                 xpom = scale2 / (real[COLUMN_Y] * invariant);
    event->scale = hard->options->dis.scale_factor * sqrt(scale2);
    return describe_hard_event(hard, xpom, row->longitudinal, event) &&
           sat_event_add_attribute(event, "diffraction", KIND_MESON) &&
           sat_event_add_attribute(event, "meson", meson->code) &&
           sat_event_add_attribute(event, DECAY_ATTRIBUTE, abs(sat_daughters[row->decay].code)) &&
           sat_event_add_attribute(event, COHERENT_ATTRIBUTE, row->outcome == WHOLE_NUCLEUS) &&
           sat_event_add_attribute(event, "dissociated", row->outcome == BROKEN_NUCLEON) &&
           sat_event_add_attribute(event, "xpom", xpom) &&
           sat_event_add_attribute(event, "beta", q2 / scale2) &&
           sat_event_add_attribute(event, "t", t) &&
           sat_event_add_attribute(
               event, "t_min",
               -sat_least_transfer(collision_at(invariant, q2, real[COLUMN_Y], real[COLUMN_MASS]),
                                   real[COLUMN_RECOIL_MASS]));
}

static bool build(const HardEvent *hard, Event *event)
{
    const Meson *meson = hard->options->mixed[event->process]->model;
    const Row row = row_at(hard->at.block, hard->at.event);
    const double *real = row.real, mass = real[COLUMN_MASS], recoil_mass = real[COLUMN_RECOIL_MASS],
                 x = real[COLUMN_RECOIL_X], y = real[COLUMN_RECOIL_Y];
    Frame frame;
    double minus, plus;
    if (!sat_frame_init(&frame, &hard->collision,
                        (Scattering){real[COLUMN_Q2], real[COLUMN_Y], real[COLUMN_AZIMUTH]}) ||
        !sat_fly_apart((SatMomentum){0, 0, frame.total_plus, frame.total_minus},
                       square(mass) + x * x + y * y, square(recoil_mass) + x * x + y * y, &minus,
                       &plus))
        return false;
    sat_add_scattering(event, &frame);
    const SatMomentum recoil = with_plus(x, y, plus, recoil_mass),
                      exchanged = momentum_add(frame.nucleon, -1, recoil);
    add_products(
        event, &frame, &row,
        particle_of(meson->code, sat_in_laboratory(&frame, with_minus(-x, -y, minus, mass)), mass),
        particle_of(nucleon_code(&hard->collision), sat_in_laboratory(&frame, recoil),
                    recoil_mass));
    return sat_event_conserves_momentum(event) &&
           describe(hard, meson, &row, momentum_dot(exchanged, exchanged), event);
}

/* They have no defaults of their own, since they are only ever mixed into a sample of "dis". */
/* clang-format off */
#define MESON_PROCESS(NAME, MESON, HEAVY) { \
    .name = (NAME), .model = &sat_mesons[MESON], .has_real_photons = (HEAVY), .format_version = 4, .inclusive = true, \
    .settings = sat_meson_settings, .borrowed = sat_diffractive_settings, .mixing = sat_meson_mixing, \
    .if_left_out = "unless --mesons is a list, or is on and --diffraction is not off", \
    .settle = sat_meson_settle, .check = sat_meson_check, .family = &sat_meson_family, \
    .dimensions = MESON_DIMENSIONS, .space_size = sizeof(MesonSpace), .point_size = sizeof(MesonTrial), \
    .prepare = sat_meson_prepare, .weigh = sat_meson_weigh, .is_allowed = is_allowed, .store = store, \
    .reals = MESON_REALS, .tags = MESON_TAGS, .row_is_sound = row_is_sound, .build = build, \
    .unfinished = sat_meson_unfinished}
/* clang-format on */

const Process sat_rho_process = MESON_PROCESS("rho", RHO, false);
const Process sat_omega_process = MESON_PROCESS("omega", OMEGA, false);
const Process sat_phi_process = MESON_PROCESS("phi", PHI, false);
const Process sat_jpsi_process = MESON_PROCESS("jpsi", JPSI, true);
const Process sat_upsilon_process = MESON_PROCESS("upsilon", UPSILON, true);
