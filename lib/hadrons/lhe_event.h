// The numbers in a Les Houches file, as formats/events.md lays them out.
#ifndef SAT_HADRONS_LHE_EVENT_H
#define SAT_HADRONS_LHE_EVENT_H

#include "hadrons/record.h"

#include <cstdint>

namespace hadrons
{

struct Place {
    const char *file;
    uint64_t line;

    // Throws "file:line: message".
    [[noreturn]] void fail(const std::string &message) const;
};

struct Line {
    std::string text;
    Place place;
};

// The lines between <event> and </event>; at least one.
using EventText = std::vector<Line>;

// The two lines of <init>.
void parse_beams(const std::string &line, const Place &place, Run &run);
void parse_process(const std::string &line, const Place &place, Run &run);

// Refuses an event that is not deep-inelastic scattering of whole beams, or loses momentum.
PartonEvent parse_event(const EventText &text);

} // namespace hadrons

#endif
