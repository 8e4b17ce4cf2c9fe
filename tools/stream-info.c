#include "cli/program.h"
#include "pipeline/summary.h"

static Status run(Cli *cli)
{
    Buffer text = {0};
    const bool whole = sat_stream_summary(cli->files[0], &text, &cli->error);
    const bool written = sat_output_drain(&cli->output, &text, &cli->error);
    sat_buffer_free(&text);
    return status_of(whole && written);
}

static const Program PROGRAM = {
    .name = "stream-info",
    .files = "[STREAM]",
    .summary = "Say what a stream holds, which commands made it, and whether it is whole.",
    .example = "glr-solve | shower-back | stream-info",
    .max_files = 1,
    .output_kind = WRITES_TEXT,
    .run = run};

int main(int argc, char **argv)
{
    return sat_cli_main(&PROGRAM, argc, argv);
}
