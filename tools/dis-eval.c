#include "cli/measured.h"
#include "cli/tuned.h"
#include "fit/meson_table.h"
#include "process/diffractive_options.h"
#include "process/valence_options.h"

static DisTable table = {.mass_number = 197};
static RealList xs, q2s, xpoms, betas, masses;
static MesonRequest meson = {.q2s = &q2s};
static double y;
static Nucleon nucleon;
static TextList files;
static DataRequest data = DATA_DEFAULTS;

static bool fill_table(Cli *cli)
{
    static const char *const FOR_POINTS[] = {"--x",    "--q2", "--y",       "--xpom",
                                             "--beta", "--mx", "--nucleon", NULL};
    static const char *const BY_POMERON[] = {"--xpom", "--beta", NULL};
    static const char *const INCLUSIVE[] = {
        "--x", "--y", "--model", "--scale-factor", "--imbalance-limit", "--nucleon", NULL};
    static const char *const FOR_MESON[] = {"--w", "--t", NULL};
    static const char *const NOT_MESON[] = {"--xpom", "--beta",     "--mx",
                                            "--data", "--flavours", NULL};
    static const char *const FOR_DATA[] = {"--q2-range", "--x-max",   "--errors",
                                           "--quantity", "--sqrt-s",  "--columns",
                                           "--break-up", "--t-range", NULL};
    table.nucleon = sat_cli_given(cli, "--nucleon") ? &nucleon : NULL;
    if (!has_valence(&table.dis) &&
        !sat_cli_refuse_rows(cli, sat_valence_settings + 1, WITHOUT_VALENCE))
        return false;
    if (files.count == 0 && !sat_cli_refuse(cli, FOR_DATA, "without --data"))
        return false;
    if (sat_cli_given(cli, "--meson"))
        return sat_cli_refuse(cli, INCLUSIVE, "on a meson") &&
               sat_cli_refuse(cli, NOT_MESON, "on a meson") &&
               sat_cli_refuse_rows(cli, sat_diffractive_settings, "on a meson") &&
               sat_cli_refuse_rows(cli, sat_valence_settings, "on a meson") &&
               sat_meson_cross_sections(&table, &meson, &cli->error);
    if (!sat_cli_refuse(cli, FOR_MESON, "without --meson"))
        return false;
    if (files.count == 0 && masses.count > 0)
        return sat_cli_refuse(cli, BY_POMERON, "with --mx, which takes --x") &&
               sat_mass_table(&table, &xs, &q2s, y, &masses, &cli->error);
    if (files.count == 0 && xpoms.count + betas.count > 0)
        return sat_cli_refuse(cli, INCLUSIVE, "on diffraction") &&
               sat_cli_refuse_rows(cli, sat_valence_settings, "on diffraction") &&
               sat_diffractive_table(&table, &xpoms, &betas, &q2s, &cli->error);
    if (files.count == 0)
        return sat_cli_refuse_rows(cli, sat_diffractive_settings,
                                   "without --xpom, --beta, --mx or --data") &&
               sat_structure_table(&table, &xs, &q2s, y, &cli->error);
    DataSet set = {0};
    const bool ok = sat_cli_refuse(cli, FOR_POINTS, "with --data, whose points are taken") &&
                    sat_cli_load_data(cli, &data, files.texts, files.count, &set) &&
                    sat_data_table(&table, &set, sat_cli_data_cuts(cli, &data), &cli->error);
    sat_data_free(&set);
    return ok;
}

static Status run(Cli *cli)
{
    table.grid = sat_read_grid(cli->files[0], &cli->error);
    if (!table.grid)
        return STATUS_ERROR;
    Buffer text = {0};
    table.text = &text;
    table.warnings = &cli->warnings;
    bool ok = sat_cli_follow_grid(cli, table.grid, FOLLOW_ALL);
    sat_buffer_puts(&table.grid->history, sat_buffer_text(&cli->command));
    sat_cli_settle_mass_number(cli, table.grid, &table.mass_number);
    ok = ok && fill_table(cli) && sat_output_drain(&cli->output, &text, &cli->error);
    sat_buffer_free(&text);
    sat_grid_free(table.grid);
    return status_of(ok);
}

/* clang-format off */
static const Program PROGRAM = {
    "dis-eval", "[GRID]", "Print a grid's F2, FL and reduced cross section of deep inelastic scattering, for each nucleon,\n"
    "or their diffractive parts, or compare them with data. A tune in the grid changes the defaults.",
    "glr-solve --tune eic --target Au | csrg-solve | dis-eval --x 1e-3 --q2 2,10",
    1, WRITES_TEXT, run, {
    {{"--x", FIELD_LIST, &xs, NULL}, "LIST", "values of Bjorken's x (two a decade)"},
    {{"--q2", FIELD_LIST, &q2s, NULL}, "LIST", "values of Q^2 in GeV^2 (2,10,50)"},
    {{"--y", FIELD_REAL, &y, NULL}, "Y", "the inelasticity, for sigma_r (0)"},
    {{"--nucleon", FIELD_CHOICE, &nucleon, sat_nucleon_names}, "p|n|mix", "whose valence quarks count (the target's own mix)"},
    {{"--xpom", FIELD_LIST, &xpoms, NULL}, "LIST", "for diffraction: the share of its momentum that the nucleon loses (0.001)"},
    {{"--beta", FIELD_LIST, &betas, NULL}, "LIST", "for diffraction: x over that share (0.01 to 0.95)"},
    {{"--mx", FIELD_LIST, &masses, NULL}, "LIST", "for diffraction's share of all events at each --x: its masses in GeV"},
    {{"--meson", FIELD_CHOICE, &meson.meson, sat_meson_names}, "NAME", "print the cross sections of rho, omega, phi, jpsi or upsilon, in nb"},
    {{"--w", FIELD_LIST, &meson.ws, NULL}, "LIST", "for a meson: energies of photon and nucleon in GeV (40,60,80,100)"},
    {{"--t", FIELD_LIST, &meson.ts, NULL}, "LIST", "for its spectrum: values of |t| above the least, in GeV^2"},
    {{"--mass-number", FIELD_REAL, &table.mass_number, NULL}, "A", "sets the area, if the grid has none (197)"},
    {{"--data", FIELD_TEXTS, &files, NULL}, "FILE", "compare with these cross sections, nuclear ratios or diffractive data; may be repeated"},
    DATA_OPTIONS(data),
}};
/* clang-format on */

int main(int argc, char **argv)
{
    table.dis = sat_dis_defaults();
    SettingList settings = {.use = AS_OPTIONS, .without = EVENTS_ONLY};
    sat_bind_dis(&settings, &table.dis);
    return sat_cli_main_with(&PROGRAM, &settings, argc, argv);
}
