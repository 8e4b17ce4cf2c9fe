#include "event/ion.h"

#include "base/number.h"
#include "physics/isotope.h"

#include <string.h>

const char *const sat_nucleus_style_names[] = {"hidden", "nucleon", "ion", "estarlight", NULL};

/* The correction is about 1e-5 of the photon's momentum, and each step squares that. */
enum { RECOIL_STEPS = 3 };

bool sat_nucleus_view_init(NucleusView *view, NucleusStyle style, const char *settings,
                           SatError *error)
{
    uint64_t charge = 0;
    Word value;
    *view = (NucleusView){NUCLEUS_HIDDEN, 1, 1};
    if (style == NUCLEUS_HIDDEN || !sat_find_value(settings, "target", &value))
        return true;
    const Field fields[] = {{"target", FIELD_CUSTOM, &view->mass_number, &sat_target_syntax},
                            {"charge", FIELD_COUNT, &charge, NULL}};
    if (!sat_fields_read(settings, fields, 1 + sat_find_value(settings, "charge", &value), error))
        return false;
    view->style = style;
    return style == NUCLEUS_NUCLEON ||
           sat_settle_charge(view->mass_number, charge, &view->charge, error);
}

static int ion_code(int mass_number, int charge)
{
    return 1000000000 + 10000 * charge + 10 * mass_number;
}

static FourVector times(double factor, FourVector p)
{
    return four_vector_add((FourVector){0, 0, 0, 0}, factor, p);
}

/* What the ion must lose to stay on its shell, where the nucleon lost `lost`. The momentum across
 * the photon's axis stays, and so does the mass of what the photon becomes. */
static FourVector loss_of_ion(FourVector ion, FourVector photon, FourVector lost)
{
    const FourVector made = four_vector_add(photon, 1, lost);
    const double mass2 = four_vector_dot(made, made);
    for (int step = 0; step < RECOIL_STEPS; step++) {
        const FourVector system = four_vector_add(photon, 1, lost),
                         recoil = four_vector_add(ion, -1, lost);
        const double system_gap = (mass2 - four_vector_dot(system, system)) / 2,
                     recoil_gap = four_vector_dot(lost, lost) / 2 - four_vector_dot(ion, lost);
        const double a = four_vector_dot(system, ion), b = four_vector_dot(system, photon),
                     c = four_vector_dot(recoil, ion), d = four_vector_dot(recoil, photon);
        lost = four_vector_add(lost, (system_gap * d - b * recoil_gap) / (a * d - b * c), ion);
        lost = four_vector_add(lost, (a * recoil_gap - system_gap * c) / (a * d - b * c), photon);
    }
    return lost;
}

/* The Lorentz transformation that takes `from` to `to`, which have one mass. */
static FourVector carried(FourVector p, FourVector from, FourVector to)
{
    const FourVector sum = four_vector_add(from, 1, to);
    return four_vector_add(
        four_vector_add(p, -2 * four_vector_dot(p, sum) / four_vector_dot(sum, sum), sum),
        2 * four_vector_dot(p, from) / four_vector_dot(from, from), to);
}

static void recoil_as_ion(Event *event, Particle ion)
{
    Particle *recoil = &event->particles[event->roles.recoil];
    const FourVector photon = event->particles[event->roles.photon].p,
                     lost = four_vector_add(event->particles[event->roles.target].p, -1, recoil->p),
                     ion_lost = loss_of_ion(ion.p, photon, lost);
    const FourVector from = four_vector_add(photon, 1, lost),
                     to = four_vector_add(photon, 1, ion_lost);
    for (int i = event->roles.target + 1; i < event->count; i++)
        event->particles[i].p = carried(event->particles[i].p, from, to);
    recoil->code = ion.code;
    recoil->mass = ion.mass;
    recoil->p = four_vector_add(ion.p, -1, ion_lost);
    for (int i = 0; i < event->attribute_count; i++)
        if (strcmp(event->attributes[i].name, "t") == 0)
            event->attributes[i].value = four_vector_dot(ion_lost, ion_lost);
}

static Particle nucleons_like(const Particle *nucleon, int count, int charge)
{
    return (Particle){.code = ion_code(count, charge),
                      .status = PARTICLE_BEAM,
                      .p = times(count, nucleon->p),
                      .mass = count * nucleon->mass};
}

bool sat_show_nucleus(const NucleusView *view, Event *event, SatError *error)
{
    if (view->style == NUCLEUS_HIDDEN)
        return true;
    const int recoil = event->roles.recoil;
    const bool whole = recoil != NO_PARTICLE && event->particles[recoil].status == PARTICLE_BOUND;
    if (whole)
        event->particles[recoil].status = PARTICLE_FINAL;
    if (view->style == NUCLEUS_NUCLEON)
        return true;
    if (!sat_event_reserve(event, 1, error))
        return false;
    Particle *target = &event->particles[event->roles.target];
    const Particle ion = nucleons_like(target, view->mass_number, view->charge);
    if (whole)
        recoil_as_ion(event, ion);
    else
        sat_event_add_product(event, nucleons_like(target, view->mass_number - 1,
                                                   view->charge - (target->code == PDG_PROTON)))
            ->status = PARTICLE_BOUND;
    if (view->style == NUCLEUS_ION)
        *target = ion;
    target->code = ion.code;
    return true;
}
