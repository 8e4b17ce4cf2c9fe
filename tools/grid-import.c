#include "cli/generator.h"
#include "solve/import.h"

static SatGlrOptions glr;

static Status run(Cli *cli)
{
    return sat_cli_write_grid(cli, sat_grid_import(cli->files[0], &glr, &cli->error));
}

/* clang-format off */
static const Program PROGRAM = {
    "grid-import", "[TABLE]", "Turn a table of D(Y, r) or N(Y, k), with all its rapidities, into a grid.",
    "grid-import mve.dat | csrg-solve | shower-back --eta 2 | kt-hist",
    1, WRITES_STREAM, run, {
    {{"--x0", FIELD_REAL, &glr.x0, NULL}, "X", "x at the lowest rapidity (the table's own, or 0.01)"},
    {{"--columns", FIELD_TEXT, &glr.initial_columns, NULL}, "LIST", "which columns to take, by number or name, as Y=1,r=2,D=3"},
    {{"--cutoff", FIELD_REAL, &glr.cutoff, NULL}, "GEV", "the smallest k (0.01)"},
    {{"--uv-cutoff", FIELD_REAL, &glr.uv_cutoff, NULL}, "GEV", "the largest k (1000)"},
    GLUON_OPTIONS(glr),
}};
/* clang-format on */

int main(int argc, char **argv)
{
    glr = sat_glr_defaults();
    return sat_cli_main(&PROGRAM, argc, argv);
}
