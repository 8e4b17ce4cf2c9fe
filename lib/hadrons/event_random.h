// PYTHIA's random numbers, keyed by the seed and by the event's own momenta. A Les Houches event
// has no number, and its place in the file would repeat from one shard or run to the next.
#ifndef SAT_HADRONS_EVENT_RANDOM_H
#define SAT_HADRONS_EVENT_RANDOM_H

#include "hadrons/record.h"

#include <Random123/threefry.h>

#include <cstring>

namespace hadrons
{

class EventRandom : public Pythia8::RndmEngine
{
  public:
    void start(uint64_t seed, const PartonEvent &event)
    {
        key_ = {{seed, 0, 0, 0}};
        for (const Parton &particle : event.particles) {
            const Vec4 &p = particle.p;
            const double components[WORDS] = {p.px(), p.py(), p.pz(), p.e()};
            threefry4x64_ctr_t bits;
            std::memcpy(bits.v, components, sizeof components);
            key_ = threefry4x64(bits, key_);
        }
        drawn_ = 0;
    }

    // Strictly between 0 and 1.
    double flat() override
    {
        if (drawn_ % WORDS == 0) {
            const threefry4x64_ctr_t counter = {{drawn_, 0, 0, 0}};
            words_ = threefry4x64(counter, key_);
        }
        return (static_cast<double>(words_.v[drawn_++ % WORDS] >> 12) + 0.5) * 0x1p-52;
    }

  private:
    static constexpr size_t WORDS = 4;
    threefry4x64_key_t key_ = {};
    threefry4x64_ctr_t words_ = {};
    uint64_t drawn_ = 0;
};

} // namespace hadrons

#endif
