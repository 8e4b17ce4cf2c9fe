// read-hepmc3 FILE [ATTRIBUTE]...: what the real library finds in each event. It prints its own
// warnings.
#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/ReaderAscii.h>

#include <cmath>
#include <cstdio>

using namespace HepMC3;

static bool conserves_momentum(const GenVertexPtr &vertex)
{
    FourVector sum;
    double size = 0;
    for (const GenParticlePtr &particle : vertex->particles_in())
        sum += particle->momentum();
    for (const GenParticlePtr &particle : vertex->particles_out()) {
        sum -= particle->momentum();
        size += std::fabs(particle->momentum().e());
    }
    return std::hypot(sum.length(), sum.e()) <= 1e-9 * size;
}

static int colour_line(const GenParticlePtr &particle, const char *name)
{
    const auto line = particle->attribute<IntAttribute>(name);
    return line ? line->value() : 0;
}

// NOLINTNEXTLINE(bugprone-exception-escape): an exception ends it, and so fails the test
int main(int argc, char **argv)
{
    if (argc < 2)
        return 2;
    ReaderAscii reader(argv[1]);
    std::puts("# event weight beams final unbalanced-vertices colours anticolours sigma error");
    for (GenEvent event; reader.read_event(event) && !reader.failed();) {
        int beams = 0, outgoing = 0, unbalanced = 0, colours = 0, anticolours = 0;
        for (const GenParticlePtr &particle : event.particles()) {
            beams += particle->status() == 4;
            outgoing += particle->status() == 1;
            colours += colour_line(particle, "flow1");
            anticolours += colour_line(particle, "flow2");
        }
        for (const GenVertexPtr &vertex : event.vertices())
            unbalanced += !conserves_momentum(vertex);
        const GenCrossSectionPtr sigma = event.cross_section();
        std::printf("%d %.17g %d %d %d %d %d %.7g %.7g", event.event_number(),
                    event.weight("Default"), beams, outgoing, unbalanced, colours, anticolours,
                    sigma ? sigma->xsec() : 0, sigma ? sigma->xsec_err() : 0);
        for (int i = 2; i < argc; i++)
            std::printf(" %s", event.attribute_as_string(argv[i]).c_str());
        std::puts("");
    }
}
