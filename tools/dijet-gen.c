#include "cli/generator.h"

static GeneratorOptions generator = GENERATOR_DEFAULTS;
static ProcessOptions dijet;

static Status run(Cli *cli)
{
    return sat_cli_hard_events(cli, &generator, &dijet);
}

/* clang-format off */
static const Program PROGRAM = {
    "dijet-gen", "[GRID]", "Make unweighted e A -> e q qbar X events from a grid's gluon, for shower-back.",
    "glr-solve | csrg-solve | dijet-gen -n 1e4 | shower-back | cascade-export --format lhe -o events.lhe",
    1, WRITES_STREAM, run, {
    {{"--beams", FIELD_CUSTOM, &dijet.collision.beams, &sat_beams_syntax}, "ExN", "the electron's and the nucleon's energy in GeV (18x100)"},
    {{"--nucleon", FIELD_CHOICE, &dijet.collision.nucleon, sat_nucleon_names}, "p|n", "the beam's nucleon, and so the remnant (p)"},
    {{"--mass-number", FIELD_REAL, &dijet.mass_number, NULL}, "A", "sets the area, if the grid has none (197)"},
    {{"--q2", FIELD_RANGE, &dijet.q2, NULL}, "LO:HI", "the photon's Q^2 in GeV^2 (1:10)"},
    {{"--y", FIELD_RANGE, &dijet.y, NULL}, "LO:HI", "the inelasticity (0.01:0.95)"},
    {{"--pt", FIELD_RANGE, &dijet.pt, NULL}, "LO:HI", "the jets' relative momentum P in GeV (2:100)"},
    {{"--qt", FIELD_RANGE, &dijet.qt, NULL}, "LO:HI", "their imbalance in GeV (0:2)"},
    {{"--scale-factor", FIELD_REAL, &dijet.scale_factor, NULL}, "VALUE", "the hard scale over the pair's mass (1, or the tune's)"},
    GENERATOR_OPTIONS(generator),
}};
/* clang-format on */

int main(int argc, char **argv)
{
    dijet = sat_process_defaults(sat_process_named("dijet"));
    return sat_cli_main(&PROGRAM, argc, argv);
}
