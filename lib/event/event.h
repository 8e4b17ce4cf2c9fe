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
    PARTICLE_BOUND = 24, /* it leaves as a part of a nucleus, which no detector sees */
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

enum { FIRST_COLOUR = 501, MAX_ATTRIBUTES = 16, ATTRIBUTE_NAME_SIZE = 32 };

enum { NO_PARTICLE = -1 };

/* Who is who in a whole event, as places in its list. What the lepton emits comes before the
 * photon, and what the photon and the target make comes after the target. */
typedef struct {
    int lepton, scattered_lepton, photon, target;
    int recoil; /* the target after the collision, if it stays in one piece */
} Roles;

/* The name has letters, digits and underscores only. */
typedef struct {
    char name[ATTRIBUTE_NAME_SIZE];
    double value;
} Attribute;

/* Where this is 1, the recoil is bound. */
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
    Roles roles;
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

static inline double four_vector_dot(FourVector a, FourVector b)
{
    return a.t * b.t - a.x * b.x - a.y * b.y - a.z * b.z;
}

/* Whether it carries momentum out of the event. */
static inline bool is_outgoing(const Particle *particle)
{
    return particle->status == PARTICLE_FINAL || particle->status == PARTICLE_BOUND;
}

/* These build a whole event, in this order, and need room in it. They set each particle's status
 * and parents. First come the beam's lepton and the scattered one. */
void sat_event_add_leptons(Event *event, Particle beam, Particle scattered);
/* Anything else that the lepton emits. */
Particle *sat_event_add_emitted(Event *event, Particle particle);
/* Also adds the exchanged photon, with the momentum that the lepton has left for it. */
void sat_event_add_target(Event *event, Particle target);
/* What the photon and the target make. The target's own kind is the recoil. */
Particle *sat_event_add_product(Event *event, Particle particle);
/* What a particle decays into. */
Particle *sat_event_add_child(Event *event, int parent, Particle particle);

/* Whether the final and bound particles of a whole event have the momentum of its beams. */
bool sat_event_conserves_momentum(const Event *event);
/* To the same tolerance. */
bool sat_event_is_on_shell(const Event *event, const Particle *particle);

#endif
