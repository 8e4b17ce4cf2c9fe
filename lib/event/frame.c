#include "event/frame.h"

#include "base/simd.h"
#include "physics/equations.h"

SatMomentum sat_nucleon_beam(double energy)
{
    const double plus = sat_nucleon_plus(energy);
    return (SatMomentum){0, 0, plus, square(NUCLEON_MASS) / (2 * plus)};
}

static SatMomentum lepton_beam(double energy)
{
    const double minus = (energy + sqrt(square(energy) - square(ELECTRON_MASS))) * M_SQRT1_2;
    return (SatMomentum){0, 0, square(ELECTRON_MASS) / (2 * minus), minus};
}

/* From P.q = y P.e, 2 e.q = -Q^2 and q.q = -Q^2. Leaves the photon without its k_t. */
static bool scatter_lepton(Frame *frame, Scattering scattering)
{
    const SatMomentum e = frame->lepton, p = frame->nucleon;
    const double along_p = scattering.y * momentum_dot(p, e), along_e = -scattering.q2 / 2;
    const double determinant = p.plus * e.minus - p.minus * e.plus;
    const double plus = (p.plus * along_e - e.plus * along_p) / determinant;
    const double minus = (e.minus * along_p - p.minus * along_e) / determinant;
    frame->photon = (SatMomentum){0, 0, plus, minus};
    return 2 * plus * minus + scattering.q2 > 0 && minus < e.minus;
}

/* What is left of `guess` beside the axes found so far, with unit length. */
ALWAYS_INLINE SatMomentum transverse_axis(const Frame *frame, SatMomentum guess, SatMomentum other)
{
    SatMomentum axis =
        momentum_add(guess, -momentum_dot(guess, frame->unit_minus), frame->unit_plus);
    axis = momentum_add(axis, -momentum_dot(guess, frame->unit_plus), frame->unit_minus);
    axis = momentum_add(axis, momentum_dot(guess, other), other);
    return momentum_times(1 / sqrt(-momentum_dot(axis, axis)), axis);
}

bool sat_frame_init(Frame *frame, const Collision *collision, Scattering scattering)
{
    frame->scattering = scattering;
    frame->collision = collision;
    frame->lepton = lepton_beam(collision->beams.lepton);
    frame->nucleon = sat_nucleon_beam(collision->beams.nucleon);
    if (!scatter_lepton(frame, scattering))
        return false;
    const SatMomentum p = frame->nucleon;
    const double pq = momentum_dot(p, frame->photon);
    frame->flux = sqrt(pq * pq + square(NUCLEON_MASS) * scattering.q2);
    frame->nachtmann_x = scattering.q2 / (pq + frame->flux);
    frame->total_plus = p.plus * (1 - frame->nachtmann_x);
    frame->total_minus = p.minus * (1 + frame->nachtmann_x) + pq / p.plus;
    return true;
}

/* Adds what depends on the azimuth: the photon's k_t and the axes. */
static void orient(Frame *frame)
{
    const Scattering scattering = frame->scattering;
    const double transverse = sqrt(2 * frame->photon.plus * frame->photon.minus + scattering.q2);
    frame->photon.x = -transverse * cos(scattering.azimuth);
    frame->photon.y = -transverse * sin(scattering.azimuth);
    /* The two light-like directions in the plane of nucleon and photon. */
    const SatMomentum p = frame->nucleon;
    const SatMomentum lightlike = momentum_add(frame->photon, frame->nachtmann_x, p);
    frame->unit_minus = momentum_times(p.plus / frame->flux, lightlike);
    frame->unit_plus = momentum_times(1 / p.plus, momentum_add(p, -p.minus, frame->unit_minus));
    frame->unit_x = transverse_axis(frame, (SatMomentum){1, 0, 0, 0}, (SatMomentum){0, 0, 0, 0});
    frame->unit_y = transverse_axis(frame, (SatMomentum){0, 1, 0, 0}, frame->unit_x);
}

void sat_add_scattering(Event *event, Frame *frame)
{
    const int lepton = lepton_code(frame->collision);
    orient(frame);
    sat_event_add_leptons(event, particle_of(lepton, cartesian(frame->lepton), ELECTRON_MASS),
                          particle_of(lepton,
                                      cartesian(momentum_add(frame->lepton, -1, frame->photon)),
                                      ELECTRON_MASS));
    sat_event_add_target(event, particle_of(nucleon_code(frame->collision),
                                            cartesian(frame->nucleon), NUCLEON_MASS));
}

FourVector sat_in_laboratory(const Frame *frame, SatMomentum p)
{
    const SatMomentum along =
        momentum_add(momentum_times(p.plus, frame->unit_plus), p.minus, frame->unit_minus);
    return cartesian(momentum_add(momentum_add(along, p.x, frame->unit_x), p.y, frame->unit_y));
}

Particle *sat_add_outgoing(Event *event, const Frame *frame, int code, SatMomentum p, double mass)
{
    return sat_event_add_product(event, particle_of(code, sat_in_laboratory(frame, p), mass));
}
