/* Options against a tune's values. */
#ifndef SAT_CLI_TUNED_H
#define SAT_CLI_TUNED_H

#include "cli/arguments.h"
#include "fit/tune.h"

typedef enum {
    FOLLOW_ALL,
    FOLLOW_FIT,   /* not its cuts and beams, which are those of another program */
    FOLLOW_START, /* all, for a new fit, and so with no warning */
} Following;

/* Each setting that was not given takes the tune's value. One that changes what the tune's fit
 * rested on gets a warning, and a note in the command's line of the history. */
SAT_CHECKED bool sat_cli_follow_tune(Cli *cli, const TuneDefaults *tune, Following how);
/* The same for a grid's tune, if it has one. */
SAT_CHECKED bool sat_cli_follow_grid(Cli *cli, const SatGrid *grid, Following how);

/* The work of glr-solve, whose settings are in `glr`. The tune may be NULL. */
SAT_CHECKED SatGrid *sat_cli_solve_glr(Cli *cli, const Tune *tune, const GlrOptions *glr);

#endif
