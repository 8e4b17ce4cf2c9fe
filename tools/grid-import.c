#include "cli/generator.h"
#include "solve/import.h"

static GlrOptions glr;

static Status run(Cli *cli)
{
    return sat_cli_write_grid(cli, sat_grid_import(cli->files[0], &glr, &cli->error));
}

/* clang-format off */
static const Program PROGRAM = {
    "grid-import", "[TABLE]", "Turn a table of D(Y, r) or N(Y, k), with all its rapidities, into a grid.",
    "grid-import mve.dat | csrg-solve | shower-back --eta 2 | kt-hist",
    .max_files = 1, WRITES_STREAM, run};
/* clang-format on */

int main(int argc, char **argv)
{
    glr = sat_usual_glr();
    SettingList settings = {.use = AS_OPTIONS};
    settings.count = sat_put_first(sat_bind(&settings, sat_glr_settings, &glr),
                                   "x0 columns cutoff uv-cutoff amplitude area large-x");
    return sat_cli_main_with(&PROGRAM, &settings, argc, argv);
}
