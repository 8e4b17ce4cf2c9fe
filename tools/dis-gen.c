#include "cli/generator.h"

static GeneratorOptions generator = GENERATOR_DEFAULTS;
static ProcessOptions dis;

static Status run(Cli *cli)
{
    return sat_cli_hard_events(cli, &generator, &dis);
}

/* clang-format off */
static const Program PROGRAM = {
    "dis-gen", "[GRID]", "Make unweighted inclusive DIS events from a grid's gluon, for shower-back.\n"
    "A tune in the grid changes the defaults.",
    "glr-solve --tune eic | csrg-solve | dis-gen -n 1e4 | shower-back | cascade-export -o events.lhe",
    1, WRITES_STREAM, run, {
    GENERATOR_OPTIONS(generator),
}};
/* clang-format on */

int main(int argc, char **argv)
{
    dis = sat_process_defaults(sat_process_named("dis"));
    SettingList settings = {.use = AS_OPTIONS};
    sat_bind_process(&settings, &dis);
    return sat_cli_main_with(&PROGRAM, &settings, argc, argv);
}
