#include "base/cpus.h"
#include "cli/program.h"
#include "export/events.h"

#include <math.h>
#include <string.h>

static ExportOptions options = {.beam_energy = NAN};

/* The history leaves out -o, and so must name the format that came from it. */
static void settle_format(Cli *cli, Buffer *command)
{
    const char *name = cli->program->name;
    ExportFormat named = options.format;
    sat_buffer_puts(command, name);
    if (sat_export_format_of(cli->output_path, &named) && !sat_cli_given(cli, "--format")) {
        options.format = named;
        sat_buffer_printf(command, " --format %s", sat_export_format_names[options.format]);
    }
    sat_buffer_puts(command, sat_buffer_text(&cli->command) + strlen(name));
    if (named != options.format)
        sat_buffer_printf(&cli->warnings,
                          "the output is %s, as --format says, but its name says %s; change one\n",
                          sat_export_format_names[options.format], sat_export_format_names[named]);
}

static Status run(Cli *cli)
{
    Buffer command = {0};
    settle_format(cli, &command);
    EventReader events;
    const bool ok =
        sat_events_open(&events, (EventFiles){cli->files, cli->file_count, false}, &cli->error) &&
        sat_export(&events, options, sat_buffer_text(&command), &cli->output, &cli->error);
    sat_buffer_puts(&cli->warnings, sat_buffer_text(&events.warnings));
    if (events.provenance.pieces > 1)
        sat_provenance_list_missing(&events.provenance, &cli->warnings);
    sat_events_close(&events);
    sat_buffer_free(&command);
    return status_of(ok);
}

/* clang-format off */
static const Program PROGRAM = {
    "cascade-export", "[CASCADES]...", "Write cascades, or whole events, with their four-momenta.",
    "glr-solve | csrg-solve | shower-back -n 3 --kt 1 | cascade-export",
    ANY_FILES, WRITES_TEXT, run, {
    {{"--format", FIELD_CHOICE, &options.format, sat_export_format_names}, "text|hepmc3|lhe", "lhe needs whole events (as the name of -o says, or text)"},
    {{"--beam-energy", FIELD_REAL, &options.beam_energy, NULL}, "GEV", "per nucleon (100, or that of the hard events)"},
    NUCLEUS_STYLE_OPTION(options.nucleus),
    {{"--threads", FIELD_COUNT, &options.threads, NULL}, "COUNT", "threads (the CPUs allowed)"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    options.threads = (uint64_t)sat_allowed_cpus();
    return sat_cli_main(&PROGRAM, argc, argv);
}
