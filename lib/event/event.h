/* The event record: a list of particles that knows nothing of the process that made it. Every
 * writer, and PYTHIA, works on this. It is in the laboratory, in GeV and mm. */
#ifndef SAT_EVENT_EVENT_H
#define SAT_EVENT_EVENT_H

#include "base/buffer.h"

#include <math.h>

/* The Particle Data Group's codes. */
enum {
    PDG_DOWN = 1,
    PDG_UP = 2,
    PDG_ELECTRON = 11,
    PDG_GLUON = 21,
    PDG_PHOTON = 22,
    PDG_SYSTEM = 90,
    PDG_PION = 211,
    PDG_UD_DIQUARK = 2101,
    PDG_NEUTRON = 2112,
    PDG_PROTON = 2212,
};

/* HepMC3's. Those from 11 up are the generator's own. */
typedef enum {
    PARTICLE_FINAL = 1,
    PARTICLE_DECAYED = 2,
    PARTICLE_BEAM = 4,
    PARTICLE_EXCHANGED = 21,
    PARTICLE_BARE_REMNANT = 22,
    PARTICLE_HADRONIZED = 23,
    PARTICLE_BOUND = 24, /* it leaves as a part of a whole nucleus, which no detector sees */
} ParticleStatus;

/* A momentum, or a place and c times its time. */
typedef struct {
    double x, y, z, t;
} FourVector;

typedef struct {
    int code;
    ParticleStatus status;
    /* Consecutive, earlier particles. All children of a particle have the same parents. */
    int first_parent, parent_count;
    int colour, anticolour; /* lines, from FIRST_COLOUR; 0 for none */
    FourVector p;
    double mass;       /* negative if it is space-like */
    double scale;      /* below which it may radiate; 0 if it may not */
    FourVector origin; /* zeros at the collision */
} Particle;

enum { FIRST_COLOUR = 501, MAX_ATTRIBUTES = 8, ATTRIBUTE_NAME_SIZE = 32 };

/* The particles with which a whole event starts. The rest come of the photon and the nucleon. */
enum { BEAM_LEPTON, SCATTERED_LEPTON, EXCHANGED_PHOTON, BEAM_NUCLEON, FIRST_OUTGOING };

/* The name has letters, digits and underscores only. */
typedef struct {
    char name[ATTRIBUTE_NAME_SIZE];
    double value;
} Attribute;

/* Where this is 1, the last outgoing particle is bound. */
#define COHERENT_ATTRIBUTE "coherent"

/* A zeroed Event is empty. */
typedef struct {
    uint64_t number;
    int process; /* its place among the run's */
    double weight;
    Buffer variations; /* doubles: the further weights that the run names */
    double scale;      /* of the hard process */
    int overlap;       /* nucleons behind one another; 0 outside a nucleus */
    double impact_parameter;
    int attribute_count;
    Attribute attributes[MAX_ATTRIBUTES];
    int count;
    Particle *particles; /* in `storage` */
    Buffer storage;
} Event;

/* Empties it, and leaves it with a weight of 1. */
void sat_event_clear(Event *event);
/* Makes room for so many more particles, which may move those that it has. */
SAT_CHECKED bool sat_event_reserve(Event *event, int more, SatError *error);
/* False if the event has no room for it, or the name is none. */
SAT_CHECKED bool sat_event_add_attribute(Event *event, const char *name, double value);
void sat_event_free(Event *event);

static inline FourVector four_vector_add(FourVector a, double factor, FourVector b)
{
    const FourVector sum = {a.x + factor * b.x, a.y + factor * b.y, a.z + factor * b.z,
                            a.t + factor * b.t};
    return sum;
}

/* Before PYTHIA: whether the last particle of a whole event is its nucleon, still in one piece. */
static inline bool ends_with_nucleon(const Event *event)
{
    return event->count > FIRST_OUTGOING &&
           event->particles[event->count - 1].code == event->particles[BEAM_NUCLEON].code;
}

/* Gives the photon of a whole event what its lepton has lost. */
void sat_event_derive_photon(Event *event);
/* Whether the final and bound particles of a whole event have the momentum of its beams. */
bool sat_event_conserves_momentum(const Event *event);
/* To the same tolerance. */
bool sat_event_is_on_shell(const Event *event, const Particle *particle);

#endif
