/* Four-momenta of a cascade's links and gluons. */
#ifndef SAT_EVENT_KINEMATICS_H
#define SAT_EVENT_KINEMATICS_H

#include "event/collision.h"
#include "stream/block.h"

enum { MAX_LINKS = 2 * MAX_CHAIN + 1 };

/* A hard event with a cascade has its gluon's k in the block's kx and ky, and the rest of the
 * cascade's hard end in these of its columns. */
enum { COLUMN_GLUON_X = 6, COLUMN_SCALE = 7 };

/* Fills `links` from the nucleus to the hard end, and returns their number. */
int sat_cascade_links(const Header *header, double nucleon_plus, CascadeRef at, SatLink *links);

/* A cascade without a hard event, as a chain of vertices: the nucleon and then each link splits
 * into the remnant or a gluon, and the next link. The event needs room for 2 count + 1 particles.
 */
void sat_add_bare_cascade(Event *event, double beam_energy, const SatLink *links, int count);

#endif
