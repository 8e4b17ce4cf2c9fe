#include "cli/generator.h"

static GeneratorOptions generator = GENERATOR_DEFAULTS;
static SatShowerOptions shower;

static Status run(Cli *cli)
{
    return sat_cli_shower(cli, &generator, &shower);
}

/* clang-format off */
static const Program PROGRAM = {
    "shower-fwd", "[GRID]", "Make weighted cascades forward, from the nucleus to the hard end.",
    "glr-solve | shower-fwd -n 1e6 | kt-hist | kt-compare",
    1, WRITES_STREAM, run, {
    GENERATOR_OPTIONS(generator),
}};
/* clang-format on */

int main(int argc, char **argv)
{
    shower = sat_shower_defaults();
    shower.direction = SAT_FORWARD;
    SettingList settings = {.use = AS_OPTIONS};
    settings.count = sat_put_first(sat_bind(&settings, sat_shower_settings, &shower),
                                   "eta q stage scheme match");
    return sat_cli_main_with(&PROGRAM, &settings, argc, argv);
}
