#include "cli/program.h"
#include "histogram/fill.h"
#include "histogram/outside.h"
#include "histogram/starved.h"
#include "histogram/text.h"

#include <math.h>
#include <stdio.h>

static HistogramRequest request = {.binning = {.range = {NAN, NAN}, .beam_energy = NAN}};
static bool merge, salvage;
static char observable_help[SAT_MESSAGE_SIZE];

static bool merge_tables(Cli *cli, Histogram *histogram)
{
    static const char *const SETTLED[] = {"--eta",         "--q",          "--range",
                                          "--bins",        "--observable", "--kt",
                                          "--beam-energy", "--salvage",    NULL};
    bool ok = sat_cli_refuse(cli, SETTLED, "with --merge, since the tables are already binned");
    for (int i = 0; ok && (i == 0 || i < cli->file_count); i++)
        ok = sat_histogram_merge_file(histogram, cli->files[i], &cli->error);
    output_may_replace_input(&cli->output);
    sat_bias_warnings(histogram->provenance.bias, histogram->provenance.events, &cli->warnings);
    return ok;
}

static bool fill(Cli *cli, Histogram *histogram)
{
    if (sat_cli_given(cli, "--bins") && request.binning.bins == 0)
        return FAIL(&cli->error, "--bins must be at least 1");
    EventReader events;
    const bool ok =
        sat_events_open(&events, (EventFiles){cli->files, cli->file_count, salvage}, &cli->error) &&
        sat_histogram_fill(histogram, &request, &events, &cli->error);
    sat_buffer_puts(&cli->warnings, sat_buffer_text(&events.warnings));
    sat_buffer_puts(&histogram->provenance.history, sat_buffer_text(&cli->command));
    sat_events_close(&events);
    return ok;
}

static Status run(Cli *cli)
{
    Histogram histogram = {0};
    Buffer text = {0};
    const bool ok = (merge ? merge_tables : fill)(cli, &histogram) &&
                    sat_histogram_write(&histogram, &text, &cli->error) &&
                    sat_output_drain(&cli->output, &text, &cli->error);
    if (ok) {
        sat_outside_warnings(&histogram, &cli->warnings);
        sat_starved_warnings(&histogram, &cli->warnings);
    }
    /* One shard alone is what a batch job is meant to see. */
    if (merge || histogram.provenance.pieces > 1)
        sat_provenance_list_missing(&histogram.provenance, &cli->warnings);
    sat_histogram_free(&histogram);
    sat_buffer_free(&text);
    return status_of(ok);
}

/* clang-format off */
static const Program PROGRAM = {
    "kt-hist", "[CASCADES]...", "Histogram cascades: rebuild N(k) beside the solution, or measure the events.",
    "glr-solve | shower-back | kt-hist --eta 0,2,4 --bins 12",
    ANY_FILES, WRITES_TEXT, run, {
    {{"--eta", FIELD_LIST, &request.etas, NULL}, "LIST", "slices in eta (a few round ones)"},
    {{"--q", FIELD_LIST, &request.qs, NULL}, "LIST", "slices in Q (a few round ones)"},
    {{"--range", FIELD_RANGE, &request.binning.range, NULL}, "LO:HI", "of the bins (0.1:100 for momenta)"},
    {{"--bins", FIELD_COUNT, &request.binning.bins, NULL}, "COUNT", "logarithmic for momenta (30)"},
    {{"--observable", FIELD_CUSTOM, &request.binning.observable, &sat_observable_syntax}, "NAME", observable_help},
    {{"--kt", FIELD_RANGE, &request.binning.kt, NULL}, "LO:HI", "select events by their hard k"},
    {{"--beam-energy", FIELD_REAL, &request.binning.beam_energy, NULL}, "GEV", "per nucleon, for rapidities (100)"},
    {{"--merge", FIELD_FLAG, &merge, NULL}, "", "combine tables of shards or seeds"},
    {{"--salvage", FIELD_FLAG, &salvage, NULL}, "", "use the whole blocks of a cut or damaged stream"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    Buffer names = {0};
    sat_list_observables(&names);
    request.binning.observable = sat_observable(0);
    snprintf(observable_help, sizeof observable_help, "%s (%s)", sat_buffer_text(&names),
             request.binning.observable->name);
    sat_buffer_free(&names);
    return sat_cli_main(&PROGRAM, argc, argv);
}
