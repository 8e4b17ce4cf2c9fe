#include "cli/program.h"
#include "export/events.h"

#include <math.h>

static ExportFormat format;
static double beam_energy = NAN;

static Status run(Cli *cli)
{
    EventReader events;
    const bool ok =
        sat_events_open(&events, (EventFiles){cli->files, cli->file_count, false}, &cli->error) &&
        sat_export(&events, format, beam_energy, sat_buffer_text(&cli->command), &cli->output,
                   &cli->error);
    sat_buffer_puts(&cli->warnings, sat_buffer_text(&events.warnings));
    if (events.provenance.pieces > 1)
        sat_provenance_list_missing(&events.provenance, &cli->warnings);
    sat_events_close(&events);
    return status_of(ok);
}

/* clang-format off */
static const Program PROGRAM = {
    "cascade-export", "[CASCADES]...", "Write cascades, or whole events, with their four-momenta.",
    "glr-solve | csrg-solve | shower-back -n 3 --kt 1 | cascade-export",
    ANY_FILES, WRITES_TEXT, run, {
    {{"--format", FIELD_CHOICE, &format, sat_export_format_names}, "text|hepmc3|lhe", "lhe needs the events of dijet-gen (text)"},
    {{"--beam-energy", FIELD_REAL, &beam_energy, NULL}, "GEV", "per nucleon (100, or that of dijet-gen)"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    return sat_cli_main(&PROGRAM, argc, argv);
}
