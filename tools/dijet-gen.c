#include "cli/generator.h"

static GeneratorOptions generator = GENERATOR_DEFAULTS;
static ProcessOptions dijet;

static Status run(Cli *cli)
{
    return sat_cli_hard_events(cli, &generator, &dijet);
}

/* clang-format off */
static const Program PROGRAM = {
    "dijet-gen", "[GRID]", "Make unweighted e A -> e q qbar X events from a grid's gluon, for shower-back.",
    "glr-solve | csrg-solve | dijet-gen -n 1e4 | shower-back | cascade-export --format lhe -o events.lhe",
    1, WRITES_STREAM, run, {
    GENERATOR_OPTIONS(generator),
}};
/* clang-format on */

int main(int argc, char **argv)
{
    dijet = sat_process_defaults(sat_process_named("dijet"));
    SettingList settings = {.use = AS_OPTIONS};
    sat_bind_process(&settings, &dijet);
    return sat_cli_main_with(&PROGRAM, &settings, argc, argv);
}
