/* The one place with state that belongs to the process: signals, and GSL's error handler. */
#include "cli/program.h"

#include <fcntl.h>
#include <gsl/gsl_errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const char *volatile unfinished_file;

static void remove_unfinished_file(int signal_number)
{
    if (unfinished_file)
        unlink(unfinished_file);
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void prepare_process(void)
{
    static const int ENDINGS[] = {SIGINT,  SIGQUIT, SIGTERM, SIGHUP,
                                  SIGXCPU, SIGUSR1, SIGUSR2, SIGALRM};
    for (int i = 0; i < COUNT_OF(ENDINGS); i++)
        if (signal(ENDINGS[i], remove_unfinished_file) == SIG_IGN)
            signal(ENDINGS[i], SIG_IGN);
    signal(SIGPIPE, SIG_DFL); /* a closed pipe ends the program silently */
    signal(SIGXFSZ, SIG_IGN); /* a limit on file size is reported like a full disk */
    gsl_set_error_handler_off();
    /* A closed standard channel must not be taken over by a file that is opened later. */
    for (int channel = STDIN_FILENO; channel <= STDERR_FILENO; channel++)
        if (fcntl(channel, F_GETFD) < 0)
            open("/dev/null", O_RDONLY);
}

void sat_cli_say(const Cli *cli, const char *label, const char *lines)
{
    while (*lines) {
        const size_t length = strcspn(lines, "\n");
        fprintf(stderr, "%s: %s%.*s\n", cli->program->name, label, (int)length, lines);
        lines += length + (lines[length] != '\0');
    }
}

bool sat_cli_open_output(Cli *cli)
{
    if (!sat_output_open(&cli->output, cli->output_path, &cli->error))
        return false;
    sat_input_watch(&cli->output.old);
    unfinished_file = cli->output.temporary_path.size > 0 ? cli->output.temporary_path.data : NULL;
    if (cli->program->output_kind == COMPRESSES_OWN_TEXT)
        return true;
    if (cli->program->output_kind != WRITES_STREAM) /* a stream is gzip already */
        return sat_output_follow_name(&cli->output, &cli->error);
    return !isatty(cli->output.descriptor) ||
           FAIL(&cli->error,
                "the output is binary, and not for a terminal; pipe it on, or use -o FILE");
}

static Status run(Cli *cli)
{
    if (cli->program->output_kind != OPENS_OWN_OUTPUT && !sat_cli_open_output(cli))
        return STATUS_ERROR;
    return cli->program->run(cli);
}

static Status show(Cli *cli, Parsed what, Buffer *help)
{
    if (what == PARSED_VERSION) {
        sat_buffer_clear(help);
        sat_buffer_printf(help, "%s (satshower) %s\n", cli->program->name, SAT_VERSION);
    }
    return status_of(sat_output_open(&cli->output, NULL, &cli->error) &&
                     sat_output_drain(&cli->output, help, &cli->error));
}

int sat_cli_main(const Program *program, int argc, char **argv)
{
    return sat_cli_main_with(program, &(SettingList){0}, argc, argv);
}

int sat_cli_main_with(const Program *program, const SettingList *settings, int argc, char **argv)
{
    prepare_process();
    Pool pool = {0};
    Cli cli = {
        .program = program, .files = POOL_NEW(&pool, const char *, argc + 2), .options = *settings};
    Buffer help = {0};
    sat_cli_help(&cli, &help); /* before any option changes a default */
    const Parsed parsed =
        sat_pool_ok(&pool, &cli.error) ? sat_cli_parse(&cli, argc, argv) : PARSED_BADLY;
    Status status = parsed == PARSED_BADLY ? STATUS_ERROR
                    : parsed == PARSED_RUN ? run(&cli)
                                           : show(&cli, parsed, &help);
    if (status != STATUS_ERROR && cli.output.name && !sat_output_commit(&cli.output, &cli.error))
        status = STATUS_ERROR;
    if (status == STATUS_ERROR)
        sat_cli_say(&cli, "", cli.error.message);
    else
        sat_cli_say(&cli, "warning: ", sat_buffer_text(&cli.warnings));
    unfinished_file = NULL;
    sat_input_watch(NULL);
    sat_output_close(&cli.output);
    sat_buffer_free(&help);
    sat_buffer_free(&cli.command);
    sat_buffer_free(&cli.warnings);
    sat_pool_free(&pool);
    return (int)status;
}
