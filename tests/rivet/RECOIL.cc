// Prints for each event what Rivet's projections of diffraction find: t from DISDiffHadron, t from
// DISRapidityGap, and x_P from the mass on the photon's side of that gap.
#include <Rivet/Analysis.hh>
#include <Rivet/Projections/DISDiffHadron.hh>
#include <Rivet/Projections/DISRapidityGap.hh>

namespace Rivet
{

class RECOIL : public Analysis
{
  public:
    RIVET_DEFAULT_ANALYSIS_CTOR(RECOIL);

    void init() override
    {
        declare(DISKinematics(), "Kinematics");
        declare(DISDiffHadron(), "Hadron");
        declare(DISRapidityGap(), "Gap");
    }

    void analyze(const Event &event) override
    {
        const auto &dis = apply<DISKinematics>(event, "Kinematics");
        const auto &hadron = apply<DISDiffHadron>(event, "Hadron");
        const auto &gap = apply<DISRapidityGap>(event, "Gap");
        const double xpom = (dis.Q2() + gap.m2X()) / (dis.Q2() + dis.W2() - hadron.in().mass2());
        std::cout << "recoil " << (hadron.in().mom() - hadron.out().mom()).mass2() << ' ' << gap.t()
                  << ' ' << xpom << std::endl;
    }
};

RIVET_DECLARE_PLUGIN(RECOIL);

} // namespace Rivet
