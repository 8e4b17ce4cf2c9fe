#include "hadrons/hepmc3.h"

#include "satshower.h"

#include <charconv>

namespace hadrons
{
namespace
{

constexpr int PHOTON = 22;
constexpr size_t BYTES_PER_PARTICLE = 160; // with its share of the vertices, and room to spare
// Statuses from 11 up are the generator's own.
enum Status { FINAL = 1, DECAYED = 2, BEAM = 4, EXCHANGED = 21, SHOWERED = 23 };

constexpr size_t LONGEST_NUMBER = 32;

// The fewest digits that read back exactly, where the C++ library can do that.
template <typename Number> char *put_number(char *at, Number value)
{
#ifndef __cpp_lib_to_chars
    if constexpr (std::is_floating_point_v<Number>)
        return at + std::snprintf(at, LONGEST_NUMBER, "%.17g", value);
    else
#endif
        return std::to_chars(at, at + LONGEST_NUMBER, value).ptr;
}

// Each after a space.
template <typename... Numbers> void put_numbers(std::string &text, Numbers... values)
{
    char line[sizeof...(values) * (LONGEST_NUMBER + 1)], *end = line;
    ((*end++ = ' ', end = put_number(end, values)), ...);
    text.append(line, static_cast<size_t>(end - line));
}

template <typename... Numbers>
void put_line(std::string &text, const char *start, Numbers... values)
{
    put_numbers(text += start, values...);
    text += '\n';
}

void put_run_attribute(std::string &text, const char *name, const std::string &lines)
{
    std::string escaped;
    for (const char c : lines)
        escaped += c == '\n' ? "\\|" : c == '\\' ? "\\\\" : std::string(1, c);
    if (!escaped.empty())
        text.append("A ").append(name).append(" ").append(escaped) += '\n';
}

// Numbers particles and vertices as they are written.
struct Graph {
    std::string attributes, text;
    int particles = 0, vertices = 0;

    int add_particle(int vertex, int code, const Vec4 &p, double mass, Status status)
    {
        put_line(text, "P", ++particles, vertex, code, p.px(), p.py(), p.pz(), p.e(), mass,
                 static_cast<int>(status));
        return particles;
    }

    int add_parton(int vertex, const Parton &parton, Status status)
    {
        const int id = add_particle(vertex, parton.code, parton.p, parton.mass, status);
        for (const auto &[name, line] :
             {std::pair{" flow1", parton.colour}, {" flow2", parton.anticolour}})
            if (line) {
                put_numbers(attributes += 'A', id);
                put_line(attributes, name, line);
            }
        return id;
    }

    // The particles from `first` to `last` go in.
    int add_vertex(int first, int last, const Vec4 &at = Vec4())
    {
        put_numbers(text += 'V', -++vertices, 0);
        for (int id = first; id <= last; id++)
            text.append(id == first ? " [" : ",").append(std::to_string(id));
        if (at.e() == 0)
            text += "]\n";
        else
            put_line(text, "] @", at.px(), at.py(), at.pz(), at.e());
        return -vertices;
    }
};

// Returns the vertex in which the partons end.
int add_scattering(Graph &graph, const PartonEvent &event)
{
    const int lepton = graph.add_parton(0, event.particles[LEPTON_BEAM], BEAM);
    const int emission = graph.add_vertex(lepton, lepton);
    graph.add_parton(emission, event.particles[SCATTERED_LEPTON], FINAL);
    const Vec4 q = event.photon();
    const int photon = graph.add_particle(emission, PHOTON, q, q.mCalc(), EXCHANGED);
    const int nucleon = graph.add_parton(0, event.particles[NUCLEON_BEAM], BEAM);
    const int collision = graph.add_vertex(photon, nucleon);
    for (size_t i = FIRST_PARTON; i < event.particles.size(); i++)
        graph.add_parton(collision, event.particles[i], SHOWERED);
    return graph.add_vertex(nucleon + 1, graph.particles);
}

void add_products(Graph &graph, int hadronization, const std::vector<Product> &products)
{
    const int first = graph.particles + 1;
    std::vector<int> decays(products.size());
    for (const auto &[code, parent, decayed, p, mass, origin] : products) {
        int &vertex = parent == NO_PARENT ? hadronization : decays[static_cast<size_t>(parent)];
        if (!vertex)
            vertex = graph.add_vertex(first + parent, first + parent, origin);
        graph.add_particle(vertex, code, p, mass, decayed ? DECAYED : FINAL);
    }
}

} // namespace

std::string hepmc_header(const Run &run, const std::string &pythia_version,
                         const std::string &pythia_settings)
{
    std::string text = "HepMC::Version 3.01.02\nHepMC::Asciiv3-START_EVENT_LISTING\nW Default\n";
    text += "T satshower\\|" SAT_VERSION "\\|parton shower with gluon saturation\n";
    text += "T Pythia8\\|" + pythia_version + "\\|final-state shower, strings and decays\n";
    put_run_attribute(text, "satshower_history", run.history);
    put_run_attribute(text, "satshower_settings", run.settings);
    put_run_attribute(text, "pythia_settings", pythia_settings);
    return text;
}

HepmcEvent hepmc_event(uint64_t number, const PartonEvent &event,
                       const std::vector<Product> &products)
{
    Graph graph;
    graph.text.reserve(BYTES_PER_PARTICLE * (event.particles.size() + products.size()));
    put_line(graph.attributes, "A 0 event_scale", event.scale);
    if (event.overlap > 0) {
        put_line(graph.attributes, "A 0 impact_parameter", event.impact_parameter);
        put_line(graph.attributes, "A 0 overlap", event.overlap);
    }
    add_products(graph, add_scattering(graph, event), products);
    std::string head;
    // HepMC3 numbers its events with an int.
    put_line(head, "E", number & INT32_MAX, graph.vertices, graph.particles);
    put_line(head, "U GEV MM\nW", event.weight);
    return {head, std::move(graph.text.insert(0, graph.attributes))};
}

std::string hepmc_cross_section(const Run &run, uint64_t written, uint64_t read)
{
    const double share = static_cast<double>(written) / static_cast<double>(read);
    std::string text;
    put_line(text, "A 0 GenCrossSection", share * run.cross_section,
             share * run.cross_section_error, written, read);
    return text;
}

} // namespace hadrons
