#include "cli/tuned.h"

#include <string.h>

/* The fitted parameters, and the fixed ones that the fit made up for. Ranges, cutoffs and the
 * accuracy are not among them. */
static const char *const OF_THE_FIT[] = {
    "--initial",       "--qs2",        "--lambda",     "--gamma",       "--ec",       "--x0",
    "--amplitude",     "--area",       "--large-x",    "--constraint",  "--alphabar", "--q0",
    "--scale-factor",  "--light-mass", "--charm-mass", "--flavours",    "--damping",  "--fusion",
    "--momentum-loss", "--qq-norm",    "--qqg-norm",   "--qqg-coupling"};

static bool is_of_the_fit(const char *name)
{
    for (int i = 0; i < COUNT_OF(OF_THE_FIT); i++)
        if (strcmp(name, OF_THE_FIT[i]) == 0)
            return true;
    return false;
}

static bool override(Cli *cli, const Field *field, const char *given)
{
    Buffer tuned = {0}, chosen = {0};
    sat_fields_write(&tuned, field, 1);
    const bool ok = sat_field_parse(field, given, &cli->error) &&
                    sat_buffer_ok(&cli->command, &cli->error) && sat_buffer_ok(&tuned, &cli->error);
    sat_fields_write(&chosen, field, 1);
    if (ok && strcmp(sat_buffer_text(&tuned), sat_buffer_text(&chosen)) != 0) {
        const char *setting = sat_buffer_text(&tuned) + strlen("--");
        cli->command.size--; /* the note goes before the line's end */
        sat_buffer_printf(&cli->command, "; overrides the tune's %s", setting);
        sat_buffer_printf(&cli->warnings,
                          "%s overrides the tune's %.*s, so the result is no longer its fit to the "
                          "data; dis-fit makes a tune with other values\n",
                          field->name, (int)strcspn(setting, "\n"), setting);
    }
    sat_buffer_free(&tuned);
    sat_buffer_free(&chosen);
    return ok;
}

bool sat_cli_override_tune(Cli *cli)
{
    for (int i = 0; cli->program->options[i].field.name; i++) {
        const Field *field = &cli->program->options[i].field;
        if (cli->given[i] && is_of_the_fit(field->name) && !override(cli, field, cli->given[i]))
            return false;
    }
    return sat_cli_reapply(cli);
}
