/* What every program shares: its options' table, --help, -o, error lines and exit statuses. */
#ifndef SAT_CLI_PROGRAM_H
#define SAT_CLI_PROGRAM_H

#include "cli/arguments.h"

/* The whole of main(), for a program with these settings as options, or with none. */
int sat_cli_main_with(const Program *program, const SettingList *settings, int argc, char **argv);
int sat_cli_main(const Program *program, int argc, char **argv);

static inline Status status_of(bool ok)
{
    return ok ? STATUS_OK : STATUS_ERROR;
}

/* For OPENS_OWN_OUTPUT. */
SAT_CHECKED bool sat_cli_open_output(Cli *cli);
/* Each line to standard error, after the program's name and the label. */
void sat_cli_say(const Cli *cli, const char *label, const char *lines);

#endif
