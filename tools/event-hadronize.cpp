extern "C" {
#include "cli/hadronize.h"
}

static HadronizeOptions options = {1, 0, false, {}, NUCLEUS_HIDDEN};

static Status run(Cli *cli)
{
    return sat_cli_hadronize(cli, &options, &sat_pythia_adapter);
}

/* clang-format off */
static const Program PROGRAM = {
    "event-hadronize", "[EVENTS]", "Turn whole events, as a stream or a Les Houches file, into hadrons with PYTHIA.\n"
    "Write HepMC3, gzipped if FILE ends in .gz.",
    "glr-solve | csrg-solve | dijet-gen -n 1000 | shower-back | event-hadronize -o events.hepmc3",
    1, COMPRESSES_OWN_TEXT, run, {
    {{"--set", FIELD_CUSTOM, &options.choices, &sat_set_syntax}, "'NAME = VALUE'", "a further setting for PYTHIA; may be repeated"},
    {{"--card", FIELD_CUSTOM, &options.choices, &sat_card_syntax}, "FILE", "a file of such settings; may be repeated"},
    NUCLEUS_STYLE_OPTION(options.nucleus),
    {{"--seed", FIELD_COUNT, &options.seed, nullptr}, "N", "for PYTHIA's random numbers (1)"},
    {{"--threads", FIELD_COUNT, &options.threads, nullptr}, "N", "with verified settings, the output does not depend on it (the CPUs allowed)"},
    {{"--verbose", FIELD_FLAG, &options.verbose, nullptr}, "", "report the counts and PYTHIA's CPU time"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    return sat_cli_main(&PROGRAM, argc, argv);
}
