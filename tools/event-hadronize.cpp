#include "hadrons/command.h"

static hadrons::Options options;

static Status run(Cli *cli)
{
    return hadrons::run_command(cli, options);
}

/* clang-format off */
static const Program PROGRAM = {
    "event-hadronize", "[EVENTS]", "Turn Les Houches events into hadrons with PYTHIA, and write HepMC3 (gzipped if FILE ends in .gz).",
    "glr-solve | csrg-solve | dijet-gen -n 1000 | shower-back | cascade-export --format lhe | event-hadronize -o events.hepmc3",
    1, COMPRESSES_OWN_TEXT, run, {
    {{"--set", FIELD_TEXT, &options.last_setting, nullptr}, "'NAME = VALUE'", "a further setting for PYTHIA; may be repeated"},
    {{"--card", FIELD_TEXT, &options.last_setting, nullptr}, "FILE", "a file of such settings; may be repeated"},
    {{"--seed", FIELD_COUNT, &options.seed, nullptr}, "N", "for PYTHIA's random numbers (1)"},
    {{"--threads", FIELD_COUNT, &options.threads, nullptr}, "N", "the output does not depend on it (the CPUs allowed)"},
    {{"--verbose", FIELD_FLAG, &options.verbose, nullptr}, "", "report the counts, even if not on a terminal"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    options.words = argv;
    return sat_cli_main(&PROGRAM, argc, argv);
}
