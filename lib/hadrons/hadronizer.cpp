#include "hadrons/hadronizer.h"

extern "C" {
#include "hadrons/random.h"
}

#include <Pythia8/Pythia.h>

#include <utility>

namespace hadrons
{

class EventRandom : public Pythia8::RndmEngine
{
  public:
    void start(uint64_t seed, const PartonEvent &event)
    {
        hadron_random_start(&random_, seed);
        for (const Parton &particle : event.particles)
            for (const double value : {particle.p.px(), particle.p.py(), particle.p.pz()})
                sat_hadron_random_absorb(&random_, value);
    }

    double flat() override
    {
        return hadron_random_next(&random_);
    }

  private:
    HadronRandom random_ = {};
};

// Hands PYTHIA an event just as its own reader of Les Houches files would.
class EventSource : public Pythia8::LHAup
{
  public:
    EventSource(const Run &run, bool own_scales) : own_scales_(own_scales)
    {
        setBeamA(run.nucleon, run.nucleon_energy);
        setBeamB(run.lepton, run.lepton_energy);
        addProcess(PROCESS, run.cross_section, run.cross_section_error);
    }

    void load(const PartonEvent &event)
    {
        double highest = -1;
        for (const Parton &particle : event.particles)
            highest = std::max(highest, particle.scale);
        setProcess(PROCESS, 1, own_scales_ && highest > 0 ? highest : event.scale, event.alpha_em,
                   event.alpha_s);
        for (size_t i = 0; i < event.particles.size(); i++) {
            const auto &[code, colour, anticolour, p, mass, start] = event.particles[i];
            const bool beam = i < SCATTERED_LEPTON;
            addParticle(code, beam ? -1 : 1, beam ? 0 : 1, beam ? 0 : 2, colour, anticolour, p.px(),
                        p.py(), p.pz(), p.e(), mass, 0, UNKNOWN_SPIN,
                        own_scales_ && start > 0 ? start : -1);
        }
        setIdX(event.particles[NUCLEON_BEAM].code, event.particles[LEPTON_BEAM].code, 1, 1);
        loaded_ = true;
    }

    bool setInit() override
    {
        return true;
    }

    // Once for each load, or PYTHIA could ask for a bad event forever.
    bool setEvent(int) override
    {
        return std::exchange(loaded_, false);
    }

  private:
    static constexpr int PROCESS = 1, UNKNOWN_SPIN = 9;
    bool own_scales_, loaded_ = false;
};

namespace
{

constexpr int HEPMC_DECAYED = 2;
// The lepton's place in PYTHIA's record, after the system, the beams and their copies.
constexpr int LEPTON_ENTRY = 5;

// Check:event is replaced by `is_sound`, which is tighter, since it knows the nucleon's mass.
const char *const DRIVER_SETTINGS[] = {"Beams:frameType = 5", "Check:event = off",
                                       "Print:quiet = on"};

// Leaves out the steps of PYTHIA's shower, whose vertices do not conserve momentum one by one.
std::vector<Product> products_of(const Pythia8::Event &record)
{
    std::vector<Product> products;
    // For each entry, its own product or else that of its nearest ancestor.
    std::vector<int> nearest(static_cast<size_t>(record.size()), NO_PARENT);
    const int lepton = record[LEPTON_ENTRY].iBotCopyId();
    for (int i = LEPTON_ENTRY; i < record.size(); i++) {
        const Pythia8::Particle &entry = record[i];
        const int parent = nearest[static_cast<size_t>(entry.mother1())];
        const bool kept = i != lepton && (entry.isFinal() || entry.statusHepMC() == HEPMC_DECAYED);
        nearest[static_cast<size_t>(i)] = kept ? static_cast<int>(products.size()) : parent;
        if (kept)
            products.push_back(
                {entry.id(), parent, !entry.isFinal(), entry.p(), entry.m(), entry.vProd()});
    }
    return products;
}

// The products must make up the photon and the nucleon, so the lepton cannot have taken a recoil.
bool is_sound(const std::vector<Product> &products, const PartonEvent &event,
              Pythia8::ParticleData &species)
{
    Vec4 sum;
    int charge = 0;
    for (const Product &product : products) {
        if (!product.decayed) {
            sum += product.p;
            charge += species.chargeType(product.code);
        }
        Vec4 on_shell = product.p;
        on_shell.e(std::sqrt(product.p.pAbs2() + product.mass * product.mass));
        if (!same_momentum(product.p, on_shell, event) || !std::isfinite(product.origin.m2Calc()))
            return false;
    }
    return charge == species.chargeType(event.particles[NUCLEON_BEAM].code) &&
           same_momentum(sum, event.hadronic_momentum(), event);
}

// PYTHIA 8.3 took a plain pointer at first, and a shared one later.
struct EnginePointer {
    std::shared_ptr<Pythia8::RndmEngine> engine;

    operator Pythia8::RndmEngine *() const
    {
        return engine.get();
    }
    operator std::shared_ptr<Pythia8::RndmEngine>() const
    {
        return engine;
    }
};

} // namespace

// The variable PYTHIA8DATA, if set, wins over the folder that the build found.
Hadronizer::Hadronizer(const Settings &settings, uint64_t seed)
    : seed_(seed), random_(std::make_shared<EventRandom>()),
      pythia_(std::make_unique<Pythia8::Pythia>(PYTHIA_XMLDOC, false))
{
    if (!pythia_->readString(""))
        throw std::runtime_error("PYTHIA cannot load its data files, or they are of another "
                                 "version; set PYTHIA8DATA to its xmldoc folder");
    apply_settings(settings, *pythia_);
    for (const char *setting : DRIVER_SETTINGS)
        pythia_->readString(setting);
    pythia_->setRndmEnginePtr(EnginePointer{random_});
}

Hadronizer::~Hadronizer() = default;

void Hadronizer::start(const Run &run)
{
    source_ = std::make_shared<EventSource>(
        run, pythia_->settings.flag("Beams:setProductionScalesFromLHEF"));
    pythia_->setLHAupPtr(source_);
    if (!pythia_->init())
        throw std::runtime_error("PYTHIA cannot start with these beams and settings; try without "
                                 "--set and --card");
}

Outcome Hadronizer::hadronize(const PartonEvent &event)
{
    random_->start(seed_, event);
    for (int attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
        source_->load(event);
        if (!pythia_->next() || pythia_->event.size() <= LEPTON_ENTRY)
            continue;
        std::vector<Product> products = products_of(pythia_->event);
        if (is_sound(products, event, pythia_->particleData))
            return {std::move(products), attempt};
    }
    return {{}, MAX_ATTEMPTS};
}

std::string Hadronizer::version() const
{
    char text[16];
    std::snprintf(text, sizeof text, "%.3f", pythia_->settings.parm("Pythia:versionNumber"));
    return text;
}

} // namespace hadrons
