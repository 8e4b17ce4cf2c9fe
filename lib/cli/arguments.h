/* The command line, and its copy for the history. Options are never abbreviated, so that a new one
 * cannot break a script. */
#ifndef SAT_CLI_ARGUMENTS_H
#define SAT_CLI_ARGUMENTS_H

#include "base/output.h"
#include "base/setting.h"

typedef enum { STATUS_OK = 0, STATUS_DISAGREE = 1, STATUS_ERROR = 2 } Status;

/* A program's own option, as against a setting. */
typedef struct {
    Field field;
    const char *argument, *help;
} Option;

typedef struct Cli Cli;

typedef enum { WRITES_TEXT, COMPRESSES_OWN_TEXT, WRITES_STREAM, OPENS_OWN_OUTPUT } OutputKind;
enum { ANY_FILES = 1 << 30, MAX_OPTIONS = 48 };

typedef struct {
    const char *name, *files, *summary, *example;
    int max_files;
    OutputKind output_kind;
    Status (*run)(Cli *cli);
    Option options[MAX_OPTIONS];
} Program;

struct Cli {
    const Program *program;
    const char **files; /* ends with NULL, which stands for standard input */
    int file_count;
    const char *output_path;
    Output output;
    SettingList options; /* its settings, and then its own options, which have no row */
    Buffer command;      /* one line for the history */
    Buffer warnings;     /* lines, printed if the program succeeds */
    SatError error;
};

/* The last text given for it, or NULL. */
const char *sat_cli_given(const Cli *cli, const char *name);
/* Fails if any of the options, which end with NULL, was given. */
SAT_CHECKED bool sat_cli_refuse(Cli *cli, const char *const *names, const char *reason);
/* The same for those of a table, from this row on. */
SAT_CHECKED bool sat_cli_refuse_rows(Cli *cli, const Setting *rows, const char *reason);

typedef enum { PARSED_BADLY, PARSED_RUN, PARSED_HELP, PARSED_VERSION } Parsed;
Parsed sat_cli_parse(Cli *cli, int argc, char **argv);
void sat_cli_help(const Cli *cli, Buffer *text);

#endif
