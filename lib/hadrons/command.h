// event-hadronize's dealings with its user: options, progress and the report.
#ifndef SAT_HADRONS_COMMAND_H
#define SAT_HADRONS_COMMAND_H

#include "hadrons/c_library.h"

namespace hadrons
{

struct Options {
    uint64_t seed = 1, threads = 0;
    bool verbose = false;
    // The parser keeps only the last --set or --card, so all are taken from the words themselves.
    const char *last_setting = nullptr;
    char **words = nullptr;
};

Status run_command(Cli *cli, const Options &options);

} // namespace hadrons

#endif
