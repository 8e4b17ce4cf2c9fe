/* Options against a tune's values. */
#ifndef SAT_CLI_TUNED_H
#define SAT_CLI_TUNED_H

#include "cli/arguments.h"

/* As sat_cli_reapply, once the options' values are a tune's. An option that changes what the tune's
 * fit rested on gets a warning, and a note in the command's line of the history. */
SAT_CHECKED bool sat_cli_override_tune(Cli *cli);

#endif
