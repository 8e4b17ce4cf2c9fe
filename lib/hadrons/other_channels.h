/* A process that makes some decays of a vector meson itself leaves only the others to PYTHIA. */
#ifndef SAT_HADRONS_OTHER_CHANNELS_H
#define SAT_HADRONS_OTHER_CHANNELS_H

#include "event/event.h"

/* Whether PYTHIA's particles, from `first_product` on, have such a meson in a channel of the
 * process's own, or with another momentum, so that they must be drawn again. */
bool sat_mistreats_meson(const Event *event, int first_product);

#endif
