/* Completes a hard event and its cascade, so that four-momentum is conserved.
 *
 * The electron, the emitted gluons, every transverse momentum about the photon-nucleon axis, and z
 * stay as they were drawn. The pair and the remnant share what plus and minus momentum is left. */
#ifndef SAT_EVENT_RECOIL_H
#define SAT_EVENT_RECOIL_H

#include "event/frame.h"

/* The nucleon leaves a u or d quark and a ud diquark, with PYTHIA's masses, that fly together. */
static const double REMNANT_QUARK_MASS = 0.33, DIQUARK_MASS = 0.57933;

/* In the photon-nucleon frame. */
typedef struct {
    SatMomentum quark, antiquark, remnant;
} Recoil;

/* Only x and y are set. (qx, qy) is the imbalance. */
Recoil sat_jet_directions(const HardEvent *hard, double qx, double qy);

/* False if the cascade does not fit the energy. */
SAT_CHECKED bool sat_recoil(const Frame *frame, const HardEvent *hard, const SatLink *links,
                            int link_count, Recoil *recoil);

#endif
