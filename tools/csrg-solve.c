#include "cli/generator.h"
#include "cli/tuned.h"
#include "solve/csrg.h"
#include "solve/glr.h"

static SatCsrgOptions csrg;
static int initial;
static const char *const INITIALS[] = {"mv", NULL};

static SatGrid *read_input(Cli *cli)
{
    const bool from_mv = sat_cli_given(cli, "--initial");
    if (from_mv && cli->file_count > 0) {
        sat_error_set(&cli->error, "--initial mv takes the place of a grid; give one or the other");
        return NULL;
    }
    if (!from_mv && (cli->file_count > 0 || !sat_stdin_is_idle()))
        return sat_read_grid(cli->files[0], &cli->error);
    SatGlrOptions glr = sat_glr_defaults();
    glr.eta_max = 0;
    return sat_solve_glr(&glr, &cli->error);
}

static Status run(Cli *cli)
{
    SatGrid *input = read_input(cli);
    bool ok = input != NULL;
    if (ok && input->tune.present) {
        csrg = input->tune.csrg;
        ok = sat_cli_override_tune(cli);
    }
    SatGrid *grid = ok ? sat_solve_csrg(input, &csrg, &cli->error) : NULL;
    sat_grid_free(input);
    return sat_cli_write_grid(cli, grid);
}

/* clang-format off */
static const Program PROGRAM = {
    "csrg-solve", "[GRID]", "Resum the logarithms of k_t: give a grid a Q axis, by the Collins-Soper and renormalisation group (CS-RG) equation.",
    "glr-solve | csrg-solve --q-max 20 | grid-eval --eta 4 --q 5,20",
    1, WRITES_STREAM, run, {
    {{"--q0", FIELD_REAL, &csrg.q0, NULL}, "GEV", "the scale of the input (3)"},
    {{"--q-max", FIELD_REAL, &csrg.q_max, NULL}, "GEV", "the largest scale (13)"},
    {{"--alphabar", FIELD_COUPLING, &csrg.alphabar, NULL}, "VALUE|running", "alpha_s Nc/pi (the input's)"},
    {{"--method", FIELD_CHOICE, &csrg.method, sat_method_names}, "evolve|analytic", "solve, or use the b* formula (evolve)"},
    {{"--momentum-loss", FIELD_CUSTOM, &csrg.momentum_loss, &sat_true_if_on}, "on|off", "read the gluon at the larger x that it had before this stage (off)"},
    {{"--initial", FIELD_CHOICE, &initial, INITIALS}, "mv", "read no grid: start from McLerran-Venugopalan at eta = 0"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    csrg = sat_csrg_defaults();
    return sat_cli_main(&PROGRAM, argc, argv);
}
