#include "hadrons/verified.h"

extern "C" {
#include "base/number.h"
}

namespace
{

// Beside these, a particle's mayDecay is verified.
constexpr const char *VERIFIED =
    "stringz:* stringflav:* stringpt:sigma stringpt:enhanced* stringfragmentation:stop* tune:ee "
    "timeshower:alphas* timeshower:ptmin timeshower:renormmultfac timeshower:qedshowerbyq "
    "particledecays:limit* particledecays:tau0max particledecays:taumax particledecays:rmax "
    "particledecays:xymax particledecays:zmax "
    "partonlevel:fsr hadronlevel:all hadronlevel:hadronize hadronlevel:decay "
    "beams:setproductionscalesfromlhef uncertaintybands:dovariations enhancements:doenhance";

// A list of weights. PYTHIA passes over whatever it does not understand in one.
struct WeightList {
    const char *name, *needed_switch;
    bool labelled; // each entry starts with its weight's name
    const char *positive_factors, *other_factors;
};

// The default list has factors of the initial state, which do nothing here.
constexpr WeightList WEIGHT_LISTS[] = {
    {"uncertaintybands:list", "UncertaintyBands:doVariations", true,
     "fsr:murfac fsr:g2gg:murfac fsr:q2qg:murfac fsr:g2qq:murfac", "fsr:cns isr:*"},
    {"variationfrag:list", nullptr, true, "frag:alund frag:blund frag:ptsigma", ""},
    {"enhancedsplittings:list", "Enhancements:doEnhance", false, "fsr:q2qg fsr:g2gg", ""}};

bool is_verified_factor(const std::string &word, const WeightList &list)
{
    const size_t equals = word.find('=');
    const std::string key = Pythia8::toLower(word.substr(0, equals));
    double value = 0;
    return equals != std::string::npos && sat_parse_real(word.c_str() + equals + 1, &value) &&
           (is_among(key, list.other_factors) ||
            (value > 0 && is_among(key, list.positive_factors)));
}

// As PYTHIA parts them: a tab does not.
std::vector<std::string> words_of(const std::string &entry)
{
    std::istringstream stream(entry);
    std::vector<std::string> words;
    for (std::string word; std::getline(stream >> std::ws, word, ' ');)
        words.push_back(word);
    return words;
}

std::string doubt_about_list(const Setting &setting, const WeightList &list,
                             Pythia8::Settings &known)
{
    std::string doubt;
    if (list.needed_switch && !known.flag(list.needed_switch))
        return std::string("it has no effect without '") + list.needed_switch + " = on'";
    for (const std::string &entry : known.wvec(list.name)) {
        const std::vector<std::string> words = words_of(entry);
        double number = 0;
        if (words.size() == 1 && sat_parse_real(words[0].c_str(), &number))
            setting.refuse("has a comma within a number; write it like 0.5");
        if (list.labelled && !words.empty() &&
            (words.size() == 1 || words[0].find('=') != std::string::npos))
            doubt =
                "'" + entry + "' is not a name, a space and factors, so it gives no sound weight";
        for (size_t i = list.labelled ? 1 : 0; doubt.empty() && i < words.size(); i++)
            if (!is_verified_factor(words[i], list))
                doubt = "'" + words[i] + "' is none of the manual's factors, as NAME=VALUE " +
                        "without blanks, so its weight may be wrong";
    }
    return doubt;
}

} // namespace

std::string doubt_about(const Setting &setting, Pythia8::Settings &known)
{
    for (const WeightList &list : WEIGHT_LISTS)
        if (setting.name == list.name)
            return doubt_about_list(setting, list, known);
    return !setting.forced && (is_among(setting.name, VERIFIED) || setting.property() == "maydecay")
               ? ""
               : "it may do nothing, bias the events, or make them depend on threads and shards";
}
