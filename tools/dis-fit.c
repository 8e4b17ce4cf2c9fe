#include "cli/measured.h"
#include "cli/tuned.h"
#include "fit/tuning.h"
#include "process/structure.h"

#include <stdio.h>
#include <unistd.h>

static TuneRequest request = {.options = {.max_steps = 50}};
static DataRequest data = DATA_DEFAULTS;
static const char *free_names, *tune_name;
static Buffer start_record;
static bool verbose;
static const char *const CHI2_KINDS[] = {"quadrature", "correlated", NULL};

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
    if (start->hard.dis.model == MODEL_DIPOLE)
        return running ? "qs2,area" : "qs2,alphabar,area";
    return running ? "qs2,area,large-x" : "qs2,alphabar,area,large-x";
}

/* Only points at large x can fix these. */
static const char *usual_valence_names(const Tune *start)
{
    if (!has_valence(&start->hard.dis) || data.x_max <= VALENCE_X)
        return "";
    return start->glr.damping > 0 ? ",large-x,valence-power,valence-slope"
                                  : ",valence-power,valence-slope";
}

static bool choose_free(Cli *cli, const DataSet *set)
{
    const int diffractive = data_count(set, QUANTITY_DIFFRACTIVE);
    char usual[120];
    snprintf(usual, sizeof usual, "%s%s%s", diffractive > 0 ? "qq-norm,qqg-norm," : "",
             usual_gluon_names(&request.start), usual_valence_names(&request.start));
    return sat_free_list(free_names                  ? free_names
                         : diffractive == set->count ? "qq-norm,qqg-norm"
                                                     : usual,
                         &request.start, &request.options.free, &cli->error);
}

/* The tune's ranges suit its own x0 and scale factor, so they are chosen anew. */
static bool start_from_tune(Cli *cli)
{
    Tune tune;
    TuneDefaults defaults;
    if (!sat_tune_load(tune_name, &tune, &start_record, &cli->warnings, &cli->error) ||
        !sat_tune_defaults(&tune, true, &defaults, &cli->error) ||
        !sat_cli_follow_tune(cli, &defaults, FOLLOW_START))
        return false;
    output_may_replace_input(&cli->output);
    if (!sat_cli_given(cli, "--eta-max"))
        request.start.glr.eta_max = NAN;
    if (!sat_cli_given(cli, "--q-max"))
        request.start.csrg.q_max = NAN;
    return true;
}

static Status run(Cli *cli)
{
    static const char *const NOT_GBW[] = {"--lambda", "--ec", NULL};
    if (tune_name && !start_from_tune(cli))
        return STATUS_ERROR;
    if (request.start.glr.initial == SAT_INITIAL_GBW &&
        !sat_cli_refuse(cli, NOT_GBW, "with this --initial"))
        return STATUS_ERROR;
    if (!has_valence(&request.start.hard.dis) &&
        !sat_cli_refuse_rows(cli, sat_valence_settings + 1, WITHOUT_VALENCE))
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
    "An option of the model gives a free parameter's start, or another's fixed value.\n"
    "The tune's ranges, --eta-max and --q-max, are by default enough for HERA.",
    "dis-fit HERA1+2_NCep_*.dat -o my.tune",
    ANY_FILES, WRITES_TEXT, run, {
    {{"--free", FIELD_TEXT, &free_names, NULL}, "LIST", "the parameters to fit (qs2,alphabar,area,large-x)"},
    {{"--chi2", FIELD_CHOICE, &request.chi2, CHI2_KINDS}, "KIND", "quadrature or correlated: which to minimise (quadrature)"},
    {{"--max-steps", FIELD_COUNT, &request.options.max_steps, NULL}, "COUNT", "give up after so many (50)"},
    {{"--verbose", FIELD_FLAG, &verbose, NULL}, "", "show each step, also when not on a terminal"},
    DATA_OPTIONS(data),
    {{"--tune", FIELD_TEXT, &tune_name, NULL}, "NAME|FILE", "take the model's defaults from this tune"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    request.start = sat_fit_start();
    const SettingList settings = sat_tune_settings(&request.start);
    return sat_cli_main_with(&PROGRAM, &settings, argc, argv);
}
