// pythia-dis LEPTONxPROTON e-|e+ Q2LOW:Q2HIGH YLOW:YHIGH EVENTS [p|n]
// PYTHIA's own deep inelastic scattering with dipole recoil, through its own HepMC3 writer.
#include <HepMC3/WriterAscii.h>
#include <Pythia8/Pythia.h>
#include <Pythia8Plugins/HepMC3.h>

namespace
{

constexpr int STATUS_ERROR = 2, MOST_FAILURES_IN_A_ROW = 100, ELECTRON = 11;
constexpr int PROTON = 2212, NEUTRON = 2112;

const char *const SETTINGS[] = {
    "Beams:frameType = 2",
    // As PYTHIA's own example of DIS has it.
    "WeakBosonExchange:ff2ff(t:gmZ) = on", "SpaceShower:dipoleRecoil = on",
    "SpaceShower:pTmaxMatch = 2", "PDF:lepton = off", "TimeShower:QEDshowerByL = off",
    // The defaults of these would cut into small x and Q^2.
    "PhaseSpace:mHatMin = 0", "PhaseSpace:pTHatMinDiverge = 0.5",
    // As in examples/pythia.cmnd.
    "ParticleDecays:limitTau0 = on", "ParticleDecays:tau0Max = 10", "Print:quiet = on"};

struct Pair {
    double first, second;
};

Pair pair_of(const std::string &text, const char *separators)
{
    const size_t at = text.find_first_of(separators);
    if (at == std::string::npos)
        throw std::runtime_error("'" + text + "' is no pair of numbers");
    return {std::stod(text.substr(0, at)), std::stod(text.substr(at + 1))};
}

// Spares showering what the analysis would drop. PYTHIA takes vetoes off its cross section.
class Cuts : public Pythia8::UserHooks
{
  public:
    Cuts(const Pair &q2, const Pair &y) : q2_(q2), y_(y)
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
        const double q2 = -photon.m2Calc(), y = proton * photon / (proton * lepton);
        return q2 < q2_.first || q2 > q2_.second || y < y_.first || y > y_.second;
    }

  private:
    Pair q2_, y_;
};

void generate(const Pair &beams, int lepton, int nucleon, const Pair &q2, const Pair &y,
              double events, std::ostream &output)
{
    Pythia8::Pythia pythia(PYTHIA_XMLDOC, false);
    for (const char *setting : SETTINGS)
        pythia.readString(setting);
    pythia.settings.mode("Beams:idA", nucleon);
    pythia.settings.mode("Beams:idB", lepton);
    pythia.settings.parm("Beams:eA", beams.second);
    pythia.settings.parm("Beams:eB", beams.first);
    pythia.settings.parm("PhaseSpace:Q2Min", q2.first);
    pythia.setUserHooksPtr(std::make_shared<Cuts>(q2, y));
    if (!pythia.init())
        throw std::runtime_error("PYTHIA cannot start; check the beams and cuts");
    HepMC3::Pythia8ToHepMC3 converter;
    HepMC3::WriterAscii writer(output);
    for (int number = 0; number < events; number++) {
        for (int failures = 1; !pythia.next(); failures++)
            if (failures == MOST_FAILURES_IN_A_ROW) {
                output.setstate(std::ios::badbit); // or the writer would close the listing
                throw std::runtime_error("PYTHIA keeps failing; check the beams and cuts");
            }
        HepMC3::GenEvent record;
        converter.fill_next_event(pythia, &record);
        writer.write_event(record);
    }
}

} // namespace

int main(int argc, char **argv)
{
    // The events get standard output, and PYTHIA's messages get nothing.
    std::ios::sync_with_stdio(false);
    std::ostream output(std::cout.rdbuf(nullptr));
    try {
        if (argc != 6 && argc != 7)
            throw std::runtime_error("give, for example: 27.5x920 e+ 5:100 0.05:0.6 1e5");
        generate(pair_of(argv[1], "xX"), argv[2] == std::string("e+") ? -ELECTRON : ELECTRON,
                 argc == 7 && argv[6] == std::string("n") ? NEUTRON : PROTON, pair_of(argv[3], ":"),
                 pair_of(argv[4], ":"), std::stod(argv[5]), output);
        return output.flush() ? 0 : STATUS_ERROR;
    } catch (const std::exception &failure) {
        std::cerr << "pythia-dis: " << failure.what() << '\n';
        return STATUS_ERROR;
    }
}
