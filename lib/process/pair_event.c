#include "process/pair_event.h"

#include "event/remnant.h"

enum { COLUMN_Q2, COLUMN_Y, COLUMN_AZIMUTH, COLUMN_Z, COLUMN_PX, COLUMN_PY };
enum { TAG_FLAVOUR, TAG_LONGITUDINAL };
enum { REMNANT_DRAWS = 100 };

/* Of the sum of e_f^2 over d, u and s. */
static const double UP_SHARE = 4.0 / 6;

PairRow sat_pair_row(const Block *block, int event)
{
    const double(*column)[BLOCK_CAPACITY] = block->hard_reals;
    return (PairRow){.lepton = {column[COLUMN_Q2][event], column[COLUMN_Y][event],
                                column[COLUMN_AZIMUTH][event]},
                     .z = column[COLUMN_Z][event],
                     .px = column[COLUMN_PX][event],
                     .py = column[COLUMN_PY][event],
                     .x = column[COLUMN_GLUON_X][event],
                     .scale = column[COLUMN_SCALE][event],
                     .flavour = block->hard_tags[TAG_FLAVOUR][event],
                     .longitudinal = block->hard_tags[TAG_LONGITUDINAL][event]};
}

void sat_set_pair_row(Block *block, int event, const PairRow *row)
{
    const double values[PAIR_REALS] = {row->lepton.q2, row->lepton.y, row->lepton.azimuth,
                                       row->z,         row->px,       row->py,
                                       row->x,         row->scale};
    for (int column = 0; column < PAIR_REALS; column++)
        block->hard_reals[column][event] = values[column];
    block->hard_tags[TAG_FLAVOUR][event] = (uint8_t)row->flavour;
    block->hard_tags[TAG_LONGITUDINAL][event] = row->longitudinal;
}

bool sat_quarks_are_sound(const Block *block, int event)
{
    const PairRow row = sat_pair_row(block, event);
    return row.flavour >= 1 && row.flavour <= FLAVOUR_COUNT && row.lepton.q2 > 0 &&
           row.lepton.y > 0 && row.lepton.y < 1 && row.z > 0 && row.z < 1 && row.scale > 0 &&
           isfinite(row.lepton.q2 + row.lepton.azimuth + row.px + row.py + row.scale +
                    block->kx[event] + block->ky[event]);
}

bool sat_pair_row_is_sound(const Block *block, int event)
{
    const double x = block->hard_reals[COLUMN_GLUON_X][event];
    return sat_quarks_are_sound(block, event) && x > 0 && x <= 1;
}

/* In the photon-nucleon frame. */
typedef struct {
    SatMomentum quark, antiquark, remnant;
} Recoil;

static double transverse_mass2(SatMomentum p, double mass)
{
    return p.x * p.x + p.y * p.y + mass * mass;
}

/* What leaves the remnant, and what reaches the pair. The gluons of the event take the rest. */
typedef struct {
    SatMomentum first, last;
} CascadeEnds;

/* A softer gluon stays in the remnant. On a string it would leave its neighbours no room to
 * radiate, and so make the hadrons depend on the grid's cutoff. */
static bool is_resolved(const HardEvent *hard, SatMomentum gluon)
{
    return transverse_mass2(gluon, 0) >= square(hard->options->softest_gluon);
}

static CascadeEnds resolved_ends(const HardEvent *hard)
{
    CascadeEnds ends = {hard->links[0].k, hard->links[hard->link_count - 1].k};
    for (int i = 1; i < hard->link_count; i++)
        if (!is_resolved(hard, hard->links[i].emitted))
            ends.first = momentum_add(ends.first, -1, hard->links[i].emitted);
    return ends;
}

/* Conserves four-momentum. The lepton, the emitted gluons, every transverse momentum and z stay as
 * they were drawn. The pair and the remnant share what plus and minus momentum is left. False if
 * that is too little. */
static bool find_recoil(const Frame *frame, const PairRow *row, CascadeEnds ends,
                        double remnant_mass2, Recoil *recoil)
{
    const SatMomentum first = ends.first, last = ends.last;
    const double plus = frame->total_plus - (first.plus - last.plus);
    const double minus = frame->total_minus - (first.minus - last.minus);
    const double z = row->z;
    *recoil = (Recoil){.quark = {z * last.x + row->px, z * last.y + row->py, 0, 0},
                       .antiquark = {(1 - z) * last.x - row->px, (1 - z) * last.y - row->py, 0, 0},
                       .remnant = {-first.x, -first.y, 0, 0}};
    const double mass = quark_mass(frame->collision, row->flavour);
    const double quark2 = transverse_mass2(recoil->quark, mass);
    const double antiquark2 = transverse_mass2(recoil->antiquark, mass);
    const double pair2 = quark2 / row->z + antiquark2 / (1 - row->z);
    const double remnant2 = transverse_mass2(recoil->remnant, 0) + remnant_mass2;
    double pair_minus;
    if (!sat_fly_apart((SatMomentum){0, 0, plus, minus}, pair2, remnant2, &pair_minus,
                       &recoil->remnant.plus))
        return false;
    recoil->quark.minus = row->z * pair_minus;
    recoil->antiquark.minus = (1 - row->z) * pair_minus;
    recoil->quark.plus = quark2 / (2 * recoil->quark.minus);
    recoil->antiquark.plus = antiquark2 / (2 * recoil->antiquark.minus);
    recoil->remnant.minus = remnant2 / (2 * recoil->remnant.plus);
    return true;
}

/* A gluon that stays in the remnant only leaves more. */
static bool has_room(const Collision *collision, const PairRow *row, CascadeEnds ends)
{
    Frame frame;
    Recoil recoil;
    return sat_frame_init(&frame, collision, row->lepton) &&
           find_recoil(&frame, row, ends, sat_lightest_remnant().mass2, &recoil);
}

/* Draws the remnant within what the event leaves, so that no cross section or cascade depends on
 * it. Where no draw fits, it is the lightest. */
static bool find_remnant(const HardEvent *hard, const Frame *frame, const PairRow *row,
                         Recoil *recoil, Remnant *remnant)
{
    const double mass = quark_mass(frame->collision, row->flavour);
    const CascadeEnds ends = resolved_ends(hard);
    for (Draws draws = sat_remnant_draws(frame); hard->revised && draws.draw < REMNANT_DRAWS;) {
        const RemnantShape shape = sat_draw_remnant(&draws);
        if (!find_recoil(frame, row, ends, shape.mass2, recoil))
            continue;
        *remnant = sat_split_remnant(shape, recoil->remnant);
        if (sat_strings_can_break(remnant, recoil->quark, recoil->antiquark, mass))
            return true;
    }
    const RemnantShape lightest = sat_lightest_remnant();
    if (!find_recoil(frame, row, ends, lightest.mass2, recoil))
        return false;
    *remnant = sat_split_remnant(lightest, recoil->remnant);
    return true;
}

static PairRow without_angles(const PairPoint *point)
{
    return (PairRow){.lepton = {.q2 = point->pair.q2, .y = point->y},
                     .z = point->pair.z,
                     .px = sqrt(point->pair.pt2),
                     .x = point->x,
                     .scale = point->scale,
                     .flavour = point->charm ? CHARM : PDG_DOWN};
}

bool sat_pair_is_allowed(const void *any_space, const void *any_point)
{
    const PairSpace *space = any_space;
    const PairPoint *point = any_point;
    const PairRow row = without_angles(point);
    const SatMomentum k = {.x = sqrt(point->pair.imbalance2)};
    return point->y < 1 && point->x <= space->largest_x &&
           has_room(&space->options.collision, &row, (CascadeEnds){k, k});
}

static int light_flavour(double u)
{
    return u < UP_SHARE ? 2 : u < (1 + UP_SHARE) / 2 ? 1 : 3;
}

/* Between P and q. A gluon is either fully polarised or not at all. */
static double draw_angle(const PairModel *model, const Pair *pair, bool longitudinal,
                         double polarisation, Draws *draws)
{
    if (polarisation < 1) {
        const RandomWords words = next_words(draws);
        if (uniform(words.v[1]) >= polarisation)
            return 2 * M_PI * uniform(words.v[0]);
    }
    return model->angle(pair, longitudinal, draws);
}

void sat_draw_pair_row(const PairModel *model, const PairPoint *point, double polarisation,
                       Draws *draws, Block *block, int event)
{
    const Polarised weight = point->weight;
    const RandomWords words = next_words(draws);
    PairRow row = without_angles(point);
    row.flavour = point->charm ? CHARM : light_flavour(uniform(words.v[0]));
    row.longitudinal =
        uniform(words.v[1]) * (weight.transverse + weight.longitudinal) < weight.longitudinal;
    row.lepton.azimuth = 2 * M_PI * uniform(words.v[2]);
    const double gluon_angle = 2 * M_PI * uniform(words.v[3]),
                 imbalance = sqrt(point->pair.imbalance2);
    const double pair_angle =
        gluon_angle + draw_angle(model, &point->pair, row.longitudinal, polarisation, draws);
    const bool swapped = words.v[0] & 1; /* the antiquark has the smaller z */
    const double pt = swapped ? -row.px : row.px;
    row.z = swapped ? 1 - row.z : row.z;
    row.px = pt * cos(pair_angle);
    row.py = pt * sin(pair_angle);
    sat_set_pair_row(block, event, &row);
    block->kx[event] = imbalance * cos(gluon_angle);
    block->ky[event] = imbalance * sin(gluon_angle);
}

void sat_pair_store(const void *space, const void *point, Draws *draws, Block *block, int event)
{
    sat_draw_pair_row(((const PairSpace *)space)->model, point, sat_pair_polarisation(space, point),
                      draws, block, event);
}

bool sat_pair_cascade_fits(const Collision *collision, const Block *block, int event,
                           const SatLink *links, int link_count)
{
    const PairRow row = sat_pair_row(block, event);
    return has_room(collision, &row, (CascadeEnds){links[0].k, links[link_count - 1].k});
}

typedef enum { QUARK_STRING, ANTIQUARK_STRING } String;

/* Two strings run down the chain: from the quark to the diquark, and from the antiquark to the
 * remnant's quark. Each gluon is a kink on one of them. */
bool sat_pair_build(const HardEvent *hard, Event *event)
{
    const Collision *collision = &hard->collision;
    const CascadeRef at = hard->at;
    const SatLink *links = hard->links;
    const int link_count = hard->link_count;
    const PairRow row = sat_pair_row(at.block, at.event);
    Frame frame;
    Recoil recoil;
    Remnant remnant;
    if (!sat_frame_init(&frame, collision, row.lepton) ||
        !find_remnant(hard, &frame, &row, &recoil, &remnant))
        return false;
    sat_add_scattering(event, &frame);
    int open[] = {[QUARK_STRING] = FIRST_COLOUR, [ANTIQUARK_STRING] = FIRST_COLOUR + 1};
    int fresh = FIRST_COLOUR + 2;
    const double mass = quark_mass(collision, row.flavour);
    Particle *quark = sat_add_outgoing(event, &frame, row.flavour, recoil.quark, mass);
    Particle *antiquark = sat_add_outgoing(event, &frame, -row.flavour, recoil.antiquark, mass);
    event->scale = quark->scale = antiquark->scale = row.scale;
    quark->colour = open[QUARK_STRING];
    antiquark->anticolour = open[ANTIQUARK_STRING];
    for (int step = 0; step < link_count - 1; step++) {
        const SatMomentum l = links[link_count - 1 - step].emitted;
        if (!is_resolved(hard, l))
            continue;
        const String string = at.block->string[at.start + step] ? ANTIQUARK_STRING : QUARK_STRING;
        Particle *gluon = sat_add_outgoing(event, &frame, PDG_GLUON, l, 0);
        gluon->scale = sqrt(square(l.x) + square(l.y));
        gluon->colour = string == QUARK_STRING ? fresh : open[string];
        gluon->anticolour = string == QUARK_STRING ? open[string] : fresh;
        open[string] = fresh++;
    }
    sat_add_remnant(event, &frame, &remnant, open[ANTIQUARK_STRING], open[QUARK_STRING]);
    return describe_hard_event(hard, row.x, row.longitudinal, event);
}
