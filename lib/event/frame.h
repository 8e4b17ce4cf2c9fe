/* The beams in the laboratory, and the frame in which the photon and the nucleon meet head on. */
#ifndef SAT_EVENT_FRAME_H
#define SAT_EVENT_FRAME_H

#include "event/hard_event.h"

typedef struct {
    const Collision *collision;
    SatMomentum electron, nucleon, scattered, photon;  /* in the laboratory */
    SatMomentum unit_x, unit_y, unit_plus, unit_minus; /* the frame's axes, seen from there */
    double total_plus, total_minus;                    /* of photon and nucleon, in the frame */
    double root, nachtmann_x;                          /* root^2 is (P.q)^2 + M^2 Q^2 */
} Frame;

/* The nucleon has the same plus momentum in both. False if no electron can scatter so. */
SAT_CHECKED bool sat_frame_init(Frame *frame, const Collision *collision, const HardEvent *hard);
/* Adds what depends on the azimuth: the axes, the scattered electron and the photon's k_t. */
void sat_frame_orient(Frame *frame, const HardEvent *hard);
SatMomentum sat_to_laboratory(const Frame *frame, SatMomentum p);

SatMomentum sat_nucleon_beam(double energy);

static inline double momentum_dot(SatMomentum a, SatMomentum b)
{
    return a.plus * b.minus + a.minus * b.plus - a.x * b.x - a.y * b.y;
}

/* a + factor b */
static inline SatMomentum momentum_add(SatMomentum a, double factor, SatMomentum b)
{
    return (SatMomentum){a.x + factor * b.x, a.y + factor * b.y, a.plus + factor * b.plus,
                         a.minus + factor * b.minus};
}

static inline SatMomentum momentum_times(double factor, SatMomentum p)
{
    return momentum_add((SatMomentum){0, 0, 0, 0}, factor, p);
}

#endif
