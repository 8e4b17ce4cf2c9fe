/* event-hadronize's dealings with its user: options, progress and the report. */
#ifndef SAT_CLI_HADRONIZE_H
#define SAT_CLI_HADRONIZE_H

#include "cli/program.h"
#include "event/ion.h"
#include "hadrons/adapter.h"

typedef struct {
    uint64_t seed, threads;
    bool verbose;
    Buffer choices; /* each --set and --card, in their order */
    NucleusStyle nucleus;
} HadronizeOptions;

/* Both are for `choices`. */
extern const FieldSyntax sat_set_syntax, sat_card_syntax;

Status sat_cli_hadronize(Cli *cli, HadronizeOptions *options, const PythiaAdapter *adapter);

#endif
