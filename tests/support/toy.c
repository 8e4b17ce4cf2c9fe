/* toy gen|dis|shower|export|info [OPTION]... [FILE]: a generator, dis-gen, shower-back,
 * cascade-export and stream-info, on the library as it is but for one more process in its list. */
#include "cli/generator.h"
#include "export/events.h"
#include "pipeline/summary.h"
#include "toy-process.h"

static GeneratorOptions generator = GENERATOR_DEFAULTS;
static ExportOptions exporting = {EXPORT_HEPMC3, NAN, 1, NUCLEUS_HIDDEN};
static const char *partner;
static ProcessOptions dis;

static Status generate(Cli *cli)
{
    ProcessOptions options =
        sat_process_defaults(partner ? sat_process_named(partner) : &toy_process);
    if (partner)
        options.mixed[options.process_count++] = &toy_process;
    sat_bind_process(&cli->options, &options);
    return sat_cli_hard_events(cli, &generator, &options);
}

/* As dis-gen, which names no process. */
static Status generate_dis(Cli *cli)
{
    return sat_cli_hard_events(cli, &generator, &dis);
}

static Status shower(Cli *cli)
{
    const SatShowerOptions options = sat_shower_defaults();
    return sat_cli_shower(cli, &generator, &options);
}

static Status export(Cli *cli)
{
    EventReader events;
    const bool ok =
        sat_events_open(&events, (EventFiles){cli->files, cli->file_count, false}, &cli->error) &&
        sat_export(&events, exporting, "", &cli->output, &cli->error);
    sat_events_close(&events);
    return status_of(ok);
}

static Status describe(Cli *cli)
{
    Buffer text = {0};
    const bool ok = sat_stream_summary(cli->files[0], &text, &cli->error) &&
                    sat_output_drain(&cli->output, &text, &cli->error);
    sat_buffer_free(&text);
    return status_of(ok);
}

/* clang-format off */
static const Program PROGRAMS[] = {
    {"gen", "", "", "", 1, WRITES_STREAM, generate, {{{"--with", FIELD_TEXT, &partner, NULL}, "", ""}, GENERATOR_OPTIONS(generator)}},
    {"dis", "", "", "", 1, WRITES_STREAM, generate_dis, {GENERATOR_OPTIONS(generator)}},
    {"shower", "", "", "", 1, WRITES_STREAM, shower, {GENERATOR_OPTIONS(generator)}},
    {"export", "", "", "", ANY_FILES, WRITES_TEXT, export, {{{"--format", FIELD_CHOICE, &exporting.format, sat_export_format_names}, "", ""}}},
    {"info", "", "", "", 1, .run = describe},
};
/* clang-format on */

int main(int argc, char **argv)
{
    SettingList settings = {.use = AS_OPTIONS};
    dis = sat_process_defaults(&sat_dis_process);
    if (argc > 1 && strcmp(argv[1], "dis") == 0)
        sat_bind_process(&settings, &dis);
    for (int i = 0; argc > 1 && i < COUNT_OF(PROGRAMS); i++)
        if (strcmp(argv[1], PROGRAMS[i].name) == 0)
            return sat_cli_main_with(&PROGRAMS[i], &settings, argc - 1, argv + 1);
    return STATUS_ERROR;
}
