#include "cli/tuned.h"

#include "physics/isotope.h"
#include "solve/glr.h"

#include <stdio.h>
#include <string.h>

static void warn_of_override(Cli *cli, const char *name, const char *tuned)
{
    if (!cli->command.failed)
        cli->command.size--; /* the note goes before the line's end */
    sat_buffer_printf(&cli->command, "; overrides the tune's %s=%s\n", sat_bare_name(name), tuned);
    sat_buffer_printf(&cli->warnings,
                      "%s overrides the tune's %s=%s, so the result is no longer its fit to the "
                      "data; dis-fit makes a tune with other values\n",
                      name, sat_bare_name(name), tuned);
}

static bool follow(Cli *cli, const Bound *bound, const char *lines, Following how)
{
    const Setting *row = bound->row;
    const bool of_fit = !(row->flags & NOT_OF_FIT);
    const Word chosen = sat_setting_text(bound);
    Word name, line;
    snprintf(name.text, sizeof name.text, TUNE_PREFIX "%s", sat_unique_name(row));
    const bool held = sat_find_value(lines, name.text, &line);
    const char *tuned = held ? line.text : row->usual ? row->usual : "";
    if (bound->given && of_fit && how != FOLLOW_START && strcmp(tuned, chosen.text) != 0)
        warn_of_override(cli, bound->field.name, tuned);
    return bound->given || !held || (how == FOLLOW_FIT && !of_fit) ||
           sat_field_parse(&bound->field, tuned, &cli->error) || FAIL_IN(&cli->error, "the tune");
}

bool sat_cli_follow_tune(Cli *cli, const TuneDefaults *tune, Following how)
{
    for (int i = 0; i < cli->options.count; i++)
        if (cli->options.at[i].row && !follow(cli, &cli->options.at[i], tune->lines, how))
            return false;
    return true;
}

bool sat_cli_follow_grid(Cli *cli, const SatGrid *grid, Following how)
{
    static const char OLD_WAY[] = "sat_glr_solve ";
    /* Every tune has an area and a power. */
    if (strncmp(sat_buffer_text(&grid->history), OLD_WAY, strlen(OLD_WAY)) == 0 &&
        !isnan(grid->glr.area) && has_large_x(grid))
        sat_buffer_puts(&cli->warnings,
                        "the grid comes from sat_glr_solve and carries no tune, so a tune's "
                        "defaults are not taken; for a tune, use sat_solve or glr-solve --tune\n");
    return grid->tune.version == 0 || sat_cli_follow_tune(cli, &grid->tune, how);
}

SatGrid *sat_cli_solve_glr(Cli *cli, const Tune *tune, const GlrOptions *glr)
{
    static const char *const NOT_MV[] = {"--initial-kind", "--columns", NULL};
    static const char *const NOT_GBW[] = {"--initial-kind", "--columns", "--lambda", "--ec", NULL};
    static const char *const NOT_FILE[] = {"--qs2", "--lambda", "--gamma", "--ec", NULL};
    static const char *const *const UNUSED[] = {NOT_MV, NOT_GBW, NOT_FILE};
    TuneDefaults defaults = {0};
    if (tune && !(sat_tune_defaults(tune, true, &defaults, &cli->error) &&
                  sat_cli_follow_tune(cli, &defaults, FOLLOW_ALL) &&
                  sat_tune_defaults(tune, false, &defaults, &cli->error)))
        return NULL;
    if (!sat_cli_refuse(cli, UNUSED[glr->initial], "with this --initial"))
        return NULL;
    if (sat_cli_given(cli, "--target"))
        sat_isotope_warning(sat_cli_given(cli, "--target"), &cli->warnings);
    if (tune && glr->initial == SAT_INITIAL_FILE &&
        !(sat_cli_given(cli, "--amplitude") && sat_cli_given(cli, "--area")))
        sat_buffer_puts(&cli->warnings, "the table gets the tune's amplitude and area, which set "
                                        "the gluon's size; give its own --amplitude and --area\n");
    SatGrid *grid = sat_solve_glr(glr, &cli->error);
    if (grid)
        grid->tune = defaults;
    return grid;
}
