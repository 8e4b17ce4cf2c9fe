// H1, di-jets, arXiv:1611.03421.
#include "data.h"
#include "measurement.h"

#include <fastjet/ClusterSequence.hh>

namespace
{

constexpr Range Y = {0.2, 0.6}, LAB_ETA = {-1, 2.5};
constexpr double RADIUS = 1, LOWEST_PT = 4;

// Those that pass the cuts, in the Breit frame, from the hardest down.
std::vector<double> jet_pts(const DisEvent &event)
{
    const Frame breit = Frame::breit(event);
    std::vector<Momentum> inputs;
    inputs.reserve(event.particles.size());
    for (const Particle &particle : event.particles)
        inputs.push_back(breit.from_lab(particle.p));
    const fastjet::ClusterSequence clusters(
        inputs, fastjet::JetDefinition(fastjet::kt_algorithm, RADIUS, fastjet::pt_scheme));
    std::vector<double> pts;
    for (const Momentum &jet : sorted_by_pt(clusters.inclusive_jets(LOWEST_PT)))
        if (LAB_ETA.holds(breit.to_lab(jet).eta()))
            pts.push_back(jet.pt());
    return pts;
}

} // namespace

Measurement dijets(const std::string &folder)
{
    fastjet::ClusterSequence::set_fastjet_banner_stream(nullptr);
    const std::vector<DijetTable> tables = dijet_tables(folder + "/h1/dijets.tsv");
    const auto fill = [tables](const DisEvent &event, std::vector<Panel> &panels) {
        for (size_t i = 0; i < tables.size(); i++) {
            if (!Y.holds(event.y) || !tables[i].q2.holds(event.q2))
                continue;
            const std::vector<double> pts = jet_pts(event);
            if (pts.size() >= 2)
                panels[i].fill((pts[0] + pts[1]) / 2);
        }
    };
    Measurement measurement = {27.6, 920, {}, fill};
    for (const auto &[q2, points] : tables)
        measurement.panels.emplace_back("dijets", measurement.panels.size() + 1,
                                        between(q2, "Q²") + " GeV²", Panel::CROSS_SECTION, points);
    return measurement;
}
