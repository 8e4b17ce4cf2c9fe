#include "cli/generator.h"
#include "cli/tuned.h"
#include "fit/tune.h"
#include "solve/glr.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static SatGlrOptions glr;
static const char *tune_name, *target = "p";
static bool verbose;
static const char *const TABLE_KINDS[] = {"named", "k", "r", "dipole", NULL};

static bool parse_initial(const char *text, void *initial, Buffer *wanted)
{
    (void)wanted;
    glr.initial_file = text;
    *(SatInitial *)initial = strcmp(text, "mv") == 0    ? SAT_INITIAL_MV
                             : strcmp(text, "gbw") == 0 ? SAT_INITIAL_GBW
                                                        : SAT_INITIAL_FILE;
    return true;
}

static void write_initial(Buffer *text, const void *initial)
{
    sat_buffer_puts(text, sat_initial_names[*(const SatInitial *)initial]);
}

static const FieldSyntax INITIAL_SYNTAX = {parse_initial, write_initial};

static bool choose_target(Cli *cli)
{
    if (!sat_field_parse(&(Field){"--target", FIELD_CUSTOM, &glr.target, &sat_target_syntax},
                         target, &cli->error))
        return false;
    sat_isotope_warning(target, &cli->warnings);
    if (verbose || (glr.target > 1 && isatty(STDERR_FILENO)))
        fprintf(stderr, "glr-solve: target: %s, of mass number %d\n", target, glr.target);
    return true;
}

static Status run(Cli *cli)
{
    static const char *const NOT_MV[] = {"--initial-kind", "--columns", NULL};
    static const char *const NOT_GBW[] = {"--initial-kind", "--columns", "--lambda", "--ec", NULL};
    static const char *const NOT_FILE[] = {"--qs2", "--lambda", "--gamma", "--ec", NULL};
    static const char *const *const UNUSED[] = {NOT_MV, NOT_GBW, NOT_FILE};
    Tune tune = {.glr = glr};
    if (tune_name && !sat_tune_load(tune_name, &tune, NULL, &cli->warnings, &cli->error))
        return STATUS_ERROR;
    glr = tune.glr;
    if ((tune_name && !sat_cli_override_tune(cli)) || !choose_target(cli) ||
        !sat_cli_refuse(cli, UNUSED[glr.initial], "with this --initial"))
        return STATUS_ERROR;
    if (tune_name && glr.initial == SAT_INITIAL_FILE &&
        !(sat_cli_given(cli, "--amplitude") && sat_cli_given(cli, "--area")))
        sat_buffer_puts(&cli->warnings, "the table gets the tune's amplitude and area, which set "
                                        "the gluon's size; give its own --amplitude and --area\n");
    SatGrid *grid = sat_solve_glr(&glr, &cli->error);
    if (grid && tune_name)
        grid->tune = (TuneDefaults){true, tune.csrg, tune.dis};
    return sat_cli_write_grid(cli, grid);
}

/* clang-format off */
static const Program PROGRAM = {
    "glr-solve", "", "Solve the Gribov-Levin-Ryskin (GLR) equation with the kinematic constraint, and write a grid of N(eta, k).",
    "glr-solve --alphabar running --eta-max 6 | grid-eval --saturation-scale",
    0, WRITES_STREAM, run, {
    {{"--tune", FIELD_TEXT, &tune_name, NULL}, "NAME|FILE", "take the defaults, of later programs too, from hera-wide, hera or a file of dis-fit"},
    {{"--target", FIELD_TEXT, &target, NULL}, "NUCLEUS", "build this nucleus from the nucleon, as Au, Zr90 or 197 (p)"},
    {{"--eta-max", FIELD_REAL, &glr.eta_max, NULL}, "ETA", "the largest ln(x0/x); 0 gives the initial condition (4)"},
    {{"--constraint", FIELD_CHOICE, &glr.constraint, sat_constraint_names}, "KIND", "frozen, fixed or none (frozen)"},
    {{"--alphabar", FIELD_COUPLING, &glr.alphabar, NULL}, "VALUE|running", "alpha_s Nc/pi (0.2)"},
    {{"--damping", FIELD_REAL, &glr.damping, NULL}, "GEV", "damp a running coupling below this k (0)"},
    {{"--fusion", FIELD_CUSTOM, &glr.no_fusion, &sat_true_if_off}, "on|off", "off leaves the BFKL equation (on)"},
    {{"--coherence", FIELD_CUSTOM, &glr.coherence, &sat_true_if_on}, "on|off", "let a nucleus's shadowing fade towards large x (off)"},
    {{"--initial", FIELD_CUSTOM, &glr.initial, &INITIAL_SYNTAX}, "mv|gbw|FILE", "McLerran-Venugopalan, Golec-Biernat-Wuesthoff, or a table (mv)"},
    {{"--initial-kind", FIELD_CHOICE, &glr.initial_kind, TABLE_KINDS}, "KIND", "k, r or dipole, for a FILE that does not name its columns"},
    {{"--columns", FIELD_TEXT, &glr.initial_columns, NULL}, "LIST", "which columns of FILE to take, as r=2,D=3"},
    {{"--qs2", FIELD_REAL, &glr.qs2, NULL}, "GEV2", "the initial Q_s^2 (1)"},
    {{"--lambda", FIELD_REAL, &glr.lambda, NULL}, "GEV", "the scale in MV's logarithm (0.24)"},
    {{"--gamma", FIELD_REAL, &glr.gamma, NULL}, "VALUE", "the anomalous dimension (1)"},
    {{"--ec", FIELD_REAL, &glr.ec, NULL}, "VALUE", "the factor of e in MV's logarithm (1)"},
    {{"--x0", FIELD_REAL, &glr.x0, NULL}, "X", "x at eta = 0 (0.01, or a dipole table's own)"},
    {{"--cutoff", FIELD_REAL, &glr.cutoff, NULL}, "GEV", "the smallest k and l (0.01)"},
    {{"--uv-cutoff", FIELD_REAL, &glr.uv_cutoff, NULL}, "GEV", "the largest k and l (1000)"},
    {{"--accuracy", FIELD_REAL, &glr.accuracy, NULL}, "VALUE", "the relative error aimed at (1e-4)"},
    GLUON_OPTIONS(glr),
    {{"--verbose", FIELD_FLAG, &verbose, NULL}, "", "report the target, also when not on a terminal"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    glr = sat_glr_defaults();
    return sat_cli_main(&PROGRAM, argc, argv);
}
