#include "hadrons/command.h"

#include "hadrons/conversion.h"

#include <cinttypes>
#include <ctime>
#include <iostream>
#include <unistd.h>

namespace hadrons
{
namespace
{

// On a terminal only, and only for long work.
class Progress
{
  public:
    explicit Progress(const char *name) : name_(name)
    {
    }
    ~Progress()
    {
        if (shown_)
            std::fputs("\r\033[K", stderr);
    }
    void show(uint64_t events)
    {
        const std::time_t now = std::time(nullptr);
        if (now - start_ < PATIENCE || now == shown_ || !isatty(STDERR_FILENO))
            return;
        std::fprintf(stderr, "\r%s: %" PRIu64 " events", name_, events);
        shown_ = now;
    }

  private:
    static constexpr std::time_t PATIENCE = 3; // seconds
    const char *name_;
    std::time_t start_ = std::time(nullptr), shown_ = 0;
};

// The words have passed the parser, so every option but --verbose has its value.
Settings settings_of(char **words, const char *input)
{
    Settings settings = built_in_settings();
    for (words++; *words && std::string(*words) != "--"; words++) {
        const std::string word = *words;
        if (word.size() < 2 || word[0] != '-' || word == "--verbose")
            continue;
        const std::string name = word.substr(0, word[1] == '-' ? word.find('=') : 2);
        const char *value = name == word ? *++words : *words + name.size() + 1;
        if (name == "--set")
            add_setting(settings, value);
        else if (name == "--card" && std::string(value) == "-" &&
                 (!input || value == std::string(input)))
            throw std::runtime_error("the card and the events cannot both be on standard input; "
                                     "name a file for one");
        else if (name == "--card")
            add_card(settings, value);
    }
    return settings;
}

Result convert_with_progress(Cli *cli, const Options &options)
{
    const uint64_t threads = sat_cli_given(cli, "--threads")
                                 ? options.threads
                                 : static_cast<uint64_t>(sat_allowed_cpus());
    SatError error;
    require(sat_check_between("--threads", static_cast<double>(threads), 1, MAX_THREADS, &error),
            error);
    Progress progress(cli->program->name);
    return convert({cli->files[0], &cli->output, sat_name_has_ending(cli->output.name, ".gz"),
                    settings_of(options.words, cli->files[0]), options.seed,
                    static_cast<int>(threads), sat_buffer_text(&cli->command),
                    [&](uint64_t events) { progress.show(events); }});
}

} // namespace

Status run_command(Cli *cli, const Options &options)
{
    // PYTHIA prints to std::cout even when told to be quiet. The events do not go through it.
    std::cout.rdbuf(nullptr);
    return status_of(succeeds(&cli->error, [&] {
        const auto [tally, warnings] = convert_with_progress(cli, options);
        sat_buffer_puts(&cli->warnings, warnings.c_str());
        const std::string report = std::to_string(tally.read) + " events read, " +
                                   std::to_string(tally.retried) + " mended by a retry, " +
                                   std::to_string(tally.failed) + " failed";
        if (options.verbose || isatty(STDERR_FILENO))
            sat_cli_say(cli, "", report.c_str());
    }));
}

} // namespace hadrons
