/* Four-momenta of a cascade's links and gluons. */
#ifndef SAT_EVENT_KINEMATICS_H
#define SAT_EVENT_KINEMATICS_H

#include "event/hard_event.h"

enum { MAX_LINKS = 2 * MAX_CHAIN + 1 };

/* Fills `links` from the nucleus to the hard end, and returns their number. */
int sat_cascade_links(const Header *header, double nucleon_plus, CascadeRef at, SatLink *links);

#endif
