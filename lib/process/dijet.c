#include "process/dijet.h"

#include "event/recoil.h"
#include "grid/gluon.h"
#include "process/mapping.h"
#include "process/photon.h"

enum { AT_Q2, AT_Y, AT_IMBALANCE, AT_PT, AT_Z };

/* As PYTHIA has it; the light quarks count as massless. */
static const double CHARM_MASS = 1.5;
static const double PICOBARN_GEV2 = 1e9 * MILLIBARN_GEV2;

static ProcessOptions defaults(void)
{
    return (ProcessOptions){.process = &sat_dijet_process,
                            .collision = {.beams = {18, 100}, .charm_mass = CHARM_MASS},
                            .mass_number = 197,
                            .q2 = {1, 10},
                            .y = {0.01, 0.95},
                            .pt = {2, 100},
                            .qt = {0, 2},
                            .scale_factor = 1};
}

static void settings(ProcessOptions *options, FieldList *list)
{
    list->fields[list->count++] =
        (Field){"beams", FIELD_CUSTOM, &options->collision.beams, &sat_beams_syntax};
    add_field(list, "mass-number", FIELD_REAL, &options->mass_number);
    add_field(list, "q2", FIELD_RANGE, &options->q2);
    add_field(list, "y", FIELD_RANGE, &options->y);
    add_field(list, "pt", FIELD_RANGE, &options->pt);
    add_field(list, "qt", FIELD_RANGE, &options->qt);
    add_field(list, "scale-factor", FIELD_REAL, &options->scale_factor);
}

static bool check_cut(const char *name, SatRange cut, double low, double high, SatError *error)
{
    return sat_check_between(name, cut.low, low, high, error) &&
           sat_check_between(name, cut.high, low, high, error) &&
           (cut.low < cut.high || FAIL(error, "%s needs LO:HI with LO below HI", name));
}

static bool check(const ProcessOptions *options, SatError *error)
{
    /* Below Q^2 = 0.01 the flux would need the electron's mass. */
    return sat_beams_check(options->collision.beams, error) &&
           sat_check_between("--mass-number", options->mass_number, 1, 300, error) &&
           check_cut("--q2", options->q2, 0.01, 1e9, error) &&
           check_cut("--y", options->y, 0, 1, error) &&
           check_cut("--pt", options->pt, 0.5, 1e9, error) &&
           check_cut("--qt", options->qt, 0, 1e9, error) &&
           sat_check_between("--scale-factor", options->scale_factor, 0.1, 10, error);
}

static bool find_reach(const ProcessOptions *cuts, const SatGrid *grid, Reach *reach,
                       SatError *error)
{
    const Beams beams = cuts->collision.beams;
    const double x0 = grid->glr.x0, available = x0 * cuts->y.high * sat_beam_invariant(beams);
    const double beside_pair = cuts->q2.low + square(cuts->qt.low);
    const double needed = beside_pair + 4 * square(cuts->pt.low);
    if (!(needed < available))
        return FAIL(error,
                    "no phase space is left: these cuts need x_g >= %.3g at %gx%g, above x0 = %g; "
                    "lower --pt or --q2, or raise the beam energies",
                    x0 * needed / available, beams.lepton, beams.nucleon, x0);
    reach->eta = log(available / needed);
    reach->scale = (SatRange){cuts->scale_factor * 2 * cuts->pt.low,
                              cuts->scale_factor * sqrt(available - beside_pair)};
    reach->k = fmin(cuts->qt.high, reach->scale.high / cuts->scale_factor);
    return true;
}

static void prepare(Integrand *integrand)
{
    const SatGrid *grid = integrand->grid;
    const ProcessOptions *cuts = &integrand->options;
    integrand->imbalance2 =
        (SatRange){square(fmax(cuts->qt.low, grid->glr.cutoff)), square(cuts->qt.high)};
    integrand->softening = square(fmax(sat_saturation_scale(grid, 0, 0), grid->glr.cutoff)) / 8;
    const double largest_q2 = grid->glr.x0 * integrand->beam_invariant * cuts->y.high -
                              integrand->imbalance2.low - 4 * square(cuts->pt.low);
    integrand->q2 = (SatRange){cuts->q2.low, fmin(cuts->q2.high, largest_q2)};
}

/* Each variable is drawn within what x_g <= x0 leaves after those before it. */
static double place_point(const Integrand *integrand, const double *u, PhasePoint *point)
{
    const ProcessOptions *cuts = &integrand->options;
    const double reach = integrand->grid->glr.x0 * integrand->beam_invariant,
                 least_pair = 4 * square(cuts->pt.low);
    double jacobian = M_PI * M_PI; /* d^2P d^2q, in P^2 and q^2 */
    point->q2 = draw_logarithmic(integrand->q2, 0, u[AT_Q2], &jacobian);
    const double least_y = (point->q2 + integrand->imbalance2.low + least_pair) / reach;
    point->y = draw_logarithmic((SatRange){fmax(cuts->y.low, least_y), cuts->y.high}, 0, u[AT_Y],
                                &jacobian);
    double room = reach * point->y - point->q2;
    if (!(jacobian > 0))
        return 0;
    const SatRange imbalance2 = {integrand->imbalance2.low,
                                 fmin(integrand->imbalance2.high, room - least_pair)};
    point->imbalance2 =
        draw_logarithmic(imbalance2, integrand->softening, u[AT_IMBALANCE], &jacobian);
    room -= point->imbalance2;
    const SatRange pt2 = {square(cuts->pt.low), fmin(square(cuts->pt.high), room / 4)};
    point->pt2 = draw_inverse(pt2, point->q2 / 4, u[AT_PT], &jacobian);
    const double z_width = sqrt(fmax(1 - 4 * point->pt2 / room, 0));
    point->z = 0.5 + z_width * (u[AT_Z] - 0.5);
    return jacobian * z_width;
}

static HardEvent hard_event(const Integrand *integrand, const PhasePoint *point, int flavour)
{
    const double mass2 =
        pair_mass2(point->pt2, point->z, quark_mass(&integrand->options.collision, flavour));
    return (HardEvent){.q2 = point->q2,
                       .y = point->y,
                       .z = point->z,
                       .px = sqrt(point->pt2),
                       .flavour = flavour,
                       .x = (point->q2 + point->imbalance2 + mass2) /
                            (point->y * integrand->beam_invariant),
                       .scale = integrand->options.scale_factor * sqrt(mass2)};
}

/* alpha_s xG, or 0 where the event cannot be completed even without emissions. */
static double gluon(const Integrand *integrand, const Frame *frame, const PhasePoint *point,
                    int flavour)
{
    const SatGrid *grid = integrand->grid;
    const HardEvent hard = hard_event(integrand, point, flavour);
    const SatLink link = {.k = {.x = sqrt(point->imbalance2)}};
    Recoil recoil;
    if (!(hard.x <= grid->glr.x0) || !sat_recoil(frame, &hard, &link, 1, &recoil))
        return 0;
    return fmax(sat_alpha_s_gluon(grid, integrand->area, hard.x, link.k.x, hard.scale), 0);
}

static PhasePoint evaluate(const Integrand *integrand, const double *u)
{
    const Collision *collision = &integrand->options.collision;
    PhasePoint point = {0};
    const double jacobian = place_point(integrand, u, &point);
    Frame frame;
    if (!(jacobian > 0) ||
        !sat_frame_init(&frame, collision, &(HardEvent){.q2 = point.q2, .y = point.y}))
        return point;
    const Polarised flux = photon_flux(point.q2, point.y);
    double common = 0;
    for (int flavour = 1, channel = 0; flavour <= FLAVOUR_COUNT; flavour++, channel += 2) {
        if (flavour == 1 || quark_mass(collision, flavour) != quark_mass(collision, flavour - 1))
            common = PICOBARN_GEV2 * jacobian * gluon(integrand, &frame, &point, flavour);
        const Polarised photon = back_to_back_fusion(point.q2, point.pt2, point.z, flavour,
                                                     quark_mass(collision, flavour));
        point.channel[channel] = common * flux.transverse * photon.transverse;
        point.channel[channel + 1] = common * flux.longitudinal * photon.longitudinal;
        point.weight += point.channel[channel] + point.channel[channel + 1];
    }
    return point;
}

const Process sat_dijet_process = {"dijet",    defaults, settings, check,
                                   find_reach, prepare,  evaluate, hard_event};
