#include "cli/generator.h"
#include "solve/import.h"

static SatRange limits;

static Status run(Cli *cli)
{
    return sat_cli_write_grid(cli, sat_grid_import(cli->files[0], limits, &cli->error));
}

/* clang-format off */
static const Program PROGRAM = {
    "grid-import", "[TABLE]", "Turn a published dipole table, with all its rapidities, into a grid.",
    "grid-import mve.dat | csrg-solve | shower-back --stage csrg --eta 2 | kt-hist",
    1, WRITES_STREAM, run, {
    {{"--cutoff", FIELD_REAL, &limits.low, NULL}, "GEV", "the smallest k (0.01)"},
    {{"--uv-cutoff", FIELD_REAL, &limits.high, NULL}, "GEV", "the largest k (1000)"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    limits = (SatRange){sat_glr_defaults().cutoff, sat_glr_defaults().uv_cutoff};
    return sat_cli_main(&PROGRAM, argc, argv);
}
