// HepMC3's ASCII format. event-hadronize(1) describes the record.
#ifndef SAT_HADRONS_HEPMC3_H
#define SAT_HADRONS_HEPMC3_H

#include "hadrons/record.h"

#include <cstdint>

namespace hadrons
{

// An event's text, before and after its cross section, which depends on all earlier events.
struct HepmcEvent {
    std::string head, body;
};

std::string hepmc_header(const Run &run, const std::string &pythia_version,
                         const std::string &pythia_settings);
HepmcEvent hepmc_event(uint64_t number, const PartonEvent &event,
                       const std::vector<Product> &products);
// That of the events written, so that each keeps its share of the input's.
std::string hepmc_cross_section(const Run &run, uint64_t written, uint64_t read);

constexpr const char *HEPMC_FOOTER = "HepMC::Asciiv3-END_EVENT_LISTING\n\n";

} // namespace hadrons

#endif
