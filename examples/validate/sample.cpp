#include "sample.h"

#include <HepMC3/ReaderAscii.h>

#include <cmath>
#include <fstream>

namespace
{

// H1's lepton energy is quoted as 27.5 or as 27.6 GeV.
constexpr double BEAM_TOLERANCE = 0.005;

// Passes lines on, and notes what they were. HepMC3 takes a file that is cut off for a whole one.
class Watcher : public std::streambuf
{
  public:
    explicit Watcher(std::istream &source) : source_(source)
    {
    }

    bool saw_whole_listing(size_t events_read)
    {
        while (underflow() != traits_type::eof()) {
        }
        return ended_ && listings_ == 1 && events_ == events_read;
    }

  private:
    int_type underflow() override
    {
        if (!std::getline(source_, line_))
            return traits_type::eof();
        if (!line_.empty() && line_.back() == '\r')
            line_.pop_back();
        if (!line_.empty()) {
            events_ += line_[0] == 'E';
            listings_ += line_ == "HepMC::Asciiv3-START_EVENT_LISTING";
            ended_ = line_ == "HepMC::Asciiv3-END_EVENT_LISTING";
        }
        line_ += '\n';
        setg(line_.data(), line_.data(), line_.data() + line_.size());
        return traits_type::to_int_type(line_[0]);
    }

    std::istream &source_;
    std::string line_;
    size_t events_ = 0, listings_ = 0;
    bool ended_ = false;
};

void check_beams(const DisEvent &event, const Measurement &measurement)
{
    if (std::abs(event.lepton.e() / measurement.lepton_energy - 1) < BEAM_TOLERANCE &&
        std::abs(event.nucleon.e() / measurement.nucleon_energy - 1) < BEAM_TOLERANCE)
        return;
    std::ostringstream message;
    message << "the beams are " << event.lepton.e() << "x" << event.nucleon.e()
            << "; this measurement needs " << measurement.lepton_energy << "x"
            << measurement.nucleon_energy;
    throw std::runtime_error(message.str());
}

} // namespace

void add_sample(Measurement &measurement, const std::string &path)
{
    std::ifstream file(path);
    if (!file)
        throw std::runtime_error("cannot read " + path + "; check its name");
    Watcher watcher(file);
    std::istream watched(&watcher);
    HepMC3::ReaderAscii reader(watched);
    size_t events = 0;
    double weights = 0, cross_section = 0;
    for (HepMC3::GenEvent record; reader.read_event(record) && !reader.failed(); events++) {
        record.set_units(HepMC3::Units::GEV, HepMC3::Units::MM);
        const DisEvent event = dis_event(record);
        check_beams(event, measurement);
        measurement.fill(event, measurement.panels);
        const double weight = record.weights().empty() ? 1 : record.weights()[0];
        for (Panel &panel : measurement.panels)
            panel.end_event(weight);
        weights += weight;
        // The last event's is the best estimate.
        cross_section = record.cross_section() ? record.cross_section()->xsec() : 0;
    }
    if (!watcher.saw_whole_listing(events))
        throw std::runtime_error(path + " is not one whole HepMC3 listing; see whether the program "
                                        "that wrote it failed");
    if (!(cross_section > 0 && weights > 0))
        throw std::runtime_error(path + " has no events, or no cross section; make it again");
    for (Panel &panel : measurement.panels)
        panel.end_sample(cross_section / weights);
}
