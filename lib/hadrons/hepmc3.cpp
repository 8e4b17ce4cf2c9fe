#include "hadrons/hepmc3.h"

#include "satshower.h"

#include <charconv>

namespace hadrons
{
namespace
{

constexpr int PHOTON = 22;
// Statuses from 11 up are the generator's own.
enum Status { FINAL = 1, DECAYED = 2, BEAM = 4, EXCHANGED = 21, SHOWERED = 23 };

template <typename Value> void put_word(std::string &text, const Value &value)
{
    if constexpr (std::is_arithmetic_v<Value>) {
        char digits[32];
#ifndef __cpp_lib_to_chars
        if constexpr (std::is_floating_point_v<Value>)
            text.append(digits, digits + std::snprintf(digits, sizeof digits, "%.17g", value));
        else
#endif
            text.append(digits, std::to_chars(digits, std::end(digits), value).ptr);
    } else {
        text += value;
    }
}

template <typename... Values> void put_line(std::string &text, const Values &...values)
{
    ((put_word(text, values), text += ' '), ...);
    text.back() = '\n';
}

void put_run_attribute(std::string &text, const char *name, const std::string &lines)
{
    std::string escaped;
    for (const char c : lines)
        escaped += c == '\n' ? "\\|" : c == '\\' ? "\\\\" : std::string(1, c);
    if (!escaped.empty())
        put_line(text, "A", name, escaped);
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
        if (parton.colour)
            put_line(attributes, "A", id, "flow1", parton.colour);
        if (parton.anticolour)
            put_line(attributes, "A", id, "flow2", parton.anticolour);
        return id;
    }

    // The particles from `first` to `last` go in.
    int add_vertex(int first, int last, const Vec4 &at = Vec4())
    {
        std::string incoming = "[";
        for (int id = first; id <= last; id++)
            incoming += std::to_string(id) + (id < last ? "," : "]");
        if (at.e() == 0)
            put_line(text, "V", -++vertices, 0, incoming);
        else
            put_line(text, "V", -++vertices, 0, incoming, "@", at.px(), at.py(), at.pz(), at.e());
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
    put_line(text, "T satshower\\|" SAT_VERSION "\\|parton shower with gluon saturation");
    put_line(text, "T Pythia8\\|" + pythia_version + "\\|final-state shower, strings and decays");
    put_run_attribute(text, "satshower_history", run.history);
    put_run_attribute(text, "satshower_settings", run.settings);
    put_run_attribute(text, "pythia_settings", pythia_settings);
    return text;
}

HepmcEvent hepmc_event(uint64_t number, const PartonEvent &event,
                       const std::vector<Product> &products)
{
    Graph graph;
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
    return {head, graph.attributes + graph.text};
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
