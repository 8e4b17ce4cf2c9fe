#include "event/particles.h"

#include "event/recoil.h"
#include "physics/equations.h"

/* Les Houches files number their colour lines from here. */
enum { FIRST_COLOUR = 501 };

typedef enum { QUARK_STRING, ANTIQUARK_STRING } String;

static Particle *add(WholeEvent *event, const Frame *frame, int code, SatMomentum p, double mass,
                     double scale)
{
    Particle *particle = &event->outgoing[event->count++];
    *particle =
        (Particle){.code = code, .p = sat_to_laboratory(frame, p), .mass = mass, .scale = scale};
    return particle;
}

/* Two strings run down the chain: from the quark to the diquark, and from the antiquark to the
 * remnant's quark. Each gluon is a kink on one of them. */
static void add_partons(WholeEvent *event, const Frame *frame, const Recoil *recoil, CascadeRef at,
                        const SatLink *links, int link_count)
{
    const int flavour = at.block->hard_tags[TAG_FLAVOUR][at.event];
    int open[] = {[QUARK_STRING] = FIRST_COLOUR, [ANTIQUARK_STRING] = FIRST_COLOUR + 1};
    int fresh = FIRST_COLOUR + 2;
    add(event, frame, flavour, recoil->quark, quark_mass(frame->collision, flavour), event->scale)
        ->colour = open[QUARK_STRING];
    add(event, frame, -flavour, recoil->antiquark, quark_mass(frame->collision, flavour),
        event->scale)
        ->anticolour = open[ANTIQUARK_STRING];
    for (int step = 0; step < link_count - 1; step++) {
        const SatMomentum l = links[link_count - 1 - step].emitted;
        const String string = at.block->string[at.start + step] ? ANTIQUARK_STRING : QUARK_STRING;
        Particle *gluon = add(event, frame, PDG_GLUON, l, 0, sqrt(square(l.x) + square(l.y)));
        gluon->colour = string == QUARK_STRING ? fresh : open[string];
        gluon->anticolour = string == QUARK_STRING ? open[string] : fresh;
        open[string] = fresh++;
    }
    const double share = REMNANT_QUARK_MASS / (REMNANT_QUARK_MASS + DIQUARK_MASS);
    const int valence = frame->collision->nucleon == NUCLEON_NEUTRON ? PDG_DOWN : PDG_UP;
    add(event, frame, valence, momentum_times(share, recoil->remnant), REMNANT_QUARK_MASS, 0)
        ->colour = open[ANTIQUARK_STRING];
    add(event, frame, PDG_UD_DIQUARK, momentum_times(1 - share, recoil->remnant), DIQUARK_MASS, 0)
        ->anticolour = open[QUARK_STRING];
}

bool sat_whole_event(const Collision *collision, CascadeRef at, const SatLink *links,
                     int link_count, WholeEvent *event, SatError *error)
{
    const HardEvent hard = sat_block_hard_event(at.block, at.event);
    Frame frame;
    Recoil recoil;
    if (!sat_frame_init(&frame, collision, &hard) ||
        !sat_recoil(&frame, &hard, links, link_count, &recoil))
        return FAIL(error, "an event does not fit the energy of its beams; make the stream again");
    sat_frame_orient(&frame, &hard);
    event->electron =
        (Particle){.code = lepton_code(collision), .p = frame.electron, .mass = ELECTRON_MASS};
    event->nucleon =
        (Particle){.code = nucleon_code(collision), .p = frame.nucleon, .mass = NUCLEON_MASS};
    event->photon = (Particle){.code = PDG_PHOTON, .p = frame.photon, .mass = -sqrt(hard.q2)};
    event->outgoing[0] =
        (Particle){.code = lepton_code(collision), .p = frame.scattered, .mass = ELECTRON_MASS};
    event->count = 1;
    event->scale = hard.scale;
    add_partons(event, &frame, &recoil, at, links, link_count);
    return true;
}
