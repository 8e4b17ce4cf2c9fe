#include "hadrons/settings.h"

#include "hadrons/c_library.h"

#include <Pythia8/Pythia.h>

#include <memory>
#include <set>
#include <sstream>

namespace hadrons
{
namespace
{

const char *const BUILT_IN_CARD[] = {
#include "pythia_card.inc"
};

// The file has the initial state and the remnant already, and its lepton defines x and Q^2.
constexpr std::pair<const char *, bool> FIXED_FLAGS[] = {
    {"ProcessLevel:all", true},        {"PartonLevel:all", true},
    {"PartonLevel:ISR", false},        {"PartonLevel:MPI", false},
    {"PartonLevel:Remnants", false},   {"LesHouches:matchInOut", false},
    {"TimeShower:QEDshowerByL", false}};

bool is_among(const std::string &word, const std::set<std::string> &words)
{
    return words.count(word) > 0;
}

// As in PYTHIA, any other line is a comment.
bool is_setting(const std::string &line)
{
    return std::isalnum(static_cast<unsigned char>(line[0])) != 0;
}

[[noreturn]] void refuse(const Setting &setting, const std::string &reason)
{
    throw std::runtime_error(setting.source + ": '" + setting.text.substr(0, 200) + "' " + reason);
}

void check_name(const Setting &setting, const std::string &name)
{
    const std::string group = name.substr(0, name.find(':'));
    if (group == "random")
        refuse(setting, "has no effect here; use --seed");
    if (is_among(name, {"include", "main:subrun"}))
        refuse(setting, "is not supported; give each card with --card");
    // The card has these three, and an edited copy of it must be accepted.
    if (group == "beams" &&
        !is_among(name, {"beams:frametype", "beams:lhef", "beams:setproductionscalesfromlhef"}))
        refuse(setting, "cannot apply, since the input sets the beams; leave it out");
}

// PYTHIA takes a misspelt "on" for "off", and "0,5" for 0.
void check_value(const Setting &setting, const std::string &name, const std::string &value,
                 Pythia8::Settings &known)
{
    const std::string property = name.substr(name.rfind(':') + 1);
    double number = 0;
    const bool is_number = sat_parse_real(value.c_str(), &number);
    if ((known.isFlag(name) || property == "maydecay") &&
        !is_among(value, {"on", "off", "true", "false", "yes", "no", "1", "0"}))
        refuse(setting, "needs the value on or off");
    if (known.isMode(name) && (!is_number || value.find_first_of(".e") != std::string::npos))
        refuse(setting, "needs a whole number");
    if ((known.isParm(name) || is_among(property, {"m0", "mwidth", "tau0"})) && !is_number)
        refuse(setting, "needs a number, such as 0.5");
}

void check(const Setting &setting, Pythia8::Settings &known)
{
    std::string plain = Pythia8::toLower(setting.text.substr(0, setting.text.find_first_of("!#")));
    const auto equals_signs = std::count(plain.begin(), plain.end(), '=');
    std::replace(plain.begin(), plain.end(), '=', ' ');
    std::istringstream words(plain);
    std::string name, value;
    words >> name >> value;
    const bool forced = value == "force";
    if (forced)
        words >> value;
    for (size_t twice = 0; (twice = name.find("::")) != std::string::npos;)
        name.erase(twice, 1);
    if (equals_signs > (forced ? 2 : 1) && plain.find('{') == std::string::npos)
        refuse(setting, "holds more than one setting; give them apart");
    check_name(setting, name);
    check_value(setting, name, value, known);
}

} // namespace

Settings built_in_settings()
{
    Settings settings;
    for (const char *line : BUILT_IN_CARD)
        settings.push_back({line, "the built-in card"});
    return settings;
}

void add_card(Settings &settings, const char *path)
{
    Text card = {};
    const std::unique_ptr<Text, decltype(&sat_text_free)> owner(&card, sat_text_free);
    SatError error;
    require(sat_text_load(&card, path, &error), error);
    bool commented = false, in_braces = false;
    while (const char *next = sat_text_next_line(&card)) {
        const std::string line = next;
        if (line.rfind("/*", 0) == 0 || line.rfind("*/", 0) == 0)
            commented = line.find("*/") == std::string::npos;
        if (commented || !(in_braces || is_setting(line)))
            continue;
        if (in_braces)
            settings.back().text += " " + line;
        else
            settings.push_back({line, card.name + (":" + std::to_string(card.line))});
        const std::string &text = settings.back().text;
        in_braces =
            text.find('{') < text.find_first_of("!#") && text.find('}') == std::string::npos;
    }
}

void add_setting(Settings &settings, const char *text)
{
    std::string line = text;
    line.erase(0, line.find_first_not_of(" \t"));
    const Setting setting = {line.substr(0, line.find('\n')), "--set"};
    if (!is_setting(line) || setting.text != line)
        refuse(setting, "is not one setting; write it like 'HadronLevel:Decay = off'");
    settings.push_back(setting);
}

void apply_settings(const Settings &settings, Pythia8::Pythia &pythia)
{
    for (const Setting &setting : settings) {
        check(setting, pythia.settings);
        if (!pythia.readString(setting.text, false) || pythia.settings.unfinishedInput())
            refuse(setting, "is no setting of PYTHIA's, or is out of range; see its manual");
    }
    for (const auto &[name, wanted] : FIXED_FLAGS)
        if (pythia.settings.flag(name) != wanted)
            throw std::runtime_error(std::string(name) + " must stay " + (wanted ? "on" : "off") +
                                     " for these events; leave that setting out");
}

} // namespace hadrons
