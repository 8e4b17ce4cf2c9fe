#include "cli/generator.h"

static GeneratorOptions generator = GENERATOR_DEFAULTS;
static SatShowerOptions shower;

static Status run(Cli *cli)
{
    return sat_cli_shower(cli, &generator, &shower);
}

/* clang-format off */
static const Program PROGRAM = {
    "shower-back", "[GRID | HARD-EVENTS]", "Make cascades backward, from the hard end to the nucleus.",
    "glr-solve | shower-back -n 1e6 | kt-hist | kt-compare",
    1, WRITES_STREAM, run, {
    SHOWER_OPTIONS(shower),
    {{"--kt", FIELD_RANGE, &shower.kt, NULL}, "K|LO:HI", "fix the hard k, or draw it within a window"},
    {{"--match", FIELD_CHOICE, &shower.match, sat_match_names}, "RULE", "angle, virtuality or scale (angle for hard events; virtuality, if joint)"},
    GENERATOR_OPTIONS(generator),
}};
/* clang-format on */

int main(int argc, char **argv)
{
    shower = sat_shower_defaults();
    return sat_cli_main(&PROGRAM, argc, argv);
}
