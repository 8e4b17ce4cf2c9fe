/* The beams in the laboratory, and the frame in which the photon and the nucleon meet head on. */
#ifndef SAT_EVENT_FRAME_H
#define SAT_EVENT_FRAME_H

#include "base/number.h"
#include "event/collision.h"

/* How the lepton scatters. */
typedef struct {
    double q2, y, azimuth;
} Scattering;

typedef struct {
    const Collision *collision;
    Scattering scattering;
    SatMomentum lepton, nucleon, photon;               /* in the laboratory */
    SatMomentum unit_x, unit_y, unit_plus, unit_minus; /* the frame's axes, seen from there */
    double total_plus, total_minus;                    /* of photon and nucleon, in the frame */
    double flux, nachtmann_x;                          /* flux^2 is (P.q)^2 + M^2 Q^2 */
} Frame;

/* The nucleon has the same plus momentum in both. False if no lepton can scatter so. */
SAT_CHECKED bool sat_frame_init(Frame *frame, const Collision *collision, Scattering scattering);

/* Starts a whole event with its beams, its scattered lepton and its photon, and finds the frame's
 * axes. Like the next, it needs room in the event. */
void sat_add_scattering(Event *event, Frame *frame);
/* Of a momentum in the frame, once that has its axes. */
FourVector sat_in_laboratory(const Frame *frame, SatMomentum p);
/* Adds what comes of the photon and the nucleon, with `p` in their frame. */
Particle *sat_add_outgoing(Event *event, const Frame *frame, int code, SatMomentum p, double mass);

/* Two bodies with these transverse masses, squared, share the plus and minus momentum of `total`.
 * The first goes the photon's way. False if there is too little. */
static inline bool sat_fly_apart(SatMomentum total, double first2, double second2,
                                 double *first_minus, double *second_plus)
{
    const double s = 2 * total.plus * total.minus;
    if (!(total.plus > 0 && s > square(sqrt(first2) + sqrt(second2))))
        return false;
    const double root = sqrt(fmax(square(s - first2 - second2) - 4 * first2 * second2, 0));
    *first_minus = total.minus * (s + first2 - second2 + root) / (2 * s);
    *second_plus = total.plus * (s + second2 - first2 + root) / (2 * s);
    return true;
}

SatMomentum sat_nucleon_beam(double energy);

static inline Particle particle_of(int code, FourVector p, double mass)
{
    return (Particle){.code = code, .p = p, .mass = mass};
}

/* These two are on shell. */
static inline SatMomentum with_plus(double x, double y, double plus, double mass)
{
    return (SatMomentum){x, y, plus, (square(x) + square(y) + square(mass)) / (2 * plus)};
}

static inline SatMomentum with_minus(double x, double y, double minus, double mass)
{
    return (SatMomentum){x, y, (square(x) + square(y) + square(mass)) / (2 * minus), minus};
}

static inline FourVector cartesian(SatMomentum p)
{
    return (FourVector){p.x, p.y, (p.plus - p.minus) * M_SQRT1_2, (p.plus + p.minus) * M_SQRT1_2};
}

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
