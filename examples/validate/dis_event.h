// An event as an experiment sees it: its kinematics from the lepton, and its stable particles.
#ifndef VALIDATE_DIS_EVENT_H
#define VALIDATE_DIS_EVENT_H

#include <HepMC3/GenEvent.h>
#include <fastjet/PseudoJet.hh>

#include <vector>

using Momentum = fastjet::PseudoJet;

struct Particle {
    int code;
    Momentum p;
};

// The laboratory has the nucleon along +z.
struct DisEvent {
    Momentum nucleon, lepton, scattered, photon;
    double q2, x, y;
    std::vector<Particle> particles; // without the scattered lepton
};

DisEvent dis_event(const HepMC3::GenEvent &record);

bool is_hadron(int code);
bool is_charged(int code);

// A frame in which the photon runs along +z, and the nucleon against it.
class Frame
{
  public:
    static Frame photon_nucleon(const DisEvent &event);
    static Frame breit(const DisEvent &event);

    Momentum from_lab(const Momentum &p) const;
    Momentum to_lab(const Momentum &p) const;

  private:
    Frame(const DisEvent &event, const Momentum &at_rest);

    Momentum t_, x_, y_, z_; // its axes, as seen in the laboratory
};

#endif
