#include "cli/measured.h"
#include "fit/tuning.h"

#include <stdio.h>
#include <unistd.h>

static TuneRequest request = {.options = {.max_steps = 50}};
static DataRequest data = DATA_DEFAULTS;
static const char *free_names, *tune_name;
static Buffer start_record;
static bool verbose;
static const char *const CHI2_KINDS[] = {"quadrature", "correlated", NULL};
static const char *const MODELS[] = {"mv", "gbw", NULL};

static void show_progress(void *context, int step, double chi2)
{
    fprintf(stderr, "dis-fit: step %d, chi2/N = %.4f\n", step,
            chi2 / ((const DataSet *)context)->count);
}

/* The dipole formula has no gluon above x, so it hardly feels --large-x. */
static const char *usual_gluon_names(const Tune *start)
{
    const bool running = start->glr.alphabar == SAT_RUNNING;
    if (start->glr.damping > 0)
        return "qs2,damping,area";
    if (start->dis.model == MODEL_DIPOLE)
        return running ? "qs2,area" : "qs2,alphabar,area";
    return running ? "qs2,area,large-x" : "qs2,alphabar,area,large-x";
}

static bool choose_free(Cli *cli, const DataSet *set)
{
    const int diffractive = data_count(set, QUANTITY_DIFFRACTIVE);
    char usual[80];
    snprintf(usual, sizeof usual, "%s%s", diffractive > 0 ? "qq-norm,qqg-norm," : "",
             usual_gluon_names(&request.start));
    return sat_free_list(free_names                  ? free_names
                         : diffractive == set->count ? "qq-norm,qqg-norm"
                                                     : usual,
                         &request.start, &request.options.free, &cli->error);
}

/* The tune's ranges suit its own x0 and scale factor, so they are chosen anew. */
static bool start_from_tune(Cli *cli)
{
    if (!sat_tune_load(tune_name, &request.start, &start_record, &cli->warnings, &cli->error))
        return false;
    request.start.glr.eta_max = request.start.csrg.q_max = NAN;
    return sat_cli_reapply(cli);
}

static Status run(Cli *cli)
{
    static const char *const NOT_GBW[] = {"--lambda", "--ec", NULL};
    if (tune_name && !start_from_tune(cli))
        return STATUS_ERROR;
    if (request.start.glr.initial == SAT_INITIAL_GBW &&
        !sat_cli_refuse(cli, NOT_GBW, "with this --initial"))
        return STATUS_ERROR;
    DataSet set = {0};
    Buffer text = {0};
    request.cuts = sat_cli_data_cuts(cli, &data);
    request.history = sat_buffer_text(&cli->command);
    request.start_record = sat_buffer_text(&start_record);
    request.options.progress = verbose || isatty(STDERR_FILENO) ? show_progress : NULL;
    request.options.progress_context = &set;
    if (cli->file_count == 0)
        cli->files[cli->file_count++] = "-";
    const bool ok = sat_cli_load_data(cli, &data, cli->files, cli->file_count, &set) &&
                    choose_free(cli, &set) &&
                    sat_make_tune(&request, &set, &text, &cli->warnings, &cli->error) &&
                    sat_output_drain(&cli->output, &text, &cli->error);
    sat_buffer_free(&start_record);
    sat_buffer_free(&text);
    sat_data_free(&set);
    return status_of(ok);
}

/* clang-format off */
static const Program PROGRAM = {
    "dis-fit", "[DATA]...", "Fit the gluon to reduced cross sections of deep inelastic scattering, to their ratios\n"
    "between nuclei and to diffraction, and write a tune for glr-solve --tune.\n"
    "An option of the model gives a free parameter's start, or another's fixed value.",
    "dis-fit HERA1+2_NCep_*.dat -o my.tune",
    ANY_FILES, WRITES_TEXT, run, {
    {{"--free", FIELD_TEXT, &free_names, NULL}, "LIST", "the parameters to fit (qs2,alphabar,area,large-x)"},
    {{"--chi2", FIELD_CHOICE, &request.chi2, CHI2_KINDS}, "KIND", "quadrature or correlated: which to minimise (quadrature)"},
    {{"--max-steps", FIELD_COUNT, &request.options.max_steps, NULL}, "COUNT", "give up after so many (50)"},
    {{"--verbose", FIELD_FLAG, &verbose, NULL}, "", "show each step, also when not on a terminal"},
    DATA_OPTIONS(data),
    {{"--tune", FIELD_TEXT, &tune_name, NULL}, "NAME|FILE", "take the model's defaults from this tune"},
    {{"--initial", FIELD_CHOICE, &request.start.glr.initial, MODELS}, "mv|gbw", "McLerran-Venugopalan or Golec-Biernat-Wuesthoff (mv)"},
    {{"--qs2", FIELD_REAL, &request.start.glr.qs2, NULL}, "GEV2", "the initial Q_s^2 (0.5)"},
    {{"--lambda", FIELD_REAL, &request.start.glr.lambda, NULL}, "GEV", "the scale in MV's logarithm (0.24)"},
    {{"--gamma", FIELD_REAL, &request.start.glr.gamma, NULL}, "VALUE", "the anomalous dimension (1)"},
    {{"--ec", FIELD_REAL, &request.start.glr.ec, NULL}, "VALUE", "the factor of e in MV's logarithm (20)"},
    {{"--x0", FIELD_REAL, &request.start.glr.x0, NULL}, "X", "x at eta = 0 (0.01)"},
    {{"--amplitude", FIELD_CHOICE, &request.start.glr.amplitude, sat_amplitude_names}, "gluon|quark", "whose dipole N describes (gluon)"},
    {{"--area", FIELD_REAL, &request.start.glr.area, NULL}, "MB", "the proton's transverse area (6)"},
    {{"--large-x", FIELD_REAL, &request.start.glr.large_x, NULL}, "POWER", "of 1 - x, above x0 (9)"},
    {{"--constraint", FIELD_CHOICE, &request.start.glr.constraint, sat_constraint_names}, "KIND", "frozen, fixed or none (frozen)"},
    {{"--alphabar", FIELD_COUPLING, &request.start.glr.alphabar, NULL}, "VALUE|running", "the coupling of the Gribov-Levin-Ryskin stage (0.15)"},
    {{"--damping", FIELD_REAL, &request.start.glr.damping, NULL}, "GEV", "damp a running coupling below this k (0)"},
    {{"--fusion", FIELD_CUSTOM, &request.start.glr.no_fusion, &sat_true_if_off}, "on|off", "off leaves the BFKL equation (on)"},
    {{"--coherence", FIELD_CUSTOM, &request.start.glr.coherence, &sat_true_if_on}, "on|off", "let a nucleus's shadowing fade towards large x (off)"},
    {{"--eta-max", FIELD_REAL, &request.start.glr.eta_max, NULL}, "ETA", "of the tune's grid (enough for HERA)"},
    {{"--cutoff", FIELD_REAL, &request.start.glr.cutoff, NULL}, "GEV", "the smallest k and l (0.01)"},
    {{"--uv-cutoff", FIELD_REAL, &request.start.glr.uv_cutoff, NULL}, "GEV", "the largest k and l (1000)"},
    {{"--accuracy", FIELD_REAL, &request.start.glr.accuracy, NULL}, "VALUE", "the solvers' relative error (1e-3)"},
    {{"--q0", FIELD_REAL, &request.start.csrg.q0, NULL}, "GEV", "where the Collins-Soper and renormalisation group stage starts (3)"},
    {{"--q-max", FIELD_REAL, &request.start.csrg.q_max, NULL}, "GEV", "where it ends (enough for HERA)"},
    {{"--csrg-alphabar", FIELD_COUPLING, &request.start.csrg.alphabar, NULL}, "VALUE|running", "its coupling (running)"},
    {{"--momentum-loss", FIELD_CUSTOM, &request.start.csrg.momentum_loss, &sat_true_if_on}, "on|off", "read the gluon at the x before that stage (off)"},
    DIS_OPTIONS(request.start.dis),
    {{"--diffraction", FIELD_CUSTOM, &request.start.dis.diffraction, &sat_true_if_on}, "on|off", "whether dis-gen mixes diffraction in with this tune (off)"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    request.start = sat_fit_start();
    return sat_cli_main(&PROGRAM, argc, argv);
}
