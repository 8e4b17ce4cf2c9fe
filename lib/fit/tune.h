/* Every parameter from the initial condition to the structure functions. formats/tables.md has the
 * file. */
#ifndef SAT_FIT_TUNE_H
#define SAT_FIT_TUNE_H

#include "process/settings.h"

typedef struct {
    GlrOptions glr;
    CsrgOptions csrg;
    ProcessOptions hard; /* the structure functions' options, and the defaults of dis-gen */
} Tune;

Tune sat_usual_tune(void);
/* All that a tune holds, in the order of its file. */
SettingList sat_tune_settings(const Tune *tune);
/* The file's settings, in the oldest version that can hold them. */
void sat_tune_write(const Tune *tune, Buffer *lines);
/* As a grid carries it, which leaves out the settings of glr-solve unless `with_glr`. */
SAT_CHECKED bool sat_tune_defaults(const Tune *tune, bool with_glr, TuneDefaults *defaults,
                                   SatError *error);
SAT_CHECKED bool sat_tune_check(const Tune *tune, SatError *error);

/* A built-in tune, or else a file. Adds the warnings of its fit, and to `record`, unless that is
 * NULL, each line that has a comment. */
SAT_CHECKED bool sat_tune_load(const char *name, Tune *tune, Buffer *record, Buffer *warnings,
                               SatError *error);

#define TUNE_WARNING "warning: "

typedef struct {
    const char *name, *text;
} BuiltInTune;

/* The build makes this from lib/fit/tunes/. It ends with a NULL name. */
extern const BuiltInTune sat_built_in_tunes[];

#endif
