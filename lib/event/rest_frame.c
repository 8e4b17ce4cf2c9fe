#include "event/rest_frame.h"

#include "base/number.h"

static FourVector without(FourVector v, FourVector axis)
{
    return four_vector_add(v, -four_vector_dot(v, axis) / four_vector_dot(axis, axis), axis);
}

static FourVector unit(FourVector v)
{
    return four_vector_add((FourVector){0, 0, 0, 0}, 1 / sqrt(-four_vector_dot(v, v)), v);
}

RestFrame sat_rest_frame(FourVector p, double mass, FourVector z, FourVector x, FourVector y)
{
    z = unit(without(z, p));
    x = unit(without(without(x, p), z));
    return (RestFrame){p, mass, x, unit(without(without(without(y, p), z), x)), z};
}

void sat_split_at_rest(const RestFrame *frame, double cosine, double azimuth, Particle two[2])
{
    const double share =
                     (1 + (square(two[0].mass) - square(two[1].mass)) / square(frame->mass)) / 2,
                 momentum = sqrt(greater(square(share * frame->mass) - square(two[0].mass), 0)),
                 across = momentum * sqrt(1 - square(cosine));
    FourVector p = four_vector_add((FourVector){0, 0, 0, 0}, share, frame->p);
    p = four_vector_add(p, across * cos(azimuth), frame->x);
    p = four_vector_add(p, across * sin(azimuth), frame->y);
    two[0].p = four_vector_add(p, momentum * cosine, frame->z);
    two[1].p = four_vector_add(frame->p, -1, two[0].p);
}
