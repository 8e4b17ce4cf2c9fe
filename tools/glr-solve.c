#include "cli/generator.h"
#include "cli/tuned.h"

#include <stdio.h>
#include <unistd.h>

static GlrOptions glr;
static const char *tune_name;
static bool verbose;

static Status run(Cli *cli)
{
    Tune tune;
    if (tune_name && !sat_tune_load(tune_name, &tune, NULL, &cli->warnings, &cli->error))
        return STATUS_ERROR;
    const char *target = sat_cli_given(cli, "--target");
    if (verbose || (glr.target > 1 && isatty(STDERR_FILENO)))
        fprintf(stderr, "glr-solve: target: %s, of mass number %d\n", target ? target : "p",
                glr.target);
    return sat_cli_write_grid(cli, sat_cli_solve_glr(cli, tune_name ? &tune : NULL, &glr));
}

/* clang-format off */
static const Program PROGRAM = {
    "glr-solve", "", "Solve the Gribov-Levin-Ryskin (GLR) equation with the kinematic constraint, and write a grid of N(eta, k).",
    "glr-solve --alphabar running --eta-max 6 | grid-eval --saturation-scale",
    0, WRITES_STREAM, run, {
    {{"--tune", FIELD_TEXT, &tune_name, NULL}, "NAME|FILE", "take the defaults, of later programs too, from eic, hera-wide, hera or a file of dis-fit"},
    {{"--verbose", FIELD_FLAG, &verbose, NULL}, "", "report the target, also when not on a terminal"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    glr = sat_usual_glr();
    SettingList settings = {.use = AS_OPTIONS};
    sat_put_first(sat_bind(&settings, sat_glr_settings, &glr),
                  "target eta-max constraint alphabar damping fusion coherence dipole");
    return sat_cli_main_with(&PROGRAM, &settings, argc, argv);
}
