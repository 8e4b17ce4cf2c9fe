#include "hadrons/settings.h"

#include "hadrons/verified.h"

extern "C" {
#include "base/number.h"
}

#include <set>

namespace
{

const char *const BUILT_IN_CARD[] = {
#include "pythia_card.inc"
};

// The events have the initial state and the remnant already, and their lepton defines x and Q^2.
constexpr std::pair<const char *, bool> FIXED_FLAGS[] = {
    {"ProcessLevel:all", true},        {"PartonLevel:all", true},
    {"PartonLevel:ISR", false},        {"PartonLevel:MPI", false},
    {"PartonLevel:Remnants", false},   {"LesHouches:matchInOut", false},
    {"TimeShower:QEDshowerByL", false}};

// The switches of these groups turn on PYTHIA's own processes, or its merging with them.
constexpr const char *PROCESS_GROUPS =
    "softqcd hardqcd lowenergyqcd promptphoton weakboson* weaksingleboson weakdoubleboson "
    "photoncollision photonparton photonphoton onia charmonium bottomonium top fourth* higgssm "
    "higgsbsm susy "
    "newgaugeboson leftrightsymm* leptoquark excitedfermion contactinteractions hiddenvalley "
    "extradimensions* dm secondhard merging jetmatching";
constexpr const char *OTHER_PROCESS_SWITCHES =
    "diffraction:dohard pdf:lepton2gamma pdf:beama2gamma pdf:beamb2gamma";
// For each choice of model, only its first is ours.
constexpr const char *MODELS = "partonshowers:model heavyion:mode";

Setting parse(const PythiaSetting &given)
{
    Setting setting = {sat_buffer_text(&given.text), sat_buffer_text(&given.source), "", "", false};
    std::string plain = Pythia8::toLower(setting.text.substr(0, setting.text.find_first_of("!#")));
    const auto equals_signs = std::count(plain.begin(), plain.end(), '=');
    std::replace(plain.begin(), plain.end(), '=', ' ');
    std::istringstream words(plain);
    words >> setting.name >> setting.value;
    setting.forced = setting.value == "force";
    if (setting.forced)
        words >> setting.value;
    for (size_t twice = 0; (twice = setting.name.find("::")) != std::string::npos;)
        setting.name.erase(twice, 1);
    if (equals_signs > (setting.forced ? 2 : 1) && plain.find('{') == std::string::npos)
        setting.refuse("holds more than one setting; give them apart");
    return setting;
}

// PYTHIA takes a misspelt "on" for "off", and "0,5" for 0.
void check_form(const Setting &setting, Pythia8::Settings &known)
{
    const std::string &name = setting.name, &value = setting.value;
    if (setting.group() == "random")
        setting.refuse("has no effect here; use --seed");
    if (is_among(name, "include main:subrun"))
        setting.refuse("is not supported; give each card with --card");
    // The card has these three, and an edited copy of it must be accepted.
    if (setting.group() == "beams" &&
        !is_among(setting.property(), "frametype lhef setproductionscalesfromlhef"))
        setting.refuse("cannot apply, since the input sets the beams; leave it out");
    double number = 0;
    const bool is_number = sat_parse_real(value.c_str(), &number);
    if ((known.isFlag(name) || setting.property() == "maydecay") &&
        !is_among(value, "on off true false yes no 1 0"))
        setting.refuse("needs the value on or off");
    if (known.isMode(name) && (!is_number || value.find_first_of(".e") != std::string::npos))
        setting.refuse("needs a whole number");
    if ((known.isParm(name) || is_among(setting.property(), "m0 mwidth tau0")) && !is_number)
        setting.refuse("needs a number, such as 0.5");
}

// Once PYTHIA has read it.
bool turns_on(const std::string &name, Pythia8::Settings &known)
{
    if (known.isFVec(name))
        return known.fvec(name) != known.fvecDefault(name);
    return known.isFlag(name) && known.flag(name) && !known.flagDefault(name);
}

void check_effect(const Setting &setting, Pythia8::Settings &known)
{
    const std::string &name = setting.name;
    const bool of_process =
        is_among(setting.group(), PROCESS_GROUPS) || is_among(name, OTHER_PROCESS_SWITCHES);
    if (of_process && turns_on(name, known))
        setting.refuse(
            "turns on a process of PYTHIA's own, but the input has the hard process; leave it out");
    if (is_among(name, MODELS) && known.mode(name) != 1)
        setting.refuse(
            "turns on another shower or model, which cannot take these events; leave it out");
}

bool repeats_ours(const Setting &setting)
{
    for (const auto &fixed : FIXED_FLAGS)
        if (setting.name == Pythia8::toLower(fixed.first))
            return true;
    return std::count(std::begin(BUILT_IN_CARD), std::end(BUILT_IN_CARD), setting.text) > 0;
}

// Returns their names.
std::string warn_of_unverified(const std::vector<Setting> &settings, Pythia8::Settings &known,
                               Buffer *warnings)
{
    std::string names;
    for (const Setting &setting : settings) {
        const std::string doubt = repeats_ours(setting) ? "" : doubt_about(setting, known);
        if (doubt.empty())
            continue;
        sat_buffer_printf(warnings, "%sis not verified: %s\n", setting.quoted().c_str(),
                          doubt.c_str());
        names += (names.empty() ? "" : ", ") +
                 setting.text.substr(0, setting.text.find_first_of(" \t="));
    }
    return names;
}

// PYTHIA's limit on c tau would overrule a particle that may decay, so it is applied one by one.
void let_choices_win(const std::set<int> &chosen, Pythia8::Pythia &pythia)
{
    if (chosen.empty() || !pythia.settings.flag("ParticleDecays:limitTau0"))
        return;
    Pythia8::ParticleData &species = pythia.particleData;
    const double limit = pythia.settings.parm("ParticleDecays:tau0Max");
    for (const auto &entry : species)
        if (species.tau0(entry.first) > limit && chosen.count(entry.first) == 0)
            species.mayDecay(entry.first, false);
    pythia.settings.flag("ParticleDecays:limitTau0", false);
}

// A comma too many would make a weight without a name.
void drop_empty_entries(const char *list, Pythia8::Settings &known)
{
    std::vector<std::string> entries;
    for (const std::string &entry : known.wvec(list))
        if (const size_t start = entry.find_first_not_of(" \t"); start != std::string::npos)
            entries.push_back(entry.substr(start));
    known.wvec(list, entries);
}

} // namespace

AppliedSettings apply_settings(const Buffer *settings, Pythia8::Pythia &pythia, Buffer *warnings)
{
    std::string lines;
    for (const char *line : BUILT_IN_CARD) {
        if (!pythia.readString(line, false))
            throw std::runtime_error(std::string("this PYTHIA does not know '") + line +
                                     "'; use 8.3");
        lines.append(line) += '\n';
    }
    std::set<int> chosen;
    std::vector<Setting> parsed;
    const auto *given =
        static_cast<const PythiaSetting *>(static_cast<const void *>(settings->data));
    for (size_t i = 0; i < settings->size / sizeof *given; i++) {
        const Setting &setting = parsed.emplace_back(parse(given[i]));
        check_form(setting, pythia.settings);
        if (!pythia.readString(setting.text, false) || pythia.settings.unfinishedInput())
            setting.refuse("is no setting of PYTHIA's, or is out of range; see its manual");
        check_effect(setting, pythia.settings);
        if (setting.property() == "maydecay")
            chosen.insert(std::stoi(setting.name));
        lines.append(setting.text) += '\n';
    }
    for (const auto &[name, wanted] : FIXED_FLAGS)
        if (pythia.settings.flag(name) != wanted)
            throw std::runtime_error(std::string(name) + " must stay " + (wanted ? "on" : "off") +
                                     " for these events; leave that setting out");
    let_choices_win(chosen, pythia);
    drop_empty_entries("UncertaintyBands:List", pythia.settings);
    return {lines, warn_of_unverified(parsed, pythia.settings, warnings)};
}
