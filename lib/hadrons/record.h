// An event before and after PYTHIA. Everything is in the laboratory, in GeV and mm.
#ifndef SAT_HADRONS_RECORD_H
#define SAT_HADRONS_RECORD_H

#include <Pythia8/Basics.h>

#include <string>
#include <vector>

namespace hadrons
{

using Pythia8::Vec4;

struct Run {
    int nucleon = 0, lepton = 0;
    double nucleon_energy = 0, lepton_energy = 0;
    double cross_section = 0, cross_section_error = 0; // pb
    std::string history, settings;                     // lines
};

struct Parton {
    int code = 0, colour = 0, anticolour = 0;
    Vec4 p;
    double mass = 0;
    double scale = -1; // where its radiation starts; negative if the file does not say
};

// Positions in PartonEvent::particles.
enum : size_t { NUCLEON_BEAM, LEPTON_BEAM, SCATTERED_LEPTON, FIRST_PARTON };

struct PartonEvent {
    double weight = 1, scale = 0, alpha_em = 0, alpha_s = 0;
    std::vector<Parton> particles;
    int overlap = 0;             // 0 without a nucleus
    double impact_parameter = 0; // fm

    Vec4 photon() const
    {
        return particles[LEPTON_BEAM].p - particles[SCATTERED_LEPTON].p;
    }
    Vec4 hadronic_momentum() const
    {
        return photon() + particles[NUCLEON_BEAM].p;
    }
};

constexpr int NO_PARENT = -1;

// What comes of the partons: hadrons, and the products of their decays.
struct Product {
    int code;
    int parent; // the earlier product that decayed into it
    bool decayed;
    Vec4 p;
    double mass;
    Vec4 origin;
};

// Rounding in PYTHIA's boosts stays well below this share of the beams' energy.
constexpr double MOMENTUM_TOLERANCE = 1e-8;

// False for a NaN too.
inline bool same_momentum(const Vec4 &a, const Vec4 &b, const PartonEvent &event)
{
    const Vec4 gap = a - b;
    const double energy = event.particles[NUCLEON_BEAM].p.e() + event.particles[LEPTON_BEAM].p.e();
    return gap.pAbs() + std::abs(gap.e()) <= MOMENTUM_TOLERANCE * energy;
}

} // namespace hadrons

#endif
