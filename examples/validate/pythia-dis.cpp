// pythia-dis LEPTONxPROTON Q2LOW:Q2HIGH YLOW:YHIGH EVENTS
// PYTHIA's own e+ p scattering with dipole recoil, as HepMC3 with the stable particles only.
#include "panel.h"

#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/WriterAscii.h>
#include <Pythia8/Pythia.h>

namespace
{

constexpr int STATUS_ERROR = 2, MOST_FAILURES_IN_A_ROW = 100;
constexpr double PB_PER_MB = 1e9;

const char *const SETTINGS[] = {
    "Beams:frameType = 2", "Beams:idA = 2212", "Beams:idB = -11",
    // As PYTHIA's own example of DIS has it.
    "WeakBosonExchange:ff2ff(t:gmZ) = on", "SpaceShower:dipoleRecoil = on",
    "SpaceShower:pTmaxMatch = 2", "PDF:lepton = off", "TimeShower:QEDshowerByL = off",
    // The defaults of these would cut into small x and Q^2.
    "PhaseSpace:mHatMin = 0", "PhaseSpace:pTHatMinDiverge = 0.5",
    // As in examples/pythia.cmnd.
    "ParticleDecays:limitTau0 = on", "ParticleDecays:tau0Max = 10", "Print:quiet = on"};

// Spares showering what the analysis would drop. PYTHIA takes vetoes off its cross section.
class Cuts : public Pythia8::UserHooks
{
  public:
    Cuts(const Range &q2, const Range &y) : q2_(q2), y_(y)
    {
    }
    bool canVetoProcessLevel() override
    {
        return true;
    }
    bool doVetoProcessLevel(Pythia8::Event &process) override
    {
        const Pythia8::Vec4 proton = process[1].p(), lepton = process[2].p();
        const Pythia8::Vec4 photon = lepton - process[process[5].isLepton() ? 5 : 6].p();
        return !q2_.holds(-photon.m2Calc()) || !y_.holds(proton * photon / (proton * lepton));
    }

  private:
    Range q2_, y_;
};

Range pair_of(const std::string &text, char separator)
{
    return {std::stod(text.substr(0, text.find(separator))),
            std::stod(text.substr(text.find(separator) + 1))};
}

void write_event(const Pythia8::Pythia &pythia, int number, HepMC3::WriterAscii &writer)
{
    HepMC3::GenEvent record;
    const auto vertex = std::make_shared<HepMC3::GenVertex>();
    for (int i = 1; i < pythia.event.size(); i++) {
        const Pythia8::Particle &entry = pythia.event[i];
        const bool beam = i <= 2;
        if (!beam && !entry.isFinal())
            continue;
        const auto particle = std::make_shared<HepMC3::GenParticle>(
            HepMC3::FourVector(entry.px(), entry.py(), entry.pz(), entry.e()), entry.id(),
            entry.statusHepMC());
        beam ? vertex->add_particle_in(particle) : vertex->add_particle_out(particle);
    }
    record.add_vertex(vertex);
    record.set_event_number(number);
    const auto cross_section = std::make_shared<HepMC3::GenCrossSection>();
    record.set_cross_section(cross_section);
    cross_section->set_cross_section(PB_PER_MB * pythia.info.sigmaGen(),
                                     PB_PER_MB * pythia.info.sigmaErr());
    writer.write_event(record);
}

void generate(const Range &beams, const Range &q2, const Range &y, double events,
              std::ostream &output)
{
    Pythia8::Pythia pythia(PYTHIA_XMLDOC, false);
    for (const char *setting : SETTINGS)
        pythia.readString(setting);
    pythia.settings.parm("Beams:eA", beams.high);
    pythia.settings.parm("Beams:eB", beams.low);
    pythia.settings.parm("PhaseSpace:Q2Min", q2.low);
    pythia.setUserHooksPtr(std::make_shared<Cuts>(q2, y));
    if (!pythia.init())
        throw std::runtime_error("PYTHIA cannot start; check the beams and cuts");
    HepMC3::WriterAscii writer(output);
    for (int number = 0; number < events; number++) {
        for (int failures = 1; !pythia.next(); failures++)
            if (failures == MOST_FAILURES_IN_A_ROW) {
                output.setstate(std::ios::badbit); // or the writer would close the listing
                throw std::runtime_error("PYTHIA keeps failing; check the beams and cuts");
            }
        write_event(pythia, number, writer);
    }
}

} // namespace

int main(int argc, char **argv)
{
    // The events get standard output, and PYTHIA's messages get nothing.
    std::ostream output(std::cout.rdbuf(nullptr));
    try {
        if (argc != 5)
            throw std::runtime_error("give beams, cuts and a count: 27.5x920 5:100 0.05:0.6 1e5");
        generate(pair_of(argv[1], 'x'), pair_of(argv[2], ':'), pair_of(argv[3], ':'),
                 std::stod(argv[4]), output);
        return output.flush() ? 0 : STATUS_ERROR;
    } catch (const std::exception &failure) {
        std::cerr << "pythia-dis: " << failure.what() << '\n';
        return STATUS_ERROR;
    }
}
