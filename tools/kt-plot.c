#include "cli/program.h"
#include "plot/plot.h"

#include <limits.h>

static PlotOptions options = {.event = FIRST_EVENT};
static bool script_only;
static const char *const COLUMNS[] = {"F2",  "FL", "F2c", "sigma_r",  "F2D",
                                      "FLD", "qq", "qqg", "coherent", NULL};

static Status run(Cli *cli)
{
    Buffer script = {0}, picture = {0};
    options.warnings = &cli->warnings;
    options.picture = script_only ? "script.pdf" : cli->output_path;
    options.overlaid = cli->files + 1;
    options.overlaid_count = cli->file_count > 0 ? cli->file_count - 1 : 0;
    options.column_given = sat_cli_given(cli, "--column");
    const bool ok = sat_plot_script(cli->files[0], &options, &script, &cli->error) &&
                    (script_only || sat_run_gnuplot(&script, &picture, &cli->error)) &&
                    sat_output_drain(&cli->output, script_only ? &script : &picture, &cli->error);
    sat_buffer_free(&script);
    sat_buffer_free(&picture);
    return status_of(ok);
}

/* clang-format off */
static const Program PROGRAM = {
    "kt-plot", "[TABLE]...",
    "Draw a table of kt-hist, grid-eval or dis-eval, or one cascade of cascade-export.\n"
    "Several tables of one kind are overlaid, above their ratios to the first.\n"
    "The picture goes to -o FILE.png, .pdf or .svg, and otherwise to the terminal.",
    "glr-solve | shower-back | kt-hist | kt-plot -o closure.png",
    INT_MAX, WRITES_TEXT, run, {
    {{"--title", FIELD_TEXT, &options.title, NULL}, "TEXT", "shown as it is typed"},
    {{"--labels", FIELD_TEXT, &options.labels, NULL}, "A,B", "the tables' names in the key (the files')"},
    {{"--ratio", FIELD_FLAG, &options.ratio_only, NULL}, "", "draw only the ratios"},
    {{"--column", FIELD_CHOICE, &options.column, COLUMNS}, "NAME", "which of dis-eval's columns to draw (F2 or F2D)"},
    {{"--event", FIELD_COUNT, &options.event, NULL}, "NUMBER", "which cascade to draw (the first)"},
    {{"--script", FIELD_FLAG, &script_only, NULL}, "", "write the gnuplot script for a PDF, to adapt it"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    return sat_cli_main(&PROGRAM, argc, argv);
}
