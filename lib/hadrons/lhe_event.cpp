#include "hadrons/lhe_event.h"

#include "hadrons/c_library.h"

#include <array>
#include <charconv>
#include <climits>
#include <cstring>

namespace hadrons
{
namespace
{

constexpr int PROTON = 2212, NEUTRON = 2112, ELECTRON = 11;
constexpr int UNIT_WEIGHTS = 3, INCOMING = -1, OUTGOING = 1;
constexpr const char *FOREIGN = "; give the events of cascade-export --format lhe";

double real_of(const std::string &word, const Place &place)
{
    double value = 0;
#ifdef __cpp_lib_to_chars
    // A fast path. It does not know a leading plus sign.
    const char *end = word.data() + word.size();
    const std::from_chars_result parsed = std::from_chars(word.data(), end, value);
    if (parsed.ptr == end && parsed.ec == std::errc() && std::isfinite(value))
        return value;
#endif
    if (!sat_parse_real(word.c_str(), &value))
        place.fail("'" + word.substr(0, 40) + "' is no finite number; export the events again");
    return value;
}

int whole(double value, const Place &place)
{
    if (value != std::floor(value) || std::abs(value) > INT_MAX)
        place.fail("a whole number is expected here; export the events again");
    return static_cast<int>(value);
}

template <size_t COUNT> std::array<double, COUNT> numbers(const std::string &line, Place place)
{
    std::array<double, COUNT> values{};
    std::string word;
    size_t found = 0;
    for (const char *at = line.c_str(); *at; at += std::strspn(at, " \t"), found++) {
        word.assign(at, std::strcspn(at, " \t"));
        at += word.size();
        if (found < COUNT)
            values[found] = real_of(word, place);
    }
    if (found != COUNT)
        place.fail("this line should have " + std::to_string(COUNT) + " numbers" + FOREIGN);
    return values;
}

double attribute(const Line &line, const std::string &name)
{
    const std::string key = " " + name + "=";
    const size_t start = line.text.find(key), quote = start + key.size();
    const size_t end =
        start == std::string::npos ? start : line.text.find(line.text[quote], quote + 1);
    if (end == std::string::npos)
        line.place.fail("the attribute " + name + " is missing" + FOREIGN);
    return real_of(line.text.substr(quote + 1, end - quote - 1), line.place);
}

bool are_beams(int nucleon, int lepton)
{
    return (nucleon == PROTON || nucleon == NEUTRON) && std::abs(lepton) == ELECTRON;
}

Parton parse_particle(const Line &line, int wanted_status)
{
    const auto [code, status, mother1, mother2, colour, anticolour, px, py, pz, energy, mass,
                lifetime, spin] = numbers<13>(line.text, line.place);
    if (status != wanted_status)
        line.place.fail("the status should be " + std::to_string(wanted_status) + FOREIGN);
    return {whole(code, line.place), whole(colour, line.place), whole(anticolour, line.place),
            Vec4(px, py, pz, energy), mass};
}

void parse_element(const Line &line, PartonEvent &event)
{
    if (line.text.rfind("<scales", 0) == 0) {
        for (size_t i = SCATTERED_LEPTON; i < event.particles.size(); i++)
            event.particles[i].scale = attribute(line, "pt_start_" + std::to_string(i + 1));
    } else if (line.text.rfind("<nucleus", 0) == 0) {
        event.overlap = whole(attribute(line, "overlap"), line.place);
        event.impact_parameter = attribute(line, "impact_parameter");
        if (event.overlap < 1 || event.impact_parameter < 0)
            line.place.fail(std::string("no nucleus has these values") + FOREIGN);
    } else if (line.text[0] != '<' && line.text[0] != '#') {
        line.place.fail(std::string("the event has more particles than it says") + FOREIGN);
    }
}

void check(const PartonEvent &event, const Place &place)
{
    const Parton &nucleon = event.particles[NUCLEON_BEAM], &lepton = event.particles[LEPTON_BEAM];
    if (!are_beams(nucleon.code, lepton.code) || nucleon.p.pz() < 0 || lepton.p.pz() >= 0 ||
        event.particles[SCATTERED_LEPTON].code != lepton.code)
        place.fail(std::string("the event should start with a nucleon along +z, a lepton along -z "
                               "and the scattered lepton") +
                   FOREIGN);
    Vec4 sum;
    for (size_t i = FIRST_PARTON; i < event.particles.size(); i++)
        sum += event.particles[i].p;
    if (!same_momentum(sum, event.hadronic_momentum(), event))
        place.fail("the event does not conserve four-momentum; export it again, with all digits");
}

} // namespace

void Place::fail(const std::string &message) const
{
    throw std::runtime_error(file + (":" + std::to_string(line)) + ": " + message);
}

void parse_beams(const std::string &line, const Place &place, Run &run)
{
    const auto [nucleon, lepton, nucleon_energy, lepton_energy, group1, group2, set1, set2,
                weighting, processes] = numbers<10>(line, place);
    run.nucleon = whole(nucleon, place);
    run.lepton = whole(lepton, place);
    run.nucleon_energy = nucleon_energy;
    run.lepton_energy = lepton_energy;
    if (!are_beams(run.nucleon, run.lepton))
        place.fail(std::string("the beams should be a nucleon, and then e- or e+") + FOREIGN);
    if (weighting != UNIT_WEIGHTS || processes != 1)
        place.fail(std::string("there should be one process, with IDWTUP = 3") + FOREIGN);
}

void parse_process(const std::string &line, const Place &place, Run &run)
{
    const auto [cross_section, error, largest_weight, process] = numbers<4>(line, place);
    if (cross_section <= 0 || error < 0)
        place.fail(std::string("the cross section should be positive") + FOREIGN);
    run.cross_section = cross_section;
    run.cross_section_error = error;
}

PartonEvent parse_event(const EventText &text)
{
    const Place &place = text[0].place;
    const auto [size, process, weight, scale, alpha_em, alpha_s] = numbers<6>(text[0].text, place);
    const size_t count = static_cast<size_t>(std::max(whole(size, place), 0));
    if (count <= FIRST_PARTON || count >= text.size())
        place.fail(std::string("the event has too few particles") + FOREIGN);
    PartonEvent event = {weight, scale, alpha_em, alpha_s, {}};
    for (size_t i = 0; i < count; i++)
        event.particles.push_back(
            parse_particle(text[1 + i], i < SCATTERED_LEPTON ? INCOMING : OUTGOING));
    for (size_t i = 1 + count; i < text.size(); i++)
        parse_element(text[i], event);
    check(event, place);
    return event;
}

} // namespace hadrons
