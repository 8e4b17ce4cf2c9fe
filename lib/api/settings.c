/* The settings of satshower.h. They are kept as words, which each call gives to the parser as the
 * command line of the program whose work it does. */
#include "api/errors.h"
#include "cli/generator.h"
#include "cli/tuned.h"
#include "fit/dis_table.h"
#include "solve/csrg.h"

#include <stdlib.h>
#include <string.h>

struct SatSettings {
    Buffer words; /* names and values by turns, each with its zero */
    Tune tune;
    Buffer tune_warnings, warnings;
};

typedef enum { GLR_SOLVE, CSRG_SOLVE, SHOWER, DIS_EVAL, STEPS } Step;

/* One program's run, without its input and output. */
typedef struct {
    Program program;
    Cli cli;
    GlrOptions glr;
    CsrgOptions csrg;
    SatShowerOptions shower;
    DisTable table;
    const char *tune_name;
    double beam_energy;
} Run;

static void begin(Run *run, Step step)
{
    static const char *const NAMES[] = {"glr-solve", "csrg-solve", "shower-back", "dis-eval"};
    /* clang-format off */
    static const Setting OF_PROGRAMS[STEPS][2] = {
        [GLR_SOLVE] = {{"--tune", FIELD_TEXT, offsetof(Run, tune_name), .help = "", .flags = NOT_OF_FIT}},
        [SHOWER] = {{"--beam-energy", FIELD_REAL, offsetof(Run, beam_energy), .help = ""}},
        [DIS_EVAL] = {{"--mass-number", FIELD_REAL, offsetof(Run, table.mass_number), "197", .help = "", .flags = NOT_OF_FIT}}};
    /* clang-format on */
    *run = (Run){{.name = NAMES[step]},
                 {.program = &run->program, .options = {AS_OPTIONS, .without = EVENTS_ONLY}},
                 .glr = sat_usual_glr(),
                 .csrg = sat_usual_csrg(),
                 .shower = sat_shower_defaults(),
                 .table = {.dis = sat_dis_defaults()}};
    sat_reset_settings(OF_PROGRAMS[step], run);
    SettingList *list = sat_bind(&run->cli.options, OF_PROGRAMS[step], run);
    if (step == GLR_SOLVE)
        sat_bind(list, sat_glr_settings, &run->glr);
    else if (step == CSRG_SOLVE)
        sat_bind(list, sat_csrg_settings, &run->csrg);
    else if (step == SHOWER)
        sat_bind(list, sat_shower_settings, &run->shower);
    else
        sat_bind_dis(list, &run->table.dis);
}

static const Bound *find(const Run *run, const char *name)
{
    const SettingList *list = &run->cli.options;
    for (const Bound *bound = list->at; bound < list->at + list->count; bound++)
        if (strcmp(name, sat_unique_name(bound->row)) == 0)
            return bound;
    return NULL;
}

static char *next_word(const char *word)
{
    return strchr(word, '\0') + 1;
}

static bool start(Run *run, Step step, const SatSettings *settings)
{
    begin(run, step);
    if (!settings)
        return FAIL(&run->cli.error, "the settings are NULL; make them with sat_settings_new");
    char *arguments[2 * MAX_SETTINGS + 2] = {0};
    int count = 1;
    for (size_t at = 0; at < settings->words.size;) {
        char *name = settings->words.data + at, *value = next_word(name);
        const Bound *bound = find(run, name);
        if (bound) {
            arguments[count++] = (char *)bound->field.name;
            arguments[count++] = value;
        }
        at = (size_t)(next_word(value) - settings->words.data);
    }
    return sat_cli_parse(&run->cli, count, arguments) == PARSED_RUN;
}

static bool finish(Run *run, bool ok, SatError *error)
{
    if (!ok && error)
        *error = run->cli.error;
    sat_buffer_free(&run->cli.command);
    sat_buffer_free(&run->cli.warnings);
    return ok;
}

const char *sat_version(void)
{
    return SAT_VERSION;
}

SatSettings *sat_settings_new(void)
{
    return calloc(1, sizeof(SatSettings));
}

void sat_settings_free(SatSettings *settings)
{
    if (!settings)
        return;
    sat_buffer_free(&settings->words);
    sat_buffer_free(&settings->tune_warnings);
    sat_buffer_free(&settings->warnings);
    free(settings);
}

static bool check_value(const char *name, const char *value, SatError *error)
{
    for (Step step = 0; step < STEPS; step++) {
        Run run;
        begin(&run, step);
        const Bound *bound = find(&run, name);
        if (bound)
            return !value || (sat_field_parse(&bound->field, value, error) &&
                              sat_check_settings(&(SettingList){.count = 1, {*bound}}, error));
    }
    return FAIL(error, "there is no setting '%.80s'; see libsatshower(3)", name);
}

/* The file is read now and only now, since it may be a pipe. */
static bool load_tune(SatSettings *settings, const char *name, SatError *error)
{
    Tune tune = {0};
    Buffer warnings = {0};
    if (name && !sat_tune_load(name, &tune, NULL, &warnings, error)) {
        sat_buffer_free(&warnings);
        return false;
    }
    sat_buffer_free(&settings->tune_warnings);
    settings->tune_warnings = warnings;
    settings->tune = tune;
    return true;
}

bool sat_set(SatSettings *settings, const char *name, const char *value, SatError *error)
{
    error = MAY_BE_NULL(error);
    if (!settings || !name)
        return FAIL(error, "sat_set needs settings and a name, and one of them is NULL");
    name = sat_bare_name(name);
    Buffer words = {0};
    for (size_t at = 0; at < settings->words.size;) {
        const char *pair = settings->words.data + at;
        const size_t size = (size_t)(next_word(next_word(pair)) - pair);
        if (strcmp(pair, name) != 0)
            sat_buffer_add(&words, pair, size);
        at += size;
    }
    if (value)
        sat_buffer_printf(&words, "%s%c%s%c", name, '\0', value, '\0');
    const bool ok = sat_buffer_ok(&words, error) && check_value(name, value, error) &&
                    (strcmp(name, "tune") != 0 || load_tune(settings, value, error));
    sat_buffer_free(ok ? &settings->words : &words);
    if (ok)
        settings->words = words;
    return ok;
}

/* The grid keeps what the program would have printed. */
static SatGrid *finish_grid(Run *run, SatGrid *grid, SatError *error)
{
    if (grid) {
        sat_buffer_puts(&grid->history, sat_buffer_text(&run->cli.command));
        sat_buffer_puts(&grid->warnings, sat_buffer_text(&run->cli.warnings));
    }
    return finish(run, grid != NULL, error) ? grid : NULL;
}

SatGrid *sat_solve(const SatSettings *settings, SatError *error)
{
    Run run;
    SatGrid *small_x = NULL, *grid = NULL;
    if (start(&run, GLR_SOLVE, settings)) {
        sat_buffer_puts(&run.cli.warnings, sat_buffer_text(&settings->tune_warnings));
        small_x = sat_cli_solve_glr(&run.cli, run.tune_name ? &settings->tune : NULL, &run.glr);
    }
    if (!finish_grid(&run, small_x, error))
        return NULL;
    if (start(&run, CSRG_SOLVE, settings) && sat_cli_follow_grid(&run.cli, small_x, FOLLOW_ALL))
        grid = sat_solve_csrg(small_x, &run.csrg, &run.cli.error);
    sat_grid_free(small_x);
    return finish_grid(&run, grid, error);
}

SatShower *sat_shower_open(const SatGrid *grid, const SatSettings *settings, SatError *error)
{
    Run run;
    const bool ok = start(&run, SHOWER, settings) && sat_cli_check_kt(&run.cli, &run.shower);
    return finish(&run, ok, error) ? sat_shower_new(grid, &run.shower, run.beam_energy, error)
                                   : NULL;
}

bool sat_grid_structure(const SatGrid *grid, SatSettings *settings, size_t count, const double *x,
                        const double *q2, SatStructure *results, SatError *error)
{
    Run run;
    Buffer header = {0};
    bool ok = start(&run, DIS_EVAL, settings) && sat_cli_follow_grid(&run.cli, grid, FOLLOW_ALL);
    sat_cli_settle_mass_number(&run.cli, grid, &run.table.mass_number);
    run.table.grid = (SatGrid *)grid; /* nothing here writes to it */
    run.table.text = &header;
    run.table.warnings = &run.cli.warnings;
    ok = ok && sat_structure_at(&run.table, count, x, q2, results, &run.cli.error);
    if (settings) {
        sat_buffer_clear(&settings->warnings);
        sat_buffer_puts(&settings->warnings, ok ? sat_buffer_text(&run.cli.warnings) : "");
    }
    sat_buffer_free(&header);
    return finish(&run, ok, error);
}

const char *sat_settings_warnings(const SatSettings *settings)
{
    return sat_buffer_text(&settings->warnings);
}
