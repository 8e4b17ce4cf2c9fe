#include "cli/program.h"
#include "export/events.h"

#include <math.h>
#include <string.h>

static ExportFormat format;
static double beam_energy = NAN;

/* The history leaves out -o, and so must name the format that came from it. */
static void settle_format(Cli *cli, Buffer *command)
{
    const char *name = cli->program->name;
    ExportFormat named = format;
    sat_buffer_puts(command, name);
    if (sat_export_format_of(cli->output_path, &named) && !sat_cli_given(cli, "--format")) {
        format = named;
        sat_buffer_printf(command, " --format %s", sat_export_format_names[format]);
    }
    sat_buffer_puts(command, sat_buffer_text(&cli->command) + strlen(name));
    if (named != format)
        sat_buffer_printf(&cli->warnings,
                          "the output is %s, as --format says, but its name says %s; change one\n",
                          sat_export_format_names[format], sat_export_format_names[named]);
}

static Status run(Cli *cli)
{
    Buffer command = {0};
    settle_format(cli, &command);
    EventReader events;
    const bool ok =
        sat_events_open(&events, (EventFiles){cli->files, cli->file_count, false}, &cli->error) &&
        sat_export(&events, format, beam_energy, sat_buffer_text(&command), &cli->output,
                   &cli->error);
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
    {{"--format", FIELD_CHOICE, &format, sat_export_format_names}, "text|hepmc3|lhe", "lhe needs the events of dijet-gen (as the name of -o says, or text)"},
    {{"--beam-energy", FIELD_REAL, &beam_energy, NULL}, "GEV", "per nucleon (100, or that of dijet-gen)"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    return sat_cli_main(&PROGRAM, argc, argv);
}
