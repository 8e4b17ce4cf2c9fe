// inspect FILE: what the real HepMC3 library finds in each event. It prints its own warnings.
#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/ReaderAscii.h>
#include <Pythia8/Pythia.h>

using namespace HepMC3;

static double size_of(const FourVector &p)
{
    return p.length() + std::abs(p.e());
}

static bool balances(const std::vector<GenParticlePtr> &in, const std::vector<GenParticlePtr> &out,
                     Pythia8::ParticleData &species)
{
    FourVector sum;
    int charge = 0;
    for (const GenParticlePtr &particle : in) {
        sum += particle->momentum();
        charge += species.chargeType(particle->pid());
    }
    for (const GenParticlePtr &particle : out) {
        sum -= particle->momentum();
        charge -= species.chargeType(particle->pid());
    }
    return charge == 0 && size_of(sum) < 1e-5;
}

static std::vector<GenParticlePtr> with_status(GenEvent &event, int status)
{
    std::vector<GenParticlePtr> found;
    for (const GenParticlePtr &particle : event.particles())
        if (particle->status() == status)
            found.push_back(particle);
    return found;
}

// What the software of the EIC expects, and that everything is conserved.
static const char *verdict(GenEvent &event, Pythia8::ParticleData &species)
{
    const auto beams = with_status(event, 4), stable = with_status(event, 1);
    if (event.momentum_unit() != Units::GEV || event.length_unit() != Units::MM)
        return "units";
    if (beams.size() != 2 || std::abs(beams[0]->pid()) != 11 || beams[0]->momentum().pz() >= 0 ||
        (beams[1]->pid() != 2212 && beams[1]->pid() != 2112) || beams[1]->momentum().pz() <= 0)
        return "beams";
    const auto children = beams[0]->children();
    const size_t radiated = event.attribute_as_string("toy_photon").empty() ? 0 : 1;
    if (beams[0]->end_vertex()->particles_in().size() != 1 || children.size() != 2 + radiated ||
        children[0] != stable[0] || children[0]->pid() != beams[0]->pid() ||
        children.back()->pid() != 22 || children.back()->end_vertex() != beams[1]->end_vertex())
        return "lepton-vertex";
    auto leaving = with_status(event, 24); // inside a whole nucleus
    leaving.insert(leaving.end(), stable.begin(), stable.end());
    if (!balances(beams, leaving, species))
        return "total";
    for (const GenVertexPtr &vertex : event.vertices())
        if (!balances(vertex->particles_in(), vertex->particles_out(), species))
            return "vertex";
    for (const GenParticlePtr &particle : event.particles())
        if ((particle->status() == 1 || particle->status() == 24) != !particle->end_vertex())
            return "loose-end";
    for (const GenParticlePtr &particle : stable)
        if (species.colType(particle->pid()) != 0)
            return "partons";
    return "sound";
}

static void inspect(const char *path)
{
    Pythia8::Pythia pythia(PYTHIA_XMLDOC, false);
    ReaderAscii reader(path);
    std::puts("# event verdict stable sum-pt sigma accepted tried overlap b ion-overlap ion-b");
    // For each weight: its cross section, and its sum and that of its squares.
    std::map<std::string, std::array<double, 3>> weights;
    int events = 0;
    for (GenEvent event; reader.read_event(event) && !reader.failed(); events++) {
        const auto stable = with_status(event, 1);
        double pt = 0;
        for (const GenParticlePtr &particle : stable)
            pt += particle->momentum().perp();
        const auto overlap = event.attribute<IntAttribute>("overlap");
        const auto b = event.attribute<DoubleAttribute>("impact_parameter");
        const GenCrossSectionPtr sigma = event.cross_section();
        std::istringstream counts(event.attribute_as_string("GenCrossSection"));
        std::string value, error, accepted, tried;
        counts >> value >> error >> accepted >> tried;
        for (const std::string &name : event.weight_names()) {
            auto &[cross_section, sum, squares] = weights[name];
            cross_section = sigma->xsec(name);
            sum += event.weight(name);
            squares += event.weight(name) * event.weight(name);
        }
        const GenHeavyIonPtr ion = event.heavy_ion();
        std::printf("%d %s %zu %.9g %.7g %s %s %d %g %d %g\n", event.event_number(),
                    verdict(event, pythia.particleData), stable.size(), pt, sigma->xsec(),
                    accepted.c_str(), tried.c_str(), overlap ? overlap->value() : -1,
                    b ? b->value() : -1, ion ? ion->Ncoll : -1, ion ? ion->impact_parameter : -1);
    }
    for (const auto &[name, sums] : weights)
        std::printf("# weight: %s %.7g %g %g\n", name.c_str(), sums[0], sums[1] / events,
                    std::sqrt(sums[2] / events - std::pow(sums[1] / events, 2)));
    for (const char *name : {"satshower_history", "satshower_settings", "pythia_settings"}) {
        std::istringstream lines(reader.run_info()->attribute_as_string(name));
        for (std::string line; std::getline(lines, line);)
            std::printf("# %s: %s\n", name, line.c_str());
    }
}

int main(int argc, char **argv)
{
    if (argc != 2)
        return 2;
    try {
        inspect(argv[1]);
    } catch (const std::exception &failure) {
        std::fprintf(stderr, "inspect: %s\n", failure.what());
        return 2;
    }
}
