#include "physics/dijet.h"

#include "physics/equations.h"

/* As PYTHIA has it; the light quarks count as massless. */
static const double CHARM_MASS = 1.5;
enum { CHARM = 4 };

DijetOptions sat_dijet_defaults(void)
{
    return (DijetOptions){.beams = {18, 100},
                          .mass_number = 197,
                          .q2 = {1, 10},
                          .y = {0.01, 0.95},
                          .pt = {2, 100},
                          .qt = {0, 2},
                          .scale_factor = 1};
}

static bool check_cut(const char *name, SatRange cut, double low, double high, SatError *error)
{
    return sat_check_between(name, cut.low, low, high, error) &&
           sat_check_between(name, cut.high, low, high, error) &&
           (cut.low < cut.high || FAIL(error, "%s needs LO:HI with LO below HI", name));
}

bool sat_dijet_check(const DijetOptions *dijet, SatError *error)
{
    /* Below Q^2 = 0.01 the flux would need the electron's mass. */
    return sat_check_between("--beams: the electron's", dijet->beams.low, 1, 1e3, error) &&
           sat_check_between("--beams: the nucleon's", dijet->beams.high, 2, 1e5, error) &&
           sat_check_between("--mass-number", dijet->mass_number, 1, 300, error) &&
           check_cut("--q2", dijet->q2, 0.01, 1e9, error) &&
           check_cut("--y", dijet->y, 0, 1, error) &&
           check_cut("--pt", dijet->pt, 0.5, 1e9, error) &&
           check_cut("--qt", dijet->qt, 0, 1e9, error) &&
           sat_check_between("--scale-factor", dijet->scale_factor, 0.1, 10, error);
}

double sat_quark_mass(int flavour)
{
    return flavour == CHARM ? CHARM_MASS : 0;
}

static double quark_charge(int flavour)
{
    return flavour % 2 == 0 ? 2.0 / 3 : -1.0 / 3;
}

double sat_beam_invariant(const DijetOptions *dijet)
{
    const double electron = dijet->beams.low, nucleon = dijet->beams.high;
    return 2 * (electron * nucleon + sqrt((square(electron) - square(ELECTRON_MASS)) *
                                          (square(nucleon) - square(NUCLEON_MASS))));
}

double sat_pair_mass2(double pt2, double z, int flavour)
{
    return (pt2 + square(sat_quark_mass(flavour))) / (z * (1 - z));
}

Polarised sat_photon_cross_section(double q2, double pt2, double z, int flavour)
{
    const double m2 = square(sat_quark_mass(flavour)), zz = z * (1 - z), epsilon2 = zz * q2 + m2;
    const double common = ALPHA_EM * square(quark_charge(flavour)) / square(square(pt2 + epsilon2));
    return (Polarised){common * ((1 - 2 * zz) * (square(pt2) + square(epsilon2)) + 2 * m2 * pt2),
                       common * 8 * zz * zz * q2 * pt2};
}

Polarised sat_photon_flux(double q2, double y)
{
    const double common = ALPHA_EM / (M_PI * q2 * y);
    return (Polarised){common * (1 + square(1 - y)) / 2, common * (1 - y)};
}

bool sat_dijet_reach(const DijetOptions *dijet, double x0, DijetReach *reach, SatError *error)
{
    const double available = x0 * dijet->y.high * sat_beam_invariant(dijet);
    const double beside_pair = dijet->q2.low + square(dijet->qt.low);
    const double needed = beside_pair + 4 * square(dijet->pt.low);
    if (!(needed < available))
        return FAIL(error,
                    "no phase space is left: these cuts need x_g >= %.3g at %gx%g, above x0 = %g; "
                    "lower --pt or --q2, or raise the beam energies",
                    x0 * needed / available, dijet->beams.low, dijet->beams.high, x0);
    reach->eta = log(available / needed);
    reach->scale = (SatRange){dijet->scale_factor * 2 * dijet->pt.low,
                              dijet->scale_factor * sqrt(available - beside_pair)};
    return true;
}
