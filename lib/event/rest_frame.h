/* A particle's rest frame, as axes in the laboratory, and its decay into two bodies there. */
#ifndef SAT_EVENT_REST_FRAME_H
#define SAT_EVENT_REST_FRAME_H

#include "event/event.h"

typedef struct {
    FourVector p;
    double mass;
    FourVector x, y, z;
} RestFrame;

/* z points where `z` does in that frame. x, and then y, come as near to the others as they can. */
RestFrame sat_rest_frame(FourVector p, double mass, FourVector z, FourVector x, FourVector y);
/* Gives momenta to two particles that have their masses. The angles are the first one's. */
void sat_split_at_rest(const RestFrame *frame, double cosine, double azimuth, Particle two[2]);

#endif
