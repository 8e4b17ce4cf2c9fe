// The azimuthal correlation of two charged hadrons at the EIC, per trigger. There are no data yet.
#include "measurement.h"

#include <cmath>

namespace
{

constexpr Range Q2 = {2, 100}, Y = {0.01, 0.95}, X = {0, 0.01};
constexpr Range TRIGGER_PT = {2, INFINITY}, PARTNER_PT = {1, 2};
constexpr int BINS = 12;

void fill(const DisEvent &event, std::vector<Panel> &panels)
{
    if (!Q2.holds(event.q2) || !Y.holds(event.y) || !X.holds(event.x))
        return;
    const Frame frame = Frame::photon_nucleon(event);
    std::vector<Momentum> hadrons;
    for (const auto &[code, p] : event.particles)
        if (is_hadron(code) && is_charged(code))
            hadrons.push_back(frame.from_lab(p));
    for (const Momentum &trigger : hadrons) {
        if (!TRIGGER_PT.holds(trigger.pt()))
            continue;
        panels[0].count();
        for (const Momentum &partner : hadrons)
            if (PARTNER_PT.holds(partner.pt()))
                panels[0].fill(std::abs(trigger.delta_phi_to(partner)));
    }
}

} // namespace

Measurement dihadrons()
{
    std::vector<Point> points(BINS);
    for (size_t i = 0; i < BINS; i++)
        points[i] = {{double(i) * M_PI / BINS, double(i + 1) * M_PI / BINS}, NAN, NAN};
    const std::string caption = between(Q2, "Q²") + " GeV², " + between(X, "x");
    return {18, 110, {Panel("dihadrons", 0, caption, Panel::DENSITY, points)}, fill};
}
