/* The command line, with one argument on each line of the input, and options of every kind. */
#include "cli/generator.h"
#include "fuzz.h"

enum { MAX_ARGUMENTS = 64 };

static GeneratorOptions generator;
static GlrOptions glr;
static Beams beams;
static RealList list;
static SatRange window;
static const char *title;

/* clang-format off */
static const Program PROGRAM = {
    "fuzz", "[FILE]...", "", "", 2, WRITES_TEXT, NULL, {
    GENERATOR_OPTIONS(generator),
    {{"--beams", FIELD_CUSTOM, &beams, &sat_beams_syntax}, "", ""},
    {{"--list", FIELD_LIST, &list, NULL}, "", ""},
    {{"--kt", FIELD_RANGE, &window, NULL}, "", ""},
    {{"--title", FIELD_TEXT, &title, NULL}, "", ""},
}};
/* clang-format on */

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *words = strndup((const char *)data, size), *rest = words;
    char *arguments[MAX_ARGUMENTS + 1] = {words};
    int count = 1;
    while (rest && count < MAX_ARGUMENTS)
        arguments[count++] = strsep(&rest, "\n");
    const char *files[MAX_ARGUMENTS + 1] = {0};
    Cli cli = {.program = &PROGRAM, .files = files};
    sat_bind(&cli.options, sat_glr_settings, &glr);
    generator = (GeneratorOptions)GENERATOR_DEFAULTS;
    const Parsed parsed = sat_cli_parse(&cli, count, arguments);
    explained(parsed != PARSED_BADLY, &cli.error);
    if (parsed == PARSED_RUN) {
        const char *history = sat_buffer_text(&cli.command);
        REQUIRE(strcspn(history, "\r\n") + 1 == cli.command.size);
        if (explained(sat_range_check(&generator.range, &cli.error), &cli.error))
            REQUIRE(range_first(&generator.range) < range_end(&generator.range));
    }
    sat_buffer_free(&cli.command);
    free(words);
    return 0;
}
