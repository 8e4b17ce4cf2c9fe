#include "cli/program.h"
#include "plot/gnuplot.h"
#include "plot/plot.h"

static PlotOptions options = {.event = UINT64_MAX};
static bool script_only;

static Status run(Cli *cli)
{
    Buffer script = {0}, picture = {0};
    options.warnings = &cli->warnings;
    options.picture = script_only ? "script.pdf" : cli->output_path;
    const bool ok = sat_plot_script(cli->files[0], &options, &script, &cli->error) &&
                    (script_only || sat_run_gnuplot(&script, &picture, &cli->error)) &&
                    sat_output_drain(&cli->output, script_only ? &script : &picture, &cli->error);
    sat_buffer_free(&script);
    sat_buffer_free(&picture);
    return status_of(ok);
}

/* clang-format off */
static const Program PROGRAM = {
    "kt-plot", "[TABLE]",
    "Draw a table of kt-hist or grid-eval, or one cascade of cascade-export.\n"
    "The picture goes to -o FILE.png, .pdf or .svg, and otherwise to the terminal.",
    "glr-solve | shower-back | kt-hist | kt-plot -o closure.png",
    1, WRITES_TEXT, run, {
    {{"--title", FIELD_TEXT, &options.title, NULL}, "TEXT", "shown as it is typed"},
    {{"--event", FIELD_COUNT, &options.event, NULL}, "NUMBER", "which cascade to draw (the first)"},
    {{"--script", FIELD_FLAG, &script_only, NULL}, "", "write the gnuplot script for a PDF, to adapt it"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    return sat_cli_main(&PROGRAM, argc, argv);
}
