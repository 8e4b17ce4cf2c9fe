// The cuts and histograms of each measurement. Starred quantities are in the photon-nucleon frame.
#ifndef VALIDATE_MEASUREMENT_H
#define VALIDATE_MEASUREMENT_H

#include "dis_event.h"
#include "panel.h"

#include <functional>
#include <sstream>

struct Measurement {
    double lepton_energy, nucleon_energy;
    std::vector<Panel> panels;
    std::function<void(const DisEvent &, std::vector<Panel> &)> fill;
};

// `folder` has the data.
Measurement charged_particles(const std::string &folder);
Measurement energy_flow(const std::string &folder);
Measurement dijets(const std::string &folder);
Measurement dihadrons();

// "5 < Q² < 10", for a caption.
inline std::string between(const Range &range, const std::string &name, double unit = 1)
{
    std::ostringstream text;
    text << range.low / unit << " < " << name << " < " << range.high / unit;
    return text.str();
}

#endif
