#include "cli/generator.h"

static GeneratorOptions generator = GENERATOR_DEFAULTS;
static ProcessOptions dis;

static Status run(Cli *cli)
{
    return sat_cli_hard_events(cli, &generator, &dis);
}

/* clang-format off */
static const Program PROGRAM = {
    "dis-gen", "[GRID]", "Make unweighted inclusive DIS events from a grid's gluon, for shower-back.\n"
    "A tune in the grid changes the defaults.",
    "glr-solve --tune hera | csrg-solve | dis-gen -n 1e4 | shower-back | cascade-export -o events.lhe",
    1, WRITES_STREAM, run, {
    {{"--beams", FIELD_CUSTOM, &dis.collision.beams, &sat_beams_syntax}, "ExN", "the lepton's and the nucleon's energy in GeV (18x110)"},
    {{"--lepton", FIELD_CHOICE, &dis.collision.lepton, sat_lepton_names}, "e-|e+", "the lepton (e-)"},
    {{"--nucleon", FIELD_CHOICE, &dis.collision.nucleon, sat_nucleon_names}, "p|n", "the beam's nucleon, and so the remnant (p)"},
    {{"--mass-number", FIELD_REAL, &dis.mass_number, NULL}, "A", "sets the area, if the grid has none (197)"},
    {{"--q2", FIELD_RANGE, &dis.q2, NULL}, "LO:HI", "the photon's Q^2 in GeV^2 (2:100)"},
    {{"--x", FIELD_RANGE, &dis.x, NULL}, "LO:HI", "Bjorken's x (0:0.01)"},
    {{"--y", FIELD_RANGE, &dis.y, NULL}, "LO:HI", "the inelasticity (0.01:0.95)"},
    {{"--pt", FIELD_RANGE, &dis.pt, NULL}, "LO:HI", "the quarks' relative momentum P in GeV (any)"},
    {{"--qt", FIELD_RANGE, &dis.qt, NULL}, "LO:HI", "their imbalance in GeV (any)"},
    {{"--scale-factor", FIELD_REAL, &dis.scale_factor, NULL}, "VALUE", "the hard scale over the root of M^2 + Q^2 (1)"},
    {{"--light-mass", FIELD_REAL, &dis.collision.light_mass, NULL}, "GEV", "of u, d and s (0.14)"},
    {{"--charm-mass", FIELD_REAL, &dis.collision.charm_mass, NULL}, "GEV", "of c (1.5)"},
    {{"--flavours", FIELD_COUNT, &dis.flavours, NULL}, "3|4", "3 leaves charm out (4)"},
    {{"--diffraction", FIELD_CHOICE, &dis.diffraction, sat_diffraction_names}, "off|on|only", "events in which the nucleon stays whole: none, at their rate, or alone (off)"},
    {{"--xpom", FIELD_RANGE, &dis.xpom, NULL}, "LO:HI", "the share of its momentum that the nucleon loses in those (0:0.02)"},
    {{"--qq-norm", FIELD_REAL, &dis.qq_norm, NULL}, "FACTOR", "scales diffraction into two quarks (1)"},
    {{"--qqg-norm", FIELD_REAL, &dis.qqg_norm, NULL}, "FACTOR", "and into two quarks and a gluon (1)"},
    {{"--qqg-coupling", FIELD_CHOICE, &dis.qqg_coupling, sat_qqg_coupling_names}, "running|fixed", "that gluon's: at the hard scale, or at 3 GeV (running)"},
    GENERATOR_OPTIONS(generator),
}};
/* clang-format on */

int main(int argc, char **argv)
{
    dis = sat_process_defaults(sat_process_named("dis"));
    return sat_cli_main(&PROGRAM, argc, argv);
}
