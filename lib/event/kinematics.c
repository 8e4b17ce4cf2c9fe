#include "event/kinematics.h"

#include "physics/equations.h"

/* A stored eta is rounded. Each parent gets at least this much more x than it must have. */
static const double LEAST_RISE = 1e-9;

bool sat_check_has_events(const SatShowerOptions *options, SatError *error)
{
    return options->scheme == SAT_SCHEME_GUIDED ||
           FAIL(error,
                "cascades of --scheme paper obey the constraint only on average, so they are "
                "for histograms of k alone; use --scheme guided");
}

bool sat_check_has_momenta(const SatShowerOptions *options, SatError *error)
{
    return sat_check_has_events(options, error) &&
           (!has_csrg_stage(options) || matches_by_virtuality(options) ||
            FAIL(error, "these CS-RG gluons have no plus momentum, and so no four-momenta; use "
                        "shower-back --match virtuality"));
}

bool sat_settle_beam_energy(const Header *header, double *energy, SatError *error)
{
    const bool hard = header->content & HOLDS_HARD_EVENTS;
    if (isnan(*energy))
        *energy = hard ? header->dijet.beams.high : DEFAULT_BEAM_ENERGY;
    if (hard && *energy != header->dijet.beams.high)
        return FAIL(error,
                    "these events were made for a beam energy of %g; leave out --beam-energy",
                    header->dijet.beams.high);
    return sat_check_between("--beam-energy", *energy, 1, 1e12, error);
}

double sat_nucleon_plus(double beam_energy)
{
    return (beam_energy + sqrt(square(beam_energy) - square(NUCLEON_MASS))) * M_SQRT1_2;
}

/* x of the parent, less x of the daughter. Sets the daughter's stage and scale. */
static double emitted_fraction(const Header *header, bool csrg, float time, double l2,
                               SatLink *daughter)
{
    const SatGrid *grid = header->grid;
    const double k2 = square(daughter->k.x) + square(daughter->k.y);
    daughter->stage = csrg ? SAT_STAGE_CSRG : SAT_STAGE_GLR;
    daughter->q = csrg ? csrg_scale(&grid->csrg, time) : 0;
    if (csrg)
        return daughter->x * csrg_emitted_share(square(daughter->q), k2, l2);
    const double constraint = has_gaps(grid, &header->shower) ? l2 / k2 : 0;
    return fmax(grid->glr.x0 * exp(-(double)time) - daughter->x,
                daughter->x * (constraint + LEAST_RISE * (1 + constraint)));
}

int sat_cascade_links(const Header *header, double nucleon_plus, CascadeRef at, SatLink *links)
{
    const Block *block = at.block;
    const int emissions = chain_length(block, at.event);
    const double hard_x = header->content & HOLDS_HARD_EVENTS
                              ? block->hard[HARD_X][at.event]
                              : header->grid->glr.x0 * exp(-header->shower.eta);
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
        const double fraction = emitted_fraction(header, step < block->csrg_count[at.event],
                                                 block->time[at.start + step], l2, link);
        const double plus = fraction * nucleon_plus, x = link->x + fraction;
        link->emitted = (SatMomentum){lx, ly, plus, l2 / (2 * plus)};
        link[-1] = (SatLink){
            first_stage, x, 0, {link->k.x + lx, link->k.y + ly, x * nucleon_plus, 0}, {0, 0, 0, 0}};
    }
    for (int i = 1; i <= emissions; i++)
        links[i].k.minus = links[i - 1].k.minus - links[i].emitted.minus;
    return emissions + 1;
}
