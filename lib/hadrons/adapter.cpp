// The event record to PYTHIA and back.
#include "hadrons/settings.h"

extern "C" {
#include "export/lhe.h"
#include "hadrons/adapter.h"
#include "hadrons/other_channels.h"
#include "hadrons/parity.h"
}

#include <ctime>
#include <set>
#include <stdexcept>
#include <utility>

namespace
{

// In PYTHIA's record, after the system, the beams and their copies.
constexpr int FIRST_OUTGOING_ENTRY = 5;

// Of the lightest strings, about half give hadrons that the photon cannot.
constexpr int MAX_PARITY_TRIES = 100;

// A decay must balance to this share of the beams' energy.
constexpr double DECAY_TOLERANCE = 1e-7;

// Check:event is replaced by the library's check, which is tighter: it knows the nucleon's mass.
// No step that runs uses parton densities, and this set has no table to load.
const char *const DRIVER_SETTINGS[] = {"Beams:frameType = 5", "Check:event = off", "PDF:pSet = 2",
                                       "Print:quiet = on"};

// Outside an event, PYTHIA's numbers come from a fixed sequence.
struct Engine : Pythia8::RndmEngine {
    HadronRandom idle = {};
    HadronRandom *numbers = &idle;

    double flat() override
    {
        return hadron_random_next(numbers);
    }
};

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

// Hands PYTHIA an event just as its own reader of Les Houches files would.
class Feed : public Pythia8::LHAup
{
  public:
    Feed(const RunInfo &run, bool own_scales) : own_scales_(own_scales)
    {
        setBeamA(run.nucleon, run.nucleon_energy);
        setBeamB(run.lepton, run.lepton_energy);
        addProcess(PROCESS, run.total.value, run.total.error);
    }

    // What a process has decayed is left out, and its children stand for it.
    void load(const Event &event)
    {
        double highest = 0;
        outgoing_.clear();
        for (int i = 0; i < event.count; i++)
            if (is_outgoing(&event.particles[i]) ||
                event.particles[i].status == PARTICLE_HADRONIZED) {
                outgoing_.push_back(i);
                highest = std::max(highest, event.particles[i].scale);
            }
        setProcess(PROCESS, 1, own_scales_ ? highest : event.scale);
        const Particle &target = event.particles[event.roles.target],
                       &lepton = event.particles[event.roles.lepton];
        add(target);
        add(lepton);
        for (const int i : outgoing_)
            add(event.particles[i]);
        setIdX(target.code, lepton.code, 1, 1);
        loaded_ = true;
    }

    // Their places in the event, in the order of PYTHIA's entries from FIRST_OUTGOING_ENTRY on.
    const std::vector<int> &outgoing() const
    {
        return outgoing_;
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
    void add(const Particle &in)
    {
        const bool beam = in.status == PARTICLE_BEAM;
        addParticle(in.code, beam ? LHE_INCOMING : LHE_OUTGOING, beam ? 0 : 1, beam ? 0 : 2,
                    in.colour, in.anticolour, in.p.x, in.p.y, in.p.z, in.p.t, in.mass, 0,
                    UNKNOWN_SPIN, own_scales_ && !beam ? in.scale : -1);
    }

    static constexpr int PROCESS = 1, UNKNOWN_SPIN = 9;
    std::vector<int> outgoing_;
    bool own_scales_, loaded_ = false;
};

// Failures are exceptions in here, and a SatError in C.
template <typename Action> bool succeeds(SatError *error, const Action &action)
{
    try {
        action();
        return true;
    } catch (const std::bad_alloc &) {
        return FAIL_MEMORY(error);
    } catch (const std::invalid_argument &) { // its text is only the name of a function
        return FAIL(error, "PYTHIA cannot read a number in a setting");
    } catch (const std::exception &failure) {
        return FAIL(error, "%s", failure.what());
    }
}

double thread_seconds()
{
    timespec now = {};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

struct Stopwatch {
    bool on = false;
    double seconds = 0;

    template <typename Call> auto time(const Call &call)
    {
        seconds -= on ? thread_seconds() : 0;
        auto result = call();
        seconds += on ? thread_seconds() : 0;
        return result;
    }
};

FourVector four_vector(const Pythia8::Vec4 &v)
{
    return {v.px(), v.py(), v.pz(), v.e()};
}

// What a decay's products have not yet taken.
struct Leftover {
    Pythia8::Vec4 p;
    int charge;
};

} // namespace

struct Pythia {
    // The variable PYTHIA8DATA, if set, wins over the folder that the build found.
    Pythia8::Pythia core{PYTHIA_XMLDOC, false};
    std::shared_ptr<Engine> engine = std::make_shared<Engine>();
    std::shared_ptr<Feed> feed;
    Stopwatch watch;
    AppliedSettings settings;
    std::vector<std::string> names; // of the weights, from the default on
    std::vector<double> weights;
    std::vector<Leftover> leftovers; // for each particle
    std::vector<int> nearest; // for each entry, its own particle or that of its nearest ancestor
};

namespace
{

// PYTHIA would spend half of its start on integrating the widths of a boson that never appears.
void use_tabulated_higgs([[maybe_unused]] Pythia8::Pythia &core)
{
#if PYTHIA_VERSION_INTEGER >= 8312
    constexpr int HIGGS = 25;
    core.addResonancePtr(std::make_shared<Pythia8::ResonanceGeneric>(HIGGS));
#endif
}

Pythia *create(const Buffer *settings, bool timed, Buffer *warnings, SatError *error)
{
    // PYTHIA prints to std::cout even when told to be quiet. The events do not go through it.
    [[maybe_unused]] static const auto *const silenced = std::cout.rdbuf(nullptr);
    std::unique_ptr<Pythia> pythia;
    const bool ok = succeeds(error, [&] {
        Stopwatch watch = {timed};
        pythia = watch.time([] { return std::make_unique<Pythia>(); });
        pythia->watch = watch;
        if (!pythia->core.readString(""))
            throw std::runtime_error("PYTHIA cannot load its data files, or they are of another "
                                     "version; set PYTHIA8DATA to its xmldoc folder");
        pythia->settings = apply_settings(settings, pythia->core, warnings);
        for (const char *setting : DRIVER_SETTINGS)
            pythia->core.readString(setting);
        use_tabulated_higgs(pythia->core);
        pythia->core.setRndmEnginePtr(EnginePointer{pythia->engine});
    });
    return ok ? pythia.release() : nullptr;
}

// HepMC3 parts the names of weights at any blank. PYTHIA marks them all as auxiliary, by AUX_. That
// suits the single factors, such as fsr.murfac=2, but not what the user has named.
std::vector<std::string> weight_names(const Pythia8::Pythia &core)
{
    std::vector<std::string> names = core.info.weightNameVector();
    names.at(0) = "Default";
    std::set<std::string> seen;
    for (std::string &name : names) {
        std::replace(name.begin(), name.end(), ' ', '_');
        if (name.rfind("AUX_", 0) == 0 && name.find('=') == std::string::npos)
            name.erase(0, std::string("AUX_").size());
        if (!seen.insert(name).second)
            throw std::runtime_error("two weights have the name '" + name +
                                     "', which HepMC3 cannot read; rename one");
    }
    return names;
}

bool start(Pythia *pythia, const RunInfo *run, SatError *error)
{
    return succeeds(error, [&] {
        pythia->feed = std::make_shared<Feed>(
            *run, pythia->core.settings.flag("Beams:setProductionScalesFromLHEF"));
        pythia->core.setLHAupPtr(pythia->feed);
        if (!pythia->watch.time([&] { return pythia->core.init(); }))
            throw std::runtime_error(
                "PYTHIA cannot start with these beams and settings; try without --set and --card");
        pythia->names = weight_names(pythia->core);
    });
}

void describe(Pythia *pythia, RunInfo *run)
{
    sat_buffer_printf(&run->pythia_version, "%.3f",
                      pythia->core.settings.parm("Pythia:versionNumber"));
    sat_buffer_puts(&run->pythia_settings, pythia->settings.lines.c_str());
    for (size_t i = 1; i < pythia->names.size(); i++)
        sat_buffer_printf(&run->variations, "%s\n", pythia->names[i].c_str());
}

const char *unverified(const Pythia *pythia)
{
    return pythia->settings.unverified.c_str();
}

// The particles that PYTHIA is to turn into others. They are neighbours.
struct Hadronized {
    int first, count;
};

Hadronized find_hadronized(const Event &event)
{
    Hadronized found = {0, 0};
    for (int i = event.count; i-- > 0;)
        if (event.particles[i].status == PARTICLE_HADRONIZED)
            found = {i, found.count + 1};
    return found;
}

// Leaves out the steps of PYTHIA's shower, whose vertices do not conserve momentum one by one, and
// what only passes through it. False if the charge has changed.
bool add_products(Pythia &pythia, Event &event, Hadronized partons)
{
    constexpr int PASSES_THROUGH = -1;
    const Pythia8::Event &record = pythia.core.event;
    if (SatError error; !sat_event_reserve(&event, record.size(), &error))
        throw std::bad_alloc();
    pythia.leftovers.assign(static_cast<size_t>(event.count), {});
    pythia.nearest.assign(static_cast<size_t>(record.size()), 0);
    const Pythia8::ParticleData &data = pythia.core.particleData;
    int charge = -data.chargeType(event.particles[event.roles.target].code) -
                 data.chargeType(event.particles[event.roles.lepton].code);
    int fed = FIRST_OUTGOING_ENTRY;
    for (const int place : pythia.feed->outgoing()) {
        const Pythia8::Particle &entry = record[fed++];
        if (event.particles[place].status != PARTICLE_HADRONIZED)
            pythia.nearest[static_cast<size_t>(entry.iBotCopyId())] = PASSES_THROUGH;
    }
    for (int i = FIRST_OUTGOING_ENTRY; i < record.size(); i++) {
        const Pythia8::Particle &entry = record[i];
        const int parent = pythia.nearest[static_cast<size_t>(entry.mother1())];
        const bool kept = pythia.nearest[static_cast<size_t>(i)] != PASSES_THROUGH &&
                          (entry.isFinal() || entry.statusHepMC() == PARTICLE_DECAYED);
        charge += entry.isFinal() ? entry.chargeType() : 0;
        pythia.nearest[static_cast<size_t>(i)] = kept ? event.count : parent;
        if (!kept)
            continue;
        Particle &product = event.particles[event.count++] = {};
        product.code = entry.id();
        product.status = entry.isFinal() ? PARTICLE_FINAL : PARTICLE_DECAYED;
        product.first_parent = parent ? parent : partons.first;
        product.parent_count = parent ? 1 : partons.count;
        product.p = four_vector(entry.p());
        product.mass = entry.m();
        product.origin = parent ? four_vector(entry.vProd()) : FourVector{};
        const Leftover own = {entry.p(), entry.chargeType()};
        pythia.leftovers.push_back(own);
        pythia.leftovers[static_cast<size_t>(parent)].p -= own.p;
        pythia.leftovers[static_cast<size_t>(parent)].charge -= own.charge;
    }
    return charge == 0;
}

// Tries that are thrown away count too: a variation changes how often that happens.
void multiply_weights(Pythia &pythia)
{
    if (pythia.names.size() == 1) {
        pythia.weights[0] *= pythia.core.info.weight();
        return;
    }
    const std::vector<double> factors = pythia.core.info.weightValueVector();
    if (factors.size() != pythia.names.size())
        throw std::runtime_error(
            "PYTHIA gives weights that it has not named; leave out the settings that vary them");
    for (size_t i = 0; i < factors.size(); i++)
        pythia.weights[i] *= i == 0 ? pythia.core.info.weight() : factors[i];
}

void set_weights(const Pythia &pythia, Event &event)
{
    for (size_t i = pythia.weights.size(); i-- > 0;) // the user's own names come last
        if (!std::isfinite(pythia.weights[i]))
            throw std::runtime_error("event " + std::to_string(event.number) + ": the weight '" +
                                     pythia.names[i] + "' is not finite; check its factors");
    event.weight = pythia.weights[0];
    event.variations.size = 0;
    if (pythia.weights.size() > 1)
        sat_buffer_add(&event.variations, &pythia.weights[1],
                       (pythia.weights.size() - 1) * sizeof(double));
    if (event.variations.failed)
        throw std::bad_alloc();
}

// With the decays and the whole event, the vertex of the strings balances too.
bool decays_balance(const Pythia &pythia, const Event &event, int first_product)
{
    const double tolerance = DECAY_TOLERANCE * pythia.core.event[0].e();
    for (int i = first_product; i < event.count; i++) {
        const Leftover &left = pythia.leftovers[static_cast<size_t>(i)];
        if (event.particles[i].status == PARTICLE_DECAYED &&
            (left.charge != 0 || left.p.pAbs2() + left.p.e() * left.p.e() > tolerance * tolerance))
            return false;
    }
    return true;
}

// With verified settings this is an accident, as when the strings of two decays share a recoil.
// Otherwise another try would hide the fault, and favour the events that do not show it.
bool give_up_unbalanced(const Pythia &pythia, const Event &event)
{
    if (pythia.settings.unverified.empty() || !sat_event_conserves_momentum(&event))
        return false;
    throw std::runtime_error("event " + std::to_string(event.number) +
                             " has a vertex that does not balance");
}

bool run_pythia(Pythia &pythia, const Event &event)
{
    pythia.feed->load(event);
    if (!pythia.watch.time([&] { return pythia.core.next(); }) ||
        pythia.core.event.size() <
            FIRST_OUTGOING_ENTRY + static_cast<int>(pythia.feed->outgoing().size()))
        return false;
    multiply_weights(pythia);
    return true;
}

// Only the kaon is drawn again, or neutral pairs would be half as frequent as they should.
bool decay_again(Pythia &pythia, int particle)
{
    const auto entry = std::find(pythia.nearest.begin(), pythia.nearest.end(), particle);
    return pythia.core.event[static_cast<int>(entry - pythia.nearest.begin())].undoDecay() &&
           pythia.core.moreDecays();
}

bool make_hadrons(Pythia &pythia, Event &event)
{
    const int before = event.count;
    const Hadronized partons = find_hadronized(event);
    const bool whole = event.roles.recoil != NO_PARTICLE;
    pythia.weights.assign(pythia.names.size(), 1);
    if (partons.count == 0) {
        set_weights(pythia, event);
        return true;
    }
    ParityVerdict verdict = {};
    for (int tries = 0; tries < MAX_PARITY_TRIES; tries++) {
        event.count = before;
        if (!(verdict.kaon ? decay_again(pythia, verdict.kaon) : run_pythia(pythia, event)) ||
            !add_products(pythia, event, partons))
            return false;
        if (whole)
            verdict = sat_judge_parity(&event, before);
        if (verdict.forbidden || sat_mistreats_meson(&event, before))
            continue;
        if (!decays_balance(pythia, event, before))
            return give_up_unbalanced(pythia, event);
        set_weights(pythia, event);
        return true;
    }
    return false;
}

Next attempt(Pythia *pythia, Event *event, HadronRandom *random, SatError *error)
{
    bool made = false;
    pythia->engine->numbers = random;
    const bool ok = succeeds(error, [&] { made = make_hadrons(*pythia, *event); });
    pythia->engine->numbers = &pythia->engine->idle;
    return !ok ? NEXT_FAILED : made ? NEXT_READY : NEXT_NONE;
}

double seconds(const Pythia *pythia)
{
    return pythia->watch.seconds;
}

void destroy(Pythia *pythia)
{
    delete pythia;
}

} // namespace

const PythiaAdapter sat_pythia_adapter = {create,  start,   describe, unverified,
                                          attempt, seconds, destroy};
