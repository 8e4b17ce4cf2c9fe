#include "cli/arguments.h"

#include "text/text.h"

#include <string.h>

/* These do not change the result, and the history leaves them out so that its bytes do not either.
 */
static const char *const UNRECORDED[] = {"--threads", "--verbose", "--shard", "--level"};

static bool is_utf8(const char *text)
{
    while (*text && sat_utf8_length(text) > 0)
        text += sat_utf8_length(text);
    return !*text;
}

/* As one word for a shell, on one line. */
static void put_quoted(Buffer *command, const char *word)
{
    static const char PLAIN[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-.,:/_=";
    const unsigned char *bytes = (const unsigned char *)word;
    if (*word && !word[strspn(word, PLAIN)]) {
        sat_buffer_printf(command, " %s", word);
        return;
    }
    const unsigned char last_plain = is_utf8(word) ? 0xff : '~';
    bool escapes = false;
    for (const unsigned char *c = bytes; *c; c++)
        escapes |= *c < ' ' || *c > last_plain || *c == '\'';
    sat_buffer_puts(command, escapes ? " $'" : " '");
    for (const unsigned char *c = bytes; *c; c++)
        if (*c < ' ' || *c > last_plain)
            sat_buffer_printf(command, "\\%03o", *c);
        else
            sat_buffer_printf(command, escapes && (*c == '\'' || *c == '\\') ? "\\%c" : "%c", *c);
    sat_buffer_puts(command, "'");
}

static void record(Cli *cli, const char *name, const char *value)
{
    for (int i = 0; i < COUNT_OF(UNRECORDED); i++)
        if (strcmp(name, UNRECORDED[i]) == 0)
            return;
    put_quoted(&cli->command, name);
    if (value)
        put_quoted(&cli->command, value);
}

/* Takes "--name value", "--name=value", "-n value" and "-nvalue". */
static bool take_option(Cli *cli, char **argv, int *at)
{
    const char *word = argv[*at];
    const size_t length = word[1] == '-' ? strcspn(word, "=") : 2;
    const char *value = word[length] ? word + length + (word[1] == '-') : NULL;
    const Field output = {"-o", FIELD_TEXT, (void *)&cli->output_path, NULL};
    const Field *field = strncmp(word, output.name, length) == 0 ? &output : NULL;
    const int place = sat_find_setting(&cli->options, word, length);
    if (place >= 0)
        field = &cli->options.at[place].field;
    if (!field)
        return FAIL(&cli->error, "there is no option %.80s; see --help", word);
    if (field->kind == FIELD_FLAG && value)
        return FAIL(&cli->error, "%s takes no value; leave it out", field->name);
    if (field->kind != FIELD_FLAG && !value && !(value = argv[++*at]))
        return FAIL(&cli->error, "%s needs a value; see --help", field->name);
    if (place >= 0) {
        cli->options.at[place].given = value ? value : "";
        record(cli, field->name, value);
    }
    return sat_field_parse(field, value, &cli->error);
}

Parsed sat_cli_parse(Cli *cli, int argc, char **argv)
{
    sat_buffer_puts(&cli->command, cli->program->name);
    for (const Option *option = cli->program->options; option->field.name; option++)
        cli->options.at[cli->options.count++] = (Bound){.field = option->field};
    bool options_ended = false;
    for (int at = 1; at < argc; at++) {
        const char *word = argv[at];
        if (options_ended || word[0] != '-' || !word[1])
            cli->files[cli->file_count++] = word;
        else if (strcmp(word, "--") == 0)
            options_ended = true;
        else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0)
            return PARSED_HELP;
        else if (strcmp(word, "--version") == 0)
            return PARSED_VERSION;
        else if (!take_option(cli, argv, &at))
            return PARSED_BADLY;
    }
    sat_buffer_puts(&cli->command, "  # satshower " SAT_VERSION "\n");
    if (cli->file_count <= cli->program->max_files)
        return PARSED_RUN;
    sat_error_set(&cli->error, "'%.80s' is one argument too many; see --help",
                  cli->files[cli->program->max_files]);
    return PARSED_BADLY;
}

static void put_option(Buffer *text, const char *name, const char *argument, const char *help)
{
    enum { HELP_COLUMN = 26 };
    const int width = HELP_COLUMN - (int)strlen(name);
    sat_buffer_printf(text, "  %s %-*s %s\n", name, width, argument, help);
}

/* With this program's default, unless the help's own words for it still hold. */
static void put_setting(Buffer *text, const Bound *bound)
{
    const char *help = bound->row->help, *end = help + strlen(help);
    const Word value = sat_setting_text(bound);
    const bool has_words = end[-1] == ')',
               holds = !*value.text || (has_words && sat_is_usual(bound));
    Buffer line = {0};
    sat_buffer_printf(&line, holds ? "%.*s" : "%.*s (%s)",
                      (int)((has_words && !holds ? strrchr(help, '(') - 1 : end) - help), help,
                      value.text);
    put_option(text, bound->field.name, bound->row->argument, sat_buffer_text(&line));
    sat_buffer_free(&line);
}

void sat_cli_help(const Cli *cli, Buffer *text)
{
    const Program *program = cli->program;
    sat_buffer_printf(text, "Usage: %s [OPTION]...%s%s\n%s\n\n", program->name,
                      *program->files ? " " : "", program->files, program->summary);
    for (const Option *option = program->options; option->field.name; option++)
        put_option(text, option->field.name, option->argument, option->help);
    for (int i = 0; i < cli->options.count && cli->options.at[i].row; i++)
        put_setting(text, &cli->options.at[i]);
    put_option(text, "-o", "FILE", "write here; the file appears only when whole");
    put_option(text, "--help", "", "show this text");
    put_option(text, "--version", "", "show the version");
    sat_buffer_printf(text, "\nExample:\n  %s\n\nSee %s(1) and satshower(7).\n", program->example,
                      strcmp(program->name, "compare") == 0 ? "kt-compare" : program->name);
}

const char *sat_cli_given(const Cli *cli, const char *name)
{
    const int place = sat_find_setting(&cli->options, name, strlen(name));
    return place < 0 ? NULL : cli->options.at[place].given;
}

bool sat_cli_refuse(Cli *cli, const char *const *names, const char *reason)
{
    for (; *names; names++)
        if (sat_cli_given(cli, *names))
            return FAIL(&cli->error, "%s has no effect %s; leave it out", *names, reason);
    return true;
}

bool sat_cli_refuse_rows(Cli *cli, const Setting *rows, const char *reason)
{
    for (; rows->name; rows++)
        for (int i = 0; i < cli->options.count; i++)
            if (cli->options.at[i].row == rows &&
                !sat_cli_refuse(cli, (const char *[]){rows->name, NULL}, reason))
                return false;
    return true;
}
