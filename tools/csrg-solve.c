#include "cli/generator.h"
#include "cli/tuned.h"
#include "solve/csrg.h"
#include "solve/glr.h"

static CsrgOptions csrg;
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
    GlrOptions glr = sat_usual_glr();
    glr.eta_max = 0;
    return sat_solve_glr(&glr, &cli->error);
}

static Status run(Cli *cli)
{
    SatGrid *input = read_input(cli);
    output_may_replace_input(&cli->output);
    const bool ok = input && sat_cli_follow_grid(cli, input, FOLLOW_ALL);
    SatGrid *grid = ok ? sat_solve_csrg(input, &csrg, &cli->error) : NULL;
    sat_grid_free(input);
    return sat_cli_write_grid(cli, grid);
}

/* clang-format off */
static const Program PROGRAM = {
    "csrg-solve", "[GRID]", "Resum the logarithms of k_t: give a grid a Q axis, by the Collins-Soper and renormalisation group (CS-RG) equation.",
    "glr-solve | csrg-solve --q-max 20 | grid-eval --eta 4 --q 5,20",
    1, WRITES_STREAM, run, {
    {{"--initial", FIELD_CHOICE, &initial, INITIALS}, "mv", "read no grid: start from McLerran-Venugopalan at eta = 0"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    csrg = sat_usual_csrg();
    SettingList settings = {.use = AS_OPTIONS};
    sat_bind(&settings, sat_csrg_settings, &csrg);
    return sat_cli_main_with(&PROGRAM, &settings, argc, argv);
}
