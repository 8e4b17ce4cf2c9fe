// H1, transverse energy flow, hep-ex/9907027.
#include "data.h"
#include "measurement.h"

namespace
{

constexpr Range Y = {0.3, 0.5}, Q2[] = {{2.5, 5}, {5, 10}, {10, 20}, {20, 50}, {50, 100}};
constexpr double LOWEST_LEPTON_ENERGY = 12;
constexpr int FIRST_TABLE = 25;

void fill(const DisEvent &event, std::vector<Panel> &panels)
{
    if (!Y.holds(event.y) || event.scattered.e() <= LOWEST_LEPTON_ENERGY)
        return;
    const Frame frame = Frame::photon_nucleon(event);
    for (size_t i = 0; i < panels.size(); i++) {
        if (!Q2[i].holds(event.q2))
            continue;
        panels[i].count();
        for (const Particle &particle : event.particles) {
            const Momentum p = frame.from_lab(particle.p);
            panels[i].fill(p.eta(), p.Et());
        }
    }
}

} // namespace

Measurement energy_flow(const std::string &folder)
{
    Measurement measurement = {27.5, 820, {}, fill};
    for (int i = 0; i < int(std::size(Q2)); i++)
        measurement.panels.emplace_back(
            "flow", i + 1, between(Q2[i], "Q²") + " GeV²", Panel::DENSITY,
            yoda_table(folder + "/h1/H1_2000_S4129130.yoda", FIRST_TABLE + i));
    return measurement;
}
