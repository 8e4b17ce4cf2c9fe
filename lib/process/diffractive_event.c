/* Diffraction, as e N -> e N X, where X is q qbar or q qbar g: from a point of phase space to its
 * row in a block, and on to particles. See satshower-diffraction(7). */
#include "process/diffractive_space.h"
#include "process/pair_event.h"

/* The row is that of a pair, with M_X^2 in place of the gluon's x. These follow it. */
enum { COLUMN_RECOIL_X = PAIR_REALS, COLUMN_RECOIL_Y, DIFFRACTIVE_REALS };
enum { TAG_COHERENT = PAIR_TAGS, DIFFRACTIVE_TAGS };

enum { PDG_CHARGED_D = 411, PDG_NEUTRAL_D = 421 };
static const double PION_MASS = 0.13957, CHARGED_D_MASS = 1.86962, NEUTRAL_D_MASS = 1.86486;
/* By flavour, in GeV: a string of less cannot be trusted to break into two of its own hadrons. */
static const double LIGHTEST_STRING[FLAVOUR_COUNT + 1] = {0, 1, 1, 1.1, 3.9};

static bool check(const Process *process, const ProcessOptions *options, SatError *error)
{
    /* The other events have no x_P, so its slices would each hold all of them. */
    if (diffractive_options(&options->dis)->xpom.low > 0 &&
        sat_diffractive_mixing(process, options) != MIXED_ALONE)
        return FAIL(error, "with --diffraction on, --xpom says where diffraction ends, and starts "
                           "from 0; for a slice in x_P, give --diffraction only");
    return options->collision.light_mass >= PION_MASS ||
           FAIL(error, "diffractive events need the mass of two pions; give a --light-mass of at "
                       "least 0.14, or --diffraction off");
}

/* The square of the transverse momentum at which X and the nucleon would take all the energy. */
static double largest_recoil2(const Frame *frame, double mass2)
{
    const double s = 2 * frame->total_plus * frame->total_minus, mass = sqrt(mass2);
    return s > square(mass + NUCLEON_MASS)
               ? (s - square(mass + NUCLEON_MASS)) * (s - square(mass - NUCLEON_MASS)) / (4 * s)
               : 0;
}

static double room_for_recoil(const DiffractiveSpace *space, const DiffractiveTrial *point)
{
    Frame frame;
    return point->y < 1 && sat_frame_init(&frame, &space->options.collision,
                                          (Scattering){point->pair.q2, point->y, 0})
               ? largest_recoil2(&frame, point->mass2)
               : 0;
}

static bool is_allowed(const void *space, const void *point)
{
    return room_for_recoil(space, point) > 0;
}

/* Leaves in `left` a number that is uniform over the chosen term's weight. */
static const WaveTerm *choose_term(const DiffractiveTrial *point, double u, double *left)
{
    const WaveTerm *term = point->terms;
    *left = u * (term[0].weight.all + term[1].weight.all + term[2].weight.all);
    while (term + 1 < point->terms + MAX_TERMS && *left >= term->weight.all)
        *left -= term++->weight.all;
    return term;
}

/* The remainder keeps an exponential's shape where the energy cuts it short. */
static double draw_recoil2(const DiffractiveSpace *space, const DiffractiveTrial *point, Wave wave,
                           bool coherent, double u)
{
    const Amplitudes *table = &space->tables->amplitudes;
    const double xpom = (point->pair.q2 + point->mass2) / (point->y * space->beam_invariant);
    const double recoil2 =
        coherent ? sat_coherent_recoil2(
                       &table->nucleus,
                       sat_layer_amplitudes(table, wave, &point->pomeron, &point->place), u)
                 : -(1 - xpom) * log(u) / T_SLOPE;
    return fmod(recoil2, room_for_recoil(space, point));
}

static void store(const void *any_space, const void *any_point, Draws *draws, Block *block,
                  int event)
{
    const DiffractiveSpace *space = any_space;
    const DiffractiveTrial *point = any_point;
    const ProcessOptions *options = &space->options;
    const PairModel *inclusive = options->process->model;
    const RandomWords words = next_words(draws);
    double left;
    const WaveTerm *term = choose_term(point, uniform(words.v[0]), &left);
    const Amplitudes *table = &space->tables->amplitudes;
    const bool nuclear = grid_is_nuclear(table->grid),
               coherent = nuclear && left < term->weight.coherent;
    const PairPoint pair = {.pair = point->pair,
                            .y = point->y,
                            .x = point->mass2,
                            .scale = options->dis.scale_factor *
                                     inclusive->scale(point->pair.q2, point->pair2),
                            .charm = point->charm,
                            .weight = {!term->longitudinal, term->longitudinal}};
    /* The gluon that a Pomeron gives is fully polarised. */
    sat_draw_pair_row(inclusive, &pair, 1, draws, block, event);
    const double recoil =
        sqrt(draw_recoil2(space, point, term->wave, coherent, uniform(words.v[1])));
    block->hard_reals[COLUMN_RECOIL_X][event] = recoil * cos(2 * M_PI * uniform(words.v[2]));
    block->hard_reals[COLUMN_RECOIL_Y][event] = recoil * sin(2 * M_PI * uniform(words.v[2]));
    block->hard_tags[TAG_COHERENT][event] = coherent;
    if (!nuclear)
        return;
    const NuclearPlace place = sat_diffractive_place(
        &space->tables->places,
        sat_layer_amplitudes(table, term->wave, &point->pomeron, &point->place),
        point->pomeron.coherence, coherent, draws);
    block->overlap[event] = (uint8_t)place.overlap;
    block->impact_parameter[event] = place.impact_parameter;
}

static bool row_is_sound(const Block *block, int event)
{
    const double mass2 = sat_pair_row(block, event).x;
    return sat_quarks_are_sound(block, event) && mass2 > 0 &&
           block->hard_tags[TAG_COHERENT][event] <= 1 &&
           isfinite(mass2 + block->hard_reals[COLUMN_RECOIL_X][event] +
                    block->hard_reals[COLUMN_RECOIL_Y][event]);
}

/* A part of X, where X has no transverse momentum. */
typedef struct {
    int code;
    double mass, x, y;
    double share; /* of the minus momentum */
} Part;

typedef struct {
    int count;
    Part parts[3];
} Parts;

/* Of the two ways to give X its mass, the gluon takes the one with less of the photon's momentum,
 * and so flies towards the nucleon. */
static Parts find_partons(DiffractiveKind kind, const Collision *collision, CascadeRef at)
{
    const PairRow row = sat_pair_row(at.block, at.event);
    const double qx = at.block->kx[at.event], qy = at.block->ky[at.event], z = row.z;
    const double mass = quark_mass(collision, row.flavour), imbalance2 = square(qx) + square(qy);
    const double pair2 = (square(row.px) + square(row.py) + square(mass)) / (z * (1 - z));
    const double spare = row.x - pair2;
    const double gluon =
        kind == KIND_QQ
            ? 0
            : 2 * imbalance2 / (spare + sqrt(fmax(square(spare) - 4 * row.x * imbalance2, 0)));
    return (Parts){
        kind == KIND_QQ ? 2 : 3,
        {{row.flavour, mass, z * qx + row.px, z * qy + row.py, z * (1 - gluon)},
         {-row.flavour, mass, (1 - z) * qx - row.px, (1 - z) * qy - row.py, (1 - z) * (1 - gluon)},
         {PDG_GLUON, 0, -qx, -qy, gluon}}};
}

/* A particle and its antiparticle, back to back along the quark's direction in X's rest frame. */
static Parts replace_partons(Part quark, double whole, int code, double mass)
{
    const double transverse2 = square(quark.x) + square(quark.y), forward = quark.share * whole;
    const double along = (forward - (transverse2 + square(quark.mass)) / forward) / 2;
    const double stretch =
        sqrt(fmax(square(whole / 2) - square(mass), 0) / (transverse2 + square(along)));
    const double x = stretch * quark.x, y = stretch * quark.y, lead = stretch * along / whole;
    return (Parts){2, {{code, mass, x, y, 0.5 + lead}, {-code, mass, -x, -y, 0.5 - lead}}};
}

/* Strange or charm quarks that cannot make their own hadrons annihilate into light ones, and light
 * ones that cannot make a string are two pions. Where charm starts at two D mesons, it is those. */
static Parts suit_to_mass(Parts partons, const HardEvent *hard, double mass, bool charged)
{
    const Part quark = partons.parts[0];
    if (mass >= LIGHTEST_STRING[quark.code])
        return partons;
    if (quark.code == CHARM && least_mx(&hard->options->dis, true) > 2 * NEUTRAL_D_MASS)
        return charged && mass > 2 * CHARGED_D_MASS
                   ? replace_partons(quark, mass, PDG_CHARGED_D, CHARGED_D_MASS)
                   : replace_partons(quark, mass, PDG_NEUTRAL_D, NEUTRAL_D_MASS);
    return mass >= LIGHTEST_STRING[PDG_UP]
               ? replace_partons(quark, mass, quark.code - 2, hard->collision.light_mass)
               : replace_partons(quark, mass, PDG_PION, PION_MASS);
}

/* The string runs from the quark through any gluon to the antiquark. */
static void add_parts(Event *event, const Frame *frame, const Parts *inside, SatMomentum whole)
{
    Particle *added[3] = {NULL};
    for (int i = 0; i < inside->count; i++) {
        const Part *part = &inside->parts[i];
        const SatMomentum p =
            with_minus(part->x + part->share * whole.x, part->y + part->share * whole.y,
                       part->share * whole.minus, part->mass);
        added[i] = sat_add_outgoing(event, frame, part->code, p, part->mass);
    }
    if (inside->count < 2 || added[0]->code > CHARM)
        return;
    added[0]->scale = added[1]->scale = event->scale;
    added[0]->colour = added[1]->anticolour = FIRST_COLOUR;
    if (!added[2])
        return;
    added[2]->scale = hypot(inside->parts[2].x, inside->parts[2].y);
    added[2]->anticolour = FIRST_COLOUR;
    added[2]->colour = added[1]->anticolour = FIRST_COLOUR + 1;
}

static bool build(const HardEvent *hard, Event *event)
{
    const DiffractiveKind kind =
        *(const DiffractiveKind *)hard->options->mixed[event->process]->model;
    const Collision *collision = &hard->collision;
    const CascadeRef at = hard->at;
    const PairRow row = sat_pair_row(at.block, at.event);
    const double mass2 = row.x, q2 = row.lepton.q2;
    const bool coherent = at.block->hard_tags[TAG_COHERENT][at.event];
    SatMomentum nucleon = {at.block->hard_reals[COLUMN_RECOIL_X][at.event],
                           at.block->hard_reals[COLUMN_RECOIL_Y][at.event], 0, 0};
    SatMomentum whole = momentum_times(-1, nucleon);
    const double recoil2 = square(nucleon.x) + square(nucleon.y),
                 nucleon2 = recoil2 + square(NUCLEON_MASS);
    Frame frame;
    if (!sat_frame_init(&frame, collision, row.lepton) ||
        !sat_fly_apart((SatMomentum){0, 0, frame.total_plus, frame.total_minus}, mass2 + recoil2,
                       nucleon2, &whole.minus, &nucleon.plus))
        return false;
    nucleon.minus = nucleon2 / (2 * nucleon.plus);
    const Parts inside =
        suit_to_mass(find_partons(kind, collision, at), hard, sqrt(mass2), nucleon.x > 0);
    event->scale = row.scale;
    sat_add_scattering(event, &frame);
    add_parts(event, &frame, &inside, whole);
    sat_add_outgoing(event, &frame, nucleon_code(collision), nucleon, NUCLEON_MASS)->status =
        coherent ? PARTICLE_BOUND : PARTICLE_FINAL;
    const SatMomentum exchanged = momentum_add(frame.nucleon, -1, nucleon);
    const double xpom = (q2 + mass2) / (row.lepton.y * sat_beam_invariant(collision->beams));
    return sat_event_conserves_momentum(event) &&
           sat_event_add_attribute(event, "diffraction", kind) &&
           sat_event_add_attribute(event, COHERENT_ATTRIBUTE, coherent) &&
           sat_event_add_attribute(event, "xpom", xpom) &&
           sat_event_add_attribute(event, "beta", q2 / (q2 + mass2)) &&
           sat_event_add_attribute(event, "t", momentum_dot(exchanged, exchanged)) &&
           describe_hard_event(hard, xpom, row.longitudinal, event);
}

static const DiffractiveKind TWO_PARTONS = KIND_QQ, THREE_PARTONS = KIND_QQG;

/* They have no defaults of their own, since they are only ever mixed into a sample of "dis". */
/* clang-format off */
#define DIFFRACTIVE_PROCESS \
    .format_version = 3, .inclusive = true, .check = check, .settings = sat_diffractive_settings, \
    .mixing = sat_diffractive_mixing, .if_left_out = "without --diffraction on or only", \
    .space_size = sizeof(DiffractiveSpace), .point_size = sizeof(DiffractiveTrial), \
    .prepare = sat_diffractive_prepare, .weigh = sat_diffractive_weigh, .is_allowed = is_allowed, \
    .store = store, .reals = DIFFRACTIVE_REALS, .tags = DIFFRACTIVE_TAGS, .row_is_sound = row_is_sound, \
    .family = &sat_diffractive_family, .build = build
/* clang-format on */

const Process sat_diffractive_qq_process = {.name = "diffractive-qq",
                                            .model = &TWO_PARTONS,
                                            .dimensions = QQ_DIMENSIONS,
                                            DIFFRACTIVE_PROCESS};
const Process sat_diffractive_qqg_process = {.name = "diffractive-qqg",
                                             .model = &THREE_PARTONS,
                                             .dimensions = QQG_DIMENSIONS,
                                             DIFFRACTIVE_PROCESS};
