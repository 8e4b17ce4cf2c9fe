/* The beams, and the masses of the quarks that they make. */
#ifndef SAT_EVENT_COLLISION_H
#define SAT_EVENT_COLLISION_H

#include "base/field.h"
#include "event/event.h"
#include "physics/solver_options.h"

enum { FLAVOUR_COUNT = 4, CHARM = 4 }; /* d, u, s, c: PDG codes 1 to 4 */

/* Energies in the laboratory. */
typedef struct {
    double lepton, nucleon;
} Beams;

/* "18x100" */
extern const FieldSyntax sat_beams_syntax;

typedef enum { LEPTON_ELECTRON, LEPTON_POSITRON } Lepton;
extern const char *const sat_lepton_names[];

typedef enum { NUCLEON_PROTON, NUCLEON_NEUTRON, NUCLEON_MIX } Nucleon;
extern const char *const sat_nucleon_names[];

typedef struct {
    Beams beams;
    Lepton lepton;
    Nucleon nucleon;
    double light_mass, charm_mass;
} Collision;

static inline double quark_mass(const Collision *collision, int flavour)
{
    return flavour == CHARM ? collision->charm_mass : collision->light_mass;
}

static inline int lepton_code(const Collision *collision)
{
    return collision->lepton == LEPTON_POSITRON ? -PDG_ELECTRON : PDG_ELECTRON;
}

static inline int nucleon_code(const Collision *collision)
{
    return collision->nucleon == NUCLEON_NEUTRON ? PDG_NEUTRON : PDG_PROTON;
}

/* Of the nucleons that are struck. The grid's nucleus counts only if it has that mass number. */
SAT_CHECKED bool sat_proton_share(Nucleon nucleon, const GlrOptions *glr, double mass_number,
                                  double *share, SatError *error);

SAT_CHECKED bool sat_beams_check(Beams beams, SatError *error);
/* 2 p.P of the beams, which is s less their masses squared. */
double sat_beam_invariant(Beams beams);

/* NaN becomes the default. Hard events have a collision, which it must not contradict. */
SAT_CHECKED bool sat_settle_beam_energy(const Collision *collision, double *energy,
                                        SatError *error);
/* (E + p_z)/sqrt(2) of the nucleon's beam. */
double sat_nucleon_plus(double beam_energy);

#endif
