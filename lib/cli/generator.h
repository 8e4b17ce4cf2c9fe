/* What the programs that write streams share. */
#ifndef SAT_CLI_GENERATOR_H
#define SAT_CLI_GENERATOR_H

#include "cli/program.h"
#include "physics/options.h"
#include "pipeline/generate.h"

#include <time.h>

/* Shown on a terminal only, and only for long work. */
typedef struct {
    const char *name;
    time_t start, shown;
} Progress;

void sat_progress_show(Progress *progress, double amount, const char *unit);
void sat_progress_clear(const Progress *progress);

/* The value of --threads if it was given, and otherwise the CPUs allowed. */
SAT_CHECKED bool sat_cli_threads(Cli *cli, uint64_t option, int *threads);

/* Adds the command to the history, writes the grid, and frees it. A NULL grid is a failure. */
Status sat_cli_write_grid(Cli *cli, SatGrid *grid);

/* A grid's own area overrules --mass-number. */
void sat_cli_settle_mass_number(Cli *cli, const SatGrid *grid, double *mass_number);

typedef struct {
    EventRange range;
    uint64_t threads, level;
    bool verbose;
} GeneratorOptions;

#define GENERATOR_DEFAULTS                                                                         \
    {                                                                                              \
        .range = {.seed = 1, .total = 100000, .shard = {0, 1}}, .level = LEVEL_DEFAULT             \
    }

/* clang-format off */
#define GENERATOR_OPTIONS(run) \
    {{"-n", FIELD_COUNT, &(run).range.total, NULL}, "COUNT", "events, over all shards (100000)"}, \
    {{"--seed", FIELD_COUNT, &(run).range.seed, NULL}, "SEED", "picks the random numbers (1)"}, \
    {{"--shard", FIELD_SHARD, &(run).range.shard, NULL}, "I/N", "make only part I of N, counting from 0"}, \
    {{"--threads", FIELD_COUNT, &(run).threads, NULL}, "COUNT", "threads (the CPUs allowed)"}, \
    {{"--level", FIELD_COUNT, &(run).level, NULL}, "0-9", "compression: 0 stores, 9 tries hardest (1)"}, \
    {{"--verbose", FIELD_FLAG, &(run).verbose, NULL}, "", "report at the end, also when not on a terminal"}
/* clang-format on */

/* Zeros stand for no window, so they cannot be given. */
SAT_CHECKED bool sat_cli_check_kt(Cli *cli, const SatShowerOptions *shower);
Status sat_cli_shower(Cli *cli, const GeneratorOptions *run, const SatShowerOptions *shower);
/* The program must have bound `hard`, for a tune reaches only the settings that it takes. */
Status sat_cli_hard_events(Cli *cli, const GeneratorOptions *run, ProcessOptions *hard);

#endif
