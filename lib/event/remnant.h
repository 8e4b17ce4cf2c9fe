/* What a nucleon leaves when it loses a gluon: a valence quark and a diquark. */
#ifndef SAT_EVENT_REMNANT_H
#define SAT_EVENT_REMNANT_H

#include "base/random.h"
#include "event/frame.h"

/* PYTHIA's constituent masses. */
static const double REMNANT_QUARK_MASS = 0.33, DIQUARK_MASS = 0.57933;

typedef struct {
    double mass2;
    double share; /* the quark's, of the plus momentum */
    double x, y;  /* the quark's transverse momentum, beyond that share of the whole */
} RemnantShape;

typedef struct {
    SatMomentum quark, diquark;
} Remnant;

/* The two with one velocity. */
RemnantShape sat_lightest_remnant(void);
/* The numbers follow from the lepton's scattering, so a stream need not store what they draw. */
Draws sat_remnant_draws(const Frame *frame);
RemnantShape sat_draw_remnant(Draws *draws);
/* `whole` has the shape's mass. */
Remnant sat_split_remnant(RemnantShape shape, SatMomentum whole);

/* Whether hadrons can be made of the strings from the remnant to this quark and its antiquark. */
bool sat_strings_can_break(const Remnant *remnant, SatMomentum quark, SatMomentum antiquark,
                           double quark_mass);

/* Adds the quark and then the diquark, which end these two colour lines. */
void sat_add_remnant(Event *event, const Frame *frame, const Remnant *remnant, int colour,
                     int anticolour);

#endif
