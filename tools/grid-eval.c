#include "cli/generator.h"
#include "export/tmd_table.h"

#include <math.h>

typedef enum { FORMAT_TEXT, FORMAT_KATIE, FORMAT_TMDLIB } Format;
static const char *const FORMATS[] = {"text", "katie", "tmdlib", NULL};

static GridRequest request = {.mass_number = 197, .alpha_s = NAN};
static Format format;

static Status run(Cli *cli)
{
    static const char *const FOR_TMDS[] = {"--mass-number", "--alpha-s", NULL};
    if ((format == FORMAT_TEXT && !sat_cli_refuse(cli, FOR_TMDS, "on a table of N")) ||
        (format != FORMAT_TMDLIB && !sat_cli_open_output(cli)))
        return STATUS_ERROR;
    SatGrid *grid = sat_read_grid(cli->files[0], &cli->error);
    if (!grid)
        return STATUS_ERROR;
    sat_buffer_puts(&grid->history, sat_buffer_text(&cli->command));
    if (format != FORMAT_TEXT) {
        sat_cli_settle_mass_number(cli, grid, &request.mass_number);
        sat_tmd_warnings(grid, request.mass_number, &cli->warnings);
    }
    const bool ok = format == FORMAT_TEXT
                        ? sat_grid_table(grid, &request, &cli->output, &cli->warnings, &cli->error)
                    : format == FORMAT_KATIE
                        ? sat_grid_katie(grid, &request, &cli->output, &cli->error)
                        : sat_grid_tmdlib(grid, &request, cli->output_path, &cli->error);
    sat_grid_free(grid);
    return status_of(ok);
}

/* clang-format off */
static const Program PROGRAM = {
    "grid-eval", "[GRID]", "Print a grid's N or its saturation scale, or export its transverse-momentum-dependent gluon (TMD).",
    "glr-solve | grid-eval --eta 0,2 --kt 0.5,1,5",
    1, OPENS_OWN_OUTPUT, run, {
    {{"--eta", FIELD_LIST, &request.etas, NULL}, "LIST", "values of ln(x0/x) (a few round ones)"},
    {{"--q", FIELD_LIST, &request.qs, NULL}, "LIST", "scales; 0 is before csrg-solve (the grid's top)"},
    {{"--kt", FIELD_LIST, &request.ks, NULL}, "LIST", "values of k (ten a decade from 0.1 to 100)"},
    {{"--saturation-scale", FIELD_FLAG, &request.saturation_scale, NULL}, "", "print Q_s(eta), where N falls through 0.3"},
    {{"--polarisation", FIELD_FLAG, &request.polarisation, NULL}, "", "add the share of the gluons that are linearly polarised"},
    {{"--format", FIELD_CHOICE, &format, FORMATS}, "text|katie|tmdlib", "tmdlib writes the folder that -o names (text)"},
    {{"--mass-number", FIELD_REAL, &request.mass_number, NULL}, "A", "sets the TMD's area, if the grid has none (197)"},
    {{"--alpha-s", FIELD_REAL, &request.alpha_s, NULL}, "VALUE", "the TMD's 1/alpha_s (the grid's coupling)"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    return sat_cli_main(&PROGRAM, argc, argv);
}
