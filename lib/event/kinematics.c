#include "event/kinematics.h"

#include "event/frame.h"
#include "grid/gluon.h"
#include "physics/equations.h"
#include "shower/options.h"

/* A stored eta is rounded. Each parent gets at least this much more x than it must have. */
static const double LEAST_RISE = 1e-9;

/* x of the parent, less x of the daughter. Sets the daughter's stage and scale. */
static double csrg_fraction(const Header *header, float time, double l2, SatLink *daughter)
{
    const double q = csrg_scale(&header->grid->csrg, time);
    const double k2 = square(daughter->k.x) + square(daughter->k.y);
    daughter->stage = SAT_STAGE_CSRG;
    daughter->q = q;
    return daughter->x * (matches_by_angle(&header->shower) ? csrg_angular_share(q, l2)
                                                            : csrg_emitted_share(q * q, k2, l2));
}

/* The same in the GLR stage, where a link that ends at eta = 0 has x = `start_x`. */
static double glr_fraction(const Header *header, double start_x, float time, double l2,
                           SatLink *daughter)
{
    const double k2 = square(daughter->k.x) + square(daughter->k.y);
    const double constraint = has_gaps(header->grid, &header->shower) ? l2 / k2 : 0;
    daughter->stage = SAT_STAGE_GLR;
    return fmax(start_x * exp(-(double)time) - daughter->x,
                daughter->x * (constraint + LEAST_RISE * (1 + constraint)));
}

int sat_cascade_links(const Header *header, double nucleon_plus, CascadeRef at, SatLink *links)
{
    const Block *block = at.block;
    const int emissions = chain_length(block, at.event);
    const bool has_hard_event = header->content & HOLDS_HARD_EVENTS;
    const double scale =
        has_hard_event ? block->hard_reals[COLUMN_SCALE][at.event] : header->shower.q;
    double start_x = header->grid->glr.x0 * exp(-sat_momentum_loss(header->grid, scale));
    const double hard_x = has_hard_event ? block->hard_reals[COLUMN_GLUON_X][at.event]
                                         : start_x * exp(-header->shower.eta);
    const SatStage first_stage = has_glr_stage(&header->shower) ? SAT_STAGE_GLR : SAT_STAGE_CSRG;
    SatLink *link = &links[emissions];
    *link = (SatLink){first_stage,
                      hard_x,
                      0,
                      {block->kx[at.event], block->ky[at.event], hard_x * nucleon_plus, 0},
                      {0, 0, 0, 0}};
    for (int step = 0; step < emissions; step++, link--) {
        const double lx = block->lx[at.start + step], ly = block->ly[at.start + step];
        const double l2 = lx * lx + ly * ly;
        const float time = block->time[at.start + step];
        if (step == block->csrg_count[at.event] && matches_by_angle(&header->shower))
            start_x *= link->x / hard_x;
        const double fraction = step < block->csrg_count[at.event]
                                    ? csrg_fraction(header, time, l2, link)
                                    : glr_fraction(header, start_x, time, l2, link);
        const double plus = fraction * nucleon_plus, x = link->x + fraction;
        link->emitted = (SatMomentum){lx, ly, plus, l2 / (2 * plus)};
        link[-1] = (SatLink){
            first_stage, x, 0, {link->k.x + lx, link->k.y + ly, x * nucleon_plus, 0}, {0, 0, 0, 0}};
    }
    for (int i = 1; i <= emissions; i++)
        links[i].k.minus = links[i - 1].k.minus - links[i].emitted.minus;
    return emissions + 1;
}

static Particle off_shell(int code, ParticleStatus status, int parent, SatMomentum p)
{
    const double mass2 = momentum_dot(p, p);
    return (Particle){.code = code,
                      .status = status,
                      .first_parent = parent,
                      .parent_count = 1,
                      .p = cartesian(p),
                      .mass = copysign(sqrt(fabs(mass2)), mass2)};
}

void sat_add_bare_cascade(Event *event, double beam_energy, const SatLink *links, int count)
{
    const SatMomentum nucleon = sat_nucleon_beam(beam_energy);
    Particle *particles = event->particles;
    particles[0] = (Particle){
        .code = PDG_PROTON, .status = PARTICLE_BEAM, .p = cartesian(nucleon), .mass = NUCLEON_MASS};
    particles[1] =
        off_shell(PDG_SYSTEM, PARTICLE_BARE_REMNANT, 0, momentum_add(nucleon, -1, links[0].k));
    for (int i = 0; i < count; i++) {
        if (i > 0)
            particles[2 * i + 1] = (Particle){.code = PDG_GLUON,
                                              .status = PARTICLE_FINAL,
                                              .first_parent = 2 * i,
                                              .parent_count = 1,
                                              .p = cartesian(links[i].emitted)};
        particles[2 * i + 2] = off_shell(PDG_GLUON, PARTICLE_EXCHANGED, 2 * i, links[i].k);
    }
    event->count = 2 * count + 1;
}
