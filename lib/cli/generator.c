#include "cli/generator.h"

#include "base/cpus.h"
#include "cli/tuned.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

/* Seconds before progress is first shown. */
enum { PATIENCE = 3 };

static void add_command(const Cli *cli, SatGrid *grid)
{
    sat_buffer_puts(&grid->history, sat_buffer_text(&cli->command));
}

Status sat_cli_write_grid(Cli *cli, SatGrid *grid)
{
    if (!grid)
        return STATUS_ERROR;
    add_command(cli, grid);
    sat_buffer_puts(&cli->warnings, sat_buffer_text(&grid->warnings) + grid->inherited_warnings);
    const bool ok = sat_stream_write(&cli->output, &(Header){.grid = grid}, NULL,
                                     &(WriteOptions){.level = LEVEL_DEFAULT}, &cli->error);
    sat_grid_free(grid);
    return status_of(ok);
}

void sat_cli_settle_mass_number(Cli *cli, const SatGrid *grid, double *mass_number)
{
    if (isnan(grid->glr.area))
        return;
    if (sat_cli_given(cli, "--mass-number") && *mass_number != grid->glr.target)
        sat_buffer_puts(&cli->warnings, "--mass-number has no effect, since the grid has its own "
                                        "area; for a nucleus, use glr-solve --target\n");
    *mass_number = grid->glr.target;
}

void sat_progress_show(Progress *progress, double amount, const char *unit)
{
    const time_t now = time(NULL);
    if (now - progress->start >= PATIENCE && now != progress->shown && isatty(STDERR_FILENO)) {
        fprintf(stderr, "\r%s: %3.0f %s", progress->name, amount, unit);
        progress->shown = now;
    }
}

void sat_progress_clear(const Progress *progress)
{
    if (progress->shown)
        fputs("\r\033[K", stderr);
}

static void show_share(void *progress, double done)
{
    sat_progress_show(progress, 100 * done, "%");
}

bool sat_cli_threads(Cli *cli, uint64_t option, int *threads)
{
    *threads = sat_cli_given(cli, "--threads") ? (int)option : sat_allowed_cpus();
    return sat_check_between("--threads",
                             sat_cli_given(cli, "--threads") ? (double)option : *threads, 1,
                             MAX_THREADS, &cli->error);
}

static bool begin(Cli *cli, const GeneratorOptions *run, Progress *progress, Generation *generation)
{
    *progress = (Progress){cli->program->name, time(NULL), 0};
    *generation =
        (Generation){.output = &cli->output, .options = {(int)run->level, 1, show_share, progress}};
    return sat_cli_threads(cli, run->threads, &generation->options.threads) &&
           sat_check_between("--level", (double)run->level, LEVEL_STORE, LEVEL_HARDEST,
                             &cli->error) &&
           sat_range_check(&run->range, &cli->error);
}

static Status finish(Cli *cli, const GeneratorOptions *run, const Progress *progress,
                     Generation *generation, bool ok)
{
    sat_progress_clear(progress);
    if (ok && (run->verbose || isatty(STDERR_FILENO)))
        sat_cli_say(cli, "", sat_buffer_text(&generation->report));
    sat_buffer_puts(&cli->warnings, sat_buffer_text(&generation->warnings));
    sat_buffer_free(&generation->report);
    sat_buffer_free(&generation->warnings);
    return status_of(ok);
}

static bool shower_part(Cli *cli, StreamReader *reader, const SatShowerOptions *shower,
                        Generation *generation)
{
    Header header = reader->header;
    if (header.content != HOLDS_HARD_EVENTS)
        return FAIL(&cli->error, "%s holds %s after its hard events; give them apart", reader->name,
                    sat_content_description(header.content));
    header.shower = *shower;
    add_command(cli, header.grid);
    return sat_generate_whole_events(generation, &header, reader, &cli->error);
}

/* Each part of the input, such as a shard, becomes a part of the output. */
static bool shower_hard_events(Cli *cli, StreamReader *reader, const SatShowerOptions *shower,
                               Generation *generation)
{
    static const char *const OWN_SAMPLE[] = {"-n", "--shard", NULL};
    output_may_replace_input(&cli->output); /* the same events, and more of each */
    if (!sat_cli_refuse(cli, OWN_SAMPLE,
                        "on hard events, which their generator has counted and sharded") ||
        !shower_part(cli, reader, shower, generation))
        return false;
    Next next;
    do
        next = sat_reader_next_part(reader, &cli->error);
    while (next == NEXT_READY && shower_part(cli, reader, shower, generation));
    if (next != NEXT_NONE)
        sat_mark_unfinished(&cli->output);
    return next == NEXT_NONE;
}

static bool shower_grid(Cli *cli, StreamReader *reader, const EventRange *range,
                        const SatShowerOptions *shower, Generation *generation)
{
    Header header = {
        .grid = sat_reader_take_grid(reader, &cli->error), .shower = *shower, .range = *range};
    if (!header.grid)
        return false;
    add_command(cli, header.grid);
    const bool ok = sat_generate_cascades(generation, &header, &cli->error);
    sat_grid_free(header.grid);
    return ok;
}

bool sat_cli_check_kt(Cli *cli, const SatShowerOptions *shower)
{
    return !sat_cli_given(cli, "--kt") || shower->kt.low > 0 ||
           FAIL(&cli->error, "--kt must be positive");
}

Status sat_cli_shower(Cli *cli, const GeneratorOptions *run, const SatShowerOptions *shower)
{
    SatShowerOptions seeded = *shower;
    seeded.seed = run->range.seed;
    Progress progress;
    Generation generation;
    StreamReader reader = {0};
    const bool ok = begin(cli, run, &progress, &generation) && sat_cli_check_kt(cli, shower) &&
                    sat_reader_open(&reader, cli->files[0], &sat_event_checks, &cli->error) &&
                    sat_reader_next_part(&reader, &cli->error) == NEXT_READY &&
                    (reader.header.content == HOLDS_HARD_EVENTS
                         ? shower_hard_events(cli, &reader, &seeded, &generation)
                         : shower_grid(cli, &reader, &run->range, &seeded, &generation));
    sat_reader_close(&reader);
    return finish(cli, run, &progress, &generation, ok);
}

/* Its first row may be given, to switch it off. */
static bool refuse_left_out(Cli *cli, const Process *process)
{
    const char *name = process->settings->name;
    const int first = sat_find_setting(&cli->options, name, strlen(name));
    const bool off = first < 0 || sat_is_usual(&cli->options.at[first]);
    return sat_cli_refuse_rows(cli, process->settings + off, process->if_left_out);
}

/* Where PYTHIA's shower ends. The tunes of before 1.3.0 were made for events with every gluon. */
static double usual_softest_gluon(const TuneDefaults *tune)
{
    static const double SHOWER_END = 0.5;
    enum { FIRST_VERSION = 4 };
    return tune->version == 0 || tune->version >= FIRST_VERSION ? SHOWER_END : 0;
}

static bool follow_grid(Cli *cli, SatGrid *grid, ProcessOptions *hard)
{
    bool ok = sat_cli_follow_grid(cli, grid, hard->process->inclusive ? FOLLOW_ALL : FOLLOW_FIT);
    add_command(cli, grid);
    const Beams beams = hard->collision.beams;
    if (beams.lepton > beams.nucleon)
        sat_buffer_printf(&cli->warnings,
                          "--beams gives the lepton %g GeV and the nucleon %g; if it should be the "
                          "other way round, write %gx%g\n",
                          beams.lepton, beams.nucleon, beams.nucleon, beams.lepton);
    sat_cli_settle_mass_number(cli, grid, &hard->mass_number);
    if (!sat_cli_given(cli, "--softest-gluon"))
        hard->softest_gluon = usual_softest_gluon(&grid->tune);
    sat_process_settle(hard);
    for (uint64_t i = 0; i < hard->process_count; i++)
        if (hard->mixed[i]->settle)
            hard->mixed[i]->settle(hard, &cli->options);
    for (const Process *const *process = sat_processes; ok && *process; process++)
        ok = !(*process)->if_left_out || sat_asks_for(hard, (*process)->settings) ||
             refuse_left_out(cli, *process);
    return ok;
}

Status sat_cli_hard_events(Cli *cli, const GeneratorOptions *run, ProcessOptions *hard)
{
    Progress progress;
    Generation generation;
    Header header = {.range = run->range};
    const bool ok = begin(cli, run, &progress, &generation) &&
                    sat_process_check(hard, &cli->error) &&
                    (header.grid = sat_read_grid(cli->files[0], &cli->error)) &&
                    follow_grid(cli, header.grid, hard) &&
                    sat_generate_hard_events(&generation, &header, hard, &cli->error);
    sat_grid_free(header.grid);
    return finish(cli, run, &progress, &generation, ok);
}
