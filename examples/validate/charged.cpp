// H1, charged particles, arXiv:1302.1321.
#include "data.h"
#include "measurement.h"

namespace
{

constexpr Range Y = {0.05, 0.6}, LAB_ETA = {-2, 2.5};
constexpr double LOWEST_LAB_PT = 0.15;

struct Region {
    Range q2, x;
};

// Region 0 is all events.
constexpr Region REGIONS[] = {
    {{5, 100}, {0, 1}},         {{5, 10}, {1e-4, 2.4e-4}},  {{5, 10}, {2.4e-4, 5e-4}},
    {{5, 10}, {5e-4, 20e-4}},   {{10, 20}, {2e-4, 5.2e-4}}, {{10, 20}, {5.2e-4, 11e-4}},
    {{10, 20}, {11e-4, 37e-4}}, {{20, 100}, {4e-4, 17e-4}}, {{20, 100}, {17e-4, 100e-4}}};
constexpr size_t REGION_COUNT = std::size(REGIONS);

// A spectrum in eta* for a window in pT*, or the other way round.
struct Series {
    const char *name;
    bool in_eta;
    Range window;
    int table_of_all, table_of_region_1;
};

constexpr Series SERIES[] = {{"soft", true, {0, 1}, 1, 3},
                             {"hard", true, {1, 10}, 2, 11},
                             {"central", false, {0, 1.5}, 19, 21},
                             {"current", false, {1.5, 5}, 20, 29}};

void fill(const DisEvent &event, std::vector<Panel> &panels)
{
    if (!Y.holds(event.y) || !REGIONS[0].q2.holds(event.q2))
        return;
    const Frame frame = Frame::photon_nucleon(event);
    std::vector<Momentum> tracks;
    for (const auto &[code, p] : event.particles)
        if (is_charged(code) && p.pt() > LOWEST_LAB_PT && LAB_ETA.holds(p.eta()))
            tracks.push_back(frame.from_lab(p));
    for (size_t i = 0; i < panels.size(); i++) {
        const Series &series = SERIES[i / REGION_COUNT];
        const Region &region = REGIONS[i % REGION_COUNT];
        if (!region.q2.holds(event.q2) || !region.x.holds(event.x))
            continue;
        panels[i].count();
        for (const Momentum &track : tracks)
            if (series.window.holds(series.in_eta ? track.pt() : track.eta()))
                panels[i].fill(series.in_eta ? track.eta() : track.pt());
    }
}

} // namespace

Measurement charged_particles(const std::string &folder)
{
    Measurement measurement = {27.5, 920, {}, fill};
    for (const Series &series : SERIES)
        for (int i = 0; i < int(REGION_COUNT); i++) {
            const int table = i ? series.table_of_region_1 + i - 1 : series.table_of_all;
            const std::string caption = between(REGIONS[i].q2, "Q²") + " GeV²" +
                                        (i ? ", " + between(REGIONS[i].x, "10⁴x", 1e-4) : "");
            measurement.panels.emplace_back(
                series.name, i, caption, Panel::DENSITY,
                yoda_table(folder + "/h1/H1_2013_I1217865.yoda", table));
        }
    return measurement;
}
