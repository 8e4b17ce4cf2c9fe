/* A meson's cross section on the unit square of y and Q^2, and what all mesons prepare together. */
#ifndef SAT_PROCESS_MESON_SPACE_H
#define SAT_PROCESS_MESON_SPACE_H

#include "diffraction/place.h"
#include "meson/decay.h"
#include "meson/production.h"
#include "process/meson_options.h"
#include "process/photon.h"

typedef struct {
    MesonTarget target;
    MesonTable tables[MESONS]; /* of the sample's mesons; the others are zeroed */
    PlaceTable places;         /* in a nucleus */
    double warned_q2;
} MesonTables;

extern const Family sat_meson_family;

enum { MESON_DIMENSIONS = 2 };

/* What the cuts and the grid leave. */
typedef struct {
    double beam_invariant;
    SatRange xpom, y, q2;
} MesonLimits;

typedef struct {
    const Meson *meson;
    const ProcessOptions *options;
    const MesonTables *tables;
    MesonLimits limits;
    double unit;   /* from 1/GeV^2 to pb for each nucleon, with a forced decay's share */
    double broken; /* what break-up adds */
    LineShape line;
} MesonSpace;

typedef struct {
    double q2, y, xpom;
    Polarised flux;
    double linear_flux; /* how much more of it is polarised in the lepton's plane than across it */
    MesonRates rates;
} MesonTrial;

static inline double with_flux(const MesonTrial *point, const double *rates)
{
    return point->flux.transverse * rates[TRANSVERSE] +
           point->flux.longitudinal * rates[LONGITUDINAL];
}

SAT_CHECKED bool sat_meson_prepare(void *any_space, const Process *process, const Preparation *run,
                                   Lattice *lattice, SatError *error);
void sat_meson_weigh(const void *any_space, const Coordinates *at, void *any_points,
                     double *weights);

#endif
