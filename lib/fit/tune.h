/* Every parameter from the initial condition to the structure functions. formats/tables.md has the
 * file. */
#ifndef SAT_FIT_TUNE_H
#define SAT_FIT_TUNE_H

#include "base/field.h"
#include "physics/options.h"

typedef struct {
    SatGlrOptions glr;
    SatCsrgOptions csrg;
    DisOptions dis;
} Tune;

/* Those of a version of the file, by the names of their options, without the dashes. */
void sat_tune_fields(Tune *tune, uint64_t version, FieldList *list);
/* The oldest version that can hold it. */
uint64_t sat_tune_version(const Tune *tune);
SAT_CHECKED bool sat_tune_check(const Tune *tune, SatError *error);

/* A built-in tune, or else a file. Adds the warnings of its fit, and to `record`, unless that is
 * NULL, each line that has a comment. */
SAT_CHECKED bool sat_tune_load(const char *name, Tune *tune, Buffer *record, Buffer *warnings,
                               SatError *error);

enum { TUNE_VERSION = 2 };
#define TUNE_MARK "satshower-tune"
#define TUNE_WARNING "warning: "

typedef struct {
    const char *name, *text;
} BuiltInTune;

/* The build makes this from lib/fit/tunes/. It ends with a NULL name. */
extern const BuiltInTune sat_built_in_tunes[];

#endif
