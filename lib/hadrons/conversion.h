// A Les Houches file to hadrons in HepMC3, on several threads.
#ifndef SAT_HADRONS_CONVERSION_H
#define SAT_HADRONS_CONVERSION_H

#include "hadrons/c_library.h"
#include "hadrons/settings.h"

#include <functional>

namespace hadrons
{

struct Request {
    const char *input; // null for standard input
    Output *output;
    bool compress;
    Settings settings;
    uint64_t seed;
    int threads;
    std::string command; // a line for the history
    std::function<void(uint64_t events)> progress;
};

struct Tally {
    uint64_t read = 0, failed = 0;
    uint64_t retried = 0; // and then written
};

struct Result {
    Tally tally;
    std::string warnings; // lines
};

// The bytes do not depend on the number of threads. The footer is written only if all went well.
Result convert(const Request &request);

} // namespace hadrons

#endif
