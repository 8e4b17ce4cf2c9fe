#include "event/collision.h"

#include "physics/equations.h"
#include "physics/isotope.h"

#include <string.h>

static const double DEFAULT_BEAM_ENERGY = 100;

const char *const sat_lepton_names[] = {"e-", "e+", NULL};
const char *const sat_nucleon_names[] = {"p", "n", "mix", NULL};

static bool parse_beams(const char *text, void *value, Buffer *wanted)
{
    SatRange pair;
    sat_buffer_puts(wanted, "two energies: 18x100");
    if (!strpbrk(text, "xX") || !sat_parse_pair(text, "xX", &pair))
        return false;
    *(Beams *)value = (Beams){pair.low, pair.high};
    return true;
}

static void write_beams(Buffer *text, const void *value)
{
    const Beams *beams = value;
    sat_format_real(text, beams->lepton);
    sat_buffer_puts(text, "x");
    sat_format_real(text, beams->nucleon);
}

const FieldSyntax sat_beams_syntax = {parse_beams, write_beams};

bool sat_proton_share(Nucleon nucleon, const GlrOptions *glr, double mass_number, double *share,
                      SatError *error)
{
    int charge = 0;
    if (nucleon == NUCLEON_MIX &&
        !sat_settle_charge(mass_number, mass_number == glr->target ? glr->charge : 0, &charge,
                           error))
        return false;
    *share = nucleon == NUCLEON_MIX ? charge / mass_number : nucleon == NUCLEON_PROTON;
    return true;
}

bool sat_beams_check(Beams beams, SatError *error)
{
    return sat_check_between("--beams: the electron's", beams.lepton, 1, 1e3, error) &&
           sat_check_between("--beams: the nucleon's", beams.nucleon, 2, 1e5, error);
}

double sat_beam_invariant(Beams beams)
{
    return 2 *
           (beams.lepton * beams.nucleon + sqrt((square(beams.lepton) - square(ELECTRON_MASS)) *
                                                (square(beams.nucleon) - square(NUCLEON_MASS))));
}

bool sat_settle_beam_energy(const Collision *collision, double *energy, SatError *error)
{
    if (isnan(*energy))
        *energy = collision ? collision->beams.nucleon : DEFAULT_BEAM_ENERGY;
    if (collision && *energy != collision->beams.nucleon)
        return FAIL(error,
                    "these events were made for a beam energy of %g; leave out --beam-energy",
                    collision->beams.nucleon);
    return sat_check_between("--beam-energy", *energy, 1, 1e12, error);
}

double sat_nucleon_plus(double beam_energy)
{
    return (beam_energy + sqrt(square(beam_energy) - square(NUCLEON_MASS))) * M_SQRT1_2;
}
