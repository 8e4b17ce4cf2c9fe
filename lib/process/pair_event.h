/* A pair of quarks, from a point of phase space to its row in a block, and on to particles. */
#ifndef SAT_PROCESS_PAIR_EVENT_H
#define SAT_PROCESS_PAIR_EVENT_H

#include "event/frame.h"
#include "process/pair_space.h"

/* Transverse vectors are about the photon-nucleon axis. */
typedef struct {
    Scattering lepton;
    double z;        /* the quark's share of the photon's minus momentum */
    double px, py;   /* P = (1 - z) k1 - z k2 */
    double x, scale; /* the gluon's; its k is the imbalance q = k1 + k2 */
    int flavour;     /* PDG code of the quark */
    bool longitudinal;
} PairRow;

enum { PAIR_REALS = 8, PAIR_TAGS = 2 };

PairRow sat_pair_row(const Block *block, int event);
void sat_set_pair_row(Block *block, int event, const PairRow *row);
/* All of the row but its x. */
bool sat_quarks_are_sound(const Block *block, int event);
bool sat_pair_row_is_sound(const Block *block, int event);

/* Whether the lepton can scatter so, and energy is left for the remnant. */
bool sat_pair_is_allowed(const void *any_space, const void *any_point);
/* Draws the flavour, the polarisation and the angles. */
void sat_draw_pair_row(const PairModel *model, const PairPoint *point, double polarisation,
                       Draws *draws, Block *block, int event);
void sat_pair_store(const void *space, const void *point, Draws *draws, Block *block, int event);

bool sat_pair_cascade_fits(const Collision *collision, const Block *block, int event,
                           const SatLink *links, int link_count);
/* The quark, the antiquark, the gluons from the hard end on, and the remnant's quark and diquark.
 */
bool sat_pair_build(const HardEvent *hard, Event *event);

#endif
