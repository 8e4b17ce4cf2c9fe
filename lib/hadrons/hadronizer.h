// One PYTHIA, for one thread at a time. What it makes of an event depends on no earlier event.
#ifndef SAT_HADRONS_HADRONIZER_H
#define SAT_HADRONS_HADRONIZER_H

#include "hadrons/record.h"
#include "hadrons/settings.h"

#include <cstdint>
#include <memory>

namespace hadrons
{

// Each is up to ten tries of PYTHIA's own.
constexpr int MAX_ATTEMPTS = 10;

struct Outcome {
    std::vector<Product> products; // empty if every attempt failed
    int attempts = 0;
};

class EventRandom;
class EventSource;

class Hadronizer
{
  public:
    Hadronizer(const Settings &settings, uint64_t seed);
    ~Hadronizer();

    // Once, before the first event.
    void start(const Run &run);
    Outcome hadronize(const PartonEvent &event);
    std::string version() const;

  private:
    uint64_t seed_;
    std::shared_ptr<EventRandom> random_;
    std::shared_ptr<EventSource> source_;
    std::unique_ptr<Pythia8::Pythia> pythia_;
};

} // namespace hadrons

#endif
