/* A lepton scatters, and a photon and a gluon make a pair of quarks: what every process leaves in a
 * block. */
#ifndef SAT_EVENT_HARD_EVENT_H
#define SAT_EVENT_HARD_EVENT_H

#include "event/collision.h"
#include "stream/block.h"

/* One point of phase space. Transverse vectors are about the photon-nucleon axis. */
typedef struct {
    double q2, y, azimuth; /* the scattered electron */
    double z;              /* the quark's share of the photon's minus momentum */
    double px, py;         /* P = (1 - z) k1 - z k2 */
    double x, scale;       /* the gluon's; its k is the imbalance q = k1 + k2 */
    int flavour;           /* PDG code of the quark */
    bool longitudinal;
} HardEvent;

typedef enum {
    HARD_Q2,
    HARD_Y,
    HARD_AZIMUTH,
    HARD_Z,
    HARD_PX,
    HARD_PY,
    HARD_X,
    HARD_SCALE,
    HARD_REALS,
} HardColumn;

typedef enum { TAG_FLAVOUR, TAG_LONGITUDINAL, HARD_TAGS } HardTag;

HardEvent sat_block_hard_event(const Block *block, int event);
void sat_block_set_hard_event(Block *block, int event, const HardEvent *hard);
SAT_CHECKED bool sat_hard_events_are_sound(const Block *block, SatError *error);

#endif
