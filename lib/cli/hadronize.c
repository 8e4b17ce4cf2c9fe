#include "cli/hadronize.h"

#include "cli/generator.h"
#include "hadrons/hadronize.h"

#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

typedef struct {
    const char *text;
    bool is_card;
} Choice;

static bool add_choice_to(Buffer *choices, Choice choice, Buffer *wanted)
{
    sat_buffer_add(choices, &choice, sizeof choice);
    sat_buffer_puts(wanted, "fewer of them");
    return !choices->failed;
}

static bool parse_set(const char *text, void *choices, Buffer *wanted)
{
    return add_choice_to(choices, (Choice){text, false}, wanted);
}

static bool parse_card(const char *text, void *choices, Buffer *wanted)
{
    return add_choice_to(choices, (Choice){text, true}, wanted);
}

const FieldSyntax sat_set_syntax = {parse_set, NULL}, sat_card_syntax = {parse_card, NULL};

static bool read_choice(Cli *cli, Choice choice, Buffer *settings)
{
    if (!choice.is_card)
        return sat_card_add_line(settings, choice.text, &cli->error);
    if (strcmp(choice.text, "-") == 0 && (!cli->files[0] || strcmp(cli->files[0], "-") == 0))
        return FAIL(
            &cli->error,
            "the card and the events cannot both be on standard input; name a file for one");
    return sat_card_add_file(settings, choice.text, &cli->warnings, &cli->error);
}

static void show_events(void *progress, uint64_t events)
{
    sat_progress_show(progress, (double)events, "events");
}

Status sat_cli_hadronize(Cli *cli, HadronizeOptions *options, const PythiaAdapter *adapter)
{
    Buffer settings = {0};
    Progress progress = {cli->program->name, time(NULL), 0};
    HadronizeRequest request = {.adapter = adapter,
                                .settings = &settings,
                                .input = cli->files[0],
                                .output = &cli->output,
                                .seed = options->seed,
                                .nucleus = options->nucleus,
                                .command = sat_buffer_text(&cli->command),
                                .timed = options->verbose,
                                .progress = show_events,
                                .progress_context = &progress};
    HadronizeCounts counts;
    bool ok = sat_cli_threads(cli, options->threads, &request.threads);
    for (int i = 0; ok && i < BUFFER_COUNT(&options->choices, Choice); i++)
        ok = read_choice(cli, BUFFER_ITEMS(&options->choices, const Choice)[i], &settings);
    ok = ok && sat_hadronize(&request, &counts, &cli->warnings, &cli->error);
    sat_progress_clear(&progress);
    if (ok && (options->verbose || isatty(STDERR_FILENO)))
        fprintf(stderr,
                "%s: %" PRIu64 " events read, %" PRIu64 " mended by a retry, %" PRIu64 " failed\n",
                cli->program->name, counts.read, counts.retried, counts.failed);
    if (ok && request.timed)
        fprintf(stderr, "%s: %.3f s of CPU time inside PYTHIA\n", cli->program->name,
                counts.pythia_seconds);
    sat_card_free(&settings);
    sat_buffer_free(&options->choices);
    return status_of(ok);
}
