/* A whole event as a list of particles in the laboratory, with planar colour flow. */
#ifndef SAT_EVENT_PARTICLES_H
#define SAT_EVENT_PARTICLES_H

#include "event/frame.h"
#include "event/kinematics.h"

typedef enum {
    PDG_DOWN = 1,
    PDG_UP = 2,
    PDG_ELECTRON = 11,
    PDG_GLUON = 21,
    PDG_PHOTON = 22,
    PDG_SYSTEM = 90,
    PDG_UD_DIQUARK = 2101,
    PDG_NEUTRON = 2112,
    PDG_PROTON = 2212,
} ParticleCode;

static inline int lepton_code(const Collision *collision)
{
    return collision->lepton == LEPTON_POSITRON ? -PDG_ELECTRON : PDG_ELECTRON;
}

static inline int nucleon_code(const Collision *collision)
{
    return collision->nucleon == NUCLEON_NEUTRON ? PDG_NEUTRON : PDG_PROTON;
}

typedef struct {
    int code;
    SatMomentum p;
    double mass; /* negative for a space-like particle */
    int colour, anticolour;
    double scale; /* below which it may still radiate */
} Particle;

typedef struct {
    Particle electron, nucleon, photon;
    double scale;
    int count;
    /* The scattered electron, the quark, the antiquark, the gluons from the hard end on, and the
     * remnant's quark and diquark. */
    Particle outgoing[MAX_LINKS + 4];
} WholeEvent;

/* Fails only for a damaged stream, since the shower kept only cascades that fit. */
SAT_CHECKED bool sat_whole_event(const Collision *collision, CascadeRef at, const SatLink *links,
                                 int link_count, WholeEvent *event, SatError *error);

#endif
