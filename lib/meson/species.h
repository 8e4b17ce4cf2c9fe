/* The vector mesons, with the Particle Data Group's masses, widths and branching ratios. */
#ifndef SAT_MESON_SPECIES_H
#define SAT_MESON_SPECIES_H

#include "physics/options.h"

typedef enum { RHO, OMEGA, PHI, JPSI, UPSILON, MESONS } MesonId;
typedef enum { OF_LIGHT_QUARKS, OF_CHARM, OF_BOTTOM } MesonQuarks;

/* The decays into a particle and its antiparticle that are made here. The first stands for the
 * rest, which PYTHIA makes. */
typedef enum { DECAY_OTHER, DECAY_PIONS, DECAY_KAONS, DECAY_EE, DECAY_MUMU, DECAYS } Decay;

/* An event's: the code of the pair that its meson has decayed into, or 0 for the rest. */
#define DECAY_ATTRIBUTE "decay"

typedef struct {
    double mass;
    int code;
    bool is_lepton;
} Daughter;

typedef struct {
    const char *name;
    int code;
    MesonQuarks quarks;
    double charge;                   /* the quarks' effective one */
    double mass, width, width_to_ee; /* in GeV */
    SatRange masses;                 /* that its line covers */
    Decay widening;                  /* the p-wave decay with which its width grows, if any */
    double branching[DECAYS];
} Meson;

extern const Meson sat_mesons[MESONS];
extern const char *const sat_meson_names[];
extern const Daughter sat_daughters[DECAYS];

/* In GeV^2: below this Q^2 + M^2 the dipoles are too large for the model. */
static const double SOFTEST_MESON_SCALE2 = 2;

double sat_meson_quark_mass(const Meson *meson, const DisOptions *dis);
/* Adds a line if the formula does not hold at this Q^2. */
void sat_soft_meson_warning(const Meson *meson, double q2, Buffer *warnings);

#endif
