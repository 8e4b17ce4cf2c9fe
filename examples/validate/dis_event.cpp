#include "dis_event.h"

#include <HepMC3/GenParticle.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

using fastjet::dot_product;

namespace
{

constexpr int ELECTRON = 11, MUON = 13, TAU = 15, LAST_ELEMENTARY = 100;
constexpr int FINAL = 1, BEAM = 4;

// In thirds.
int quark_charge(int flavour)
{
    return flavour % 2 ? -1 : 2;
}

// The part of `v` that is orthogonal to the given unit vectors, scaled to unit length.
Momentum axis(Momentum v, std::initializer_list<Momentum> earlier)
{
    for (const Momentum &unit : earlier)
        v -= unit * (dot_product(v, unit) / dot_product(unit, unit));
    return v / std::sqrt(std::abs(dot_product(v, v)));
}

} // namespace

// The PDG code's tens, hundreds and thousands are its quarks. A diquark has no tens.
bool is_hadron(int code)
{
    return std::abs(code) > LAST_ELEMENTARY && code / 10 % 10 != 0;
}

bool is_charged(int code)
{
    const int id = std::abs(code);
    if (!is_hadron(id))
        return id == ELECTRON || id == MUON || id == TAU;
    const int first = id / 1000 % 10, second = id / 100 % 10, third = id / 10 % 10;
    return first ? quark_charge(first) + quark_charge(second) + quark_charge(third) != 0
                 : quark_charge(second) != quark_charge(third);
}

// The scattered lepton is the first stable one of the beam's kind.
DisEvent dis_event(const HepMC3::GenEvent &record)
{
    DisEvent event = {};
    int lepton_code = 0, beams = 0;
    for (const HepMC3::ConstGenParticlePtr &particle : record.particles()) {
        const HepMC3::FourVector &p = particle->momentum();
        const Particle found = {particle->pid(), {p.px(), p.py(), p.pz(), p.e()}};
        if (particle->status() == FINAL) {
            event.particles.push_back(found);
        } else if (particle->status() == BEAM) {
            const bool is_lepton = std::abs(found.code) == ELECTRON;
            (is_lepton ? event.lepton : event.nucleon) = found.p;
            lepton_code = is_lepton ? found.code : lepton_code;
            beams++;
        }
    }
    const auto scattered = std::find_if(event.particles.begin(), event.particles.end(),
                                        [&](const Particle &p) { return p.code == lepton_code; });
    if (beams != 2 || event.nucleon.pz() <= 0 || scattered == event.particles.end())
        throw std::runtime_error("an event lacks a nucleon along +z, a lepton beam or the "
                                 "scattered lepton; give the output of event-hadronize");
    event.scattered = scattered->p;
    event.particles.erase(scattered);
    event.photon = event.lepton - event.scattered;
    event.q2 = -dot_product(event.photon, event.photon);
    event.x = event.q2 / (2 * dot_product(event.nucleon, event.photon));
    event.y = dot_product(event.nucleon, event.photon) / dot_product(event.nucleon, event.lepton);
    return event;
}

// The leptons lie in the plane of x and z.
Frame::Frame(const DisEvent &event, const Momentum &at_rest)
    : t_(axis(at_rest, {})), z_(axis(event.photon, {t_}))
{
    x_ = axis(event.lepton, {t_, z_});
    y_ = axis({event.scattered.py(), -event.scattered.px(), 0, 0}, {t_, z_, x_});
}

Frame Frame::photon_nucleon(const DisEvent &event)
{
    return {event, event.photon + event.nucleon};
}

Frame Frame::breit(const DisEvent &event)
{
    return {event, event.photon + 2 * event.x * event.nucleon};
}

Momentum Frame::from_lab(const Momentum &p) const
{
    return {-dot_product(p, x_), -dot_product(p, y_), -dot_product(p, z_), dot_product(p, t_)};
}

Momentum Frame::to_lab(const Momentum &p) const
{
    return p.px() * x_ + p.py() * y_ + p.pz() * z_ + p.e() * t_;
}
