#include "histogram/compare.h"
#include "cli/program.h"

static CompareOptions options = {.significance = 1e-3};

static Status run(Cli *cli)
{
    Buffer report = {0};
    options.grid_path = cli->files[1];
    const Verdict verdict =
        sat_compare(cli->files[0], &options, &report, &cli->warnings, &cli->error);
    const bool written = sat_output_drain(&cli->output, &report, &cli->error);
    sat_buffer_free(&report);
    return written && verdict == VERDICT_DISAGREE ? STATUS_DISAGREE
                                                  : status_of(written && verdict == VERDICT_AGREE);
}

/* clang-format off */
static const Program PROGRAM = {
    "compare", "[TABLE [GRID]]",
    "Test a histogram of N against its solution, or against GRID. TABLE may be - for standard input.\n"
    "Exits with 0 if they agree, 1 if they do not, and 2 on an error or too few entries.",
    "glr-solve | shower-back | kt-hist | kt-compare",
    2, WRITES_TEXT, run, {
    {{"--significance", FIELD_REAL, &options.significance, NULL}, "P", "the chance of rejecting a correct run (1e-3)"},
    {{"--every-slice", FIELD_FLAG, &options.every_slice, NULL}, "", "need enough entries in every slice, not just in most"},
}};
/* clang-format on */

int main(int argc, char **argv)
{
    return sat_cli_main(&PROGRAM, argc, argv);
}
