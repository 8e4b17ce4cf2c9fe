// The azimuthal correlation of two charged hadrons in deep inelastic scattering, per trigger,
// with the cuts on Q^2, y and z of Zheng, Aschenauer, Lee and Xiao, arXiv:1403.2413.
// To make your own analysis, copy and rename this file and its .info and .plot, then:
//
//     rivet-build RivetMine.so MINE.cc && rivet --pwd -a MINE events.hepmc3
#include <Rivet/Analysis.hh>
#include <Rivet/Projections/DISFinalState.hh>
#include <Rivet/Projections/DISKinematics.hh>

namespace Rivet
{

class EIC_DIHADRONS : public Analysis
{
  public:
    RIVET_DEFAULT_ANALYSIS_CTOR(EIC_DIHADRONS);

    void init() override
    {
        declare(DISKinematics(), "Kinematics");
        // All but the scattered lepton, in the rest frame of the photon and the nucleon.
        declare(DISFinalState(DISFrame::HCM), "Hadrons");
        book(pairs_, "dphi", BINS, 0, M_PI);
        book(triggers_, "_triggers");
    }

    void analyze(const Event &event) override
    {
        const auto &dis = apply<DISKinematics>(event, "Kinematics");
        if (dis.failed() || !inRange(dis.Q2() / GeV2, 1, 2) || !inRange(dis.y(), 0.6, 0.8))
            vetoEvent;
        const FourMomentum nucleon = dis.boostHCM().transform(dis.beamHadron().momentum());
        const FourMomentum photon = dis.boostHCM().transform(dis.beamLepton().momentum() -
                                                             dis.scatteredLepton().momentum());
        const Particles hadrons =
            select(apply<DISFinalState>(event, "Hadrons").particles(Cuts::pT > PARTNER_PT * GeV),
                   [&](const Particle &p) {
                       const double z = p.momentum().dot(nucleon) / photon.dot(nucleon);
                       return p.isHadron() && p.isCharged() && inRange(z, LEAST_Z, LARGEST_Z);
                   });
        for (const Particle &trigger : select(hadrons, Cuts::pT > TRIGGER_PT * GeV)) {
            triggers_->fill();
            for (const Particle &partner : hadrons)
                if (partner.pT() < trigger.pT())
                    pairs_->fill(deltaPhi(trigger, partner));
        }
    }

    void finalize() override
    {
        if (triggers_->sumW() > 0)
            scale(pairs_, 1 / triggers_->sumW());
    }

  private:
    static constexpr size_t BINS = 8;
    // The least of each, in GeV.
    static constexpr double PARTNER_PT = 1, TRIGGER_PT = 2;
    // Each hadron's share of the photon's energy, where the nucleon is at rest.
    static constexpr double LEAST_Z = 0.2, LARGEST_Z = 0.4;

    Histo1DPtr pairs_;
    CounterPtr triggers_;
};

RIVET_DECLARE_PLUGIN(EIC_DIHADRONS);

} // namespace Rivet
