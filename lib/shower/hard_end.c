#include "shower/hard_end.h"

#include "grid/gluon.h"
#include "physics/equations.h"

bool sat_hard_end_tables_init(ShowerTables *tables, const SatGrid *grid, SatShowerOptions *options,
                              SatError *error)
{
    *tables = (ShowerTables){0};
    if (options->match == SAT_MATCH_DEFAULT)
        options->match = SAT_MATCH_ANGLE;
    return sat_shower_settle(grid, options, error) && sat_check_has_momenta(options, error) &&
           sat_grid_check_positive(grid, (SatRange){0, options->eta}, error) &&
           sat_shower_tables_init(tables, grid, options, true, error);
}

/* Between two layers N is a mixture of theirs. The equation is linear, so a cascade may follow
 * either one, chosen by its share of N at the hard end. Above x0 only the coherence goes on
 * falling, towards the last layer's. */
static void enter_csrg_stage(const ShowerTables *tables, double scale, uint32_t attempt,
                             Walker *walker)
{
    const Lookup *n = &tables->stages[SAT_STAGE_CSRG].target;
    const int below = min_int(sat_axis_find(&tables->etas, walker->eta), tables->etas.count - 2);
    const double *etas = tables->etas.nodes + below, *scales = tables->saturation_scales + below;
    double part = etas[1] > 0 ? (walker->eta - etas[0]) / (etas[1] - etas[0]) : 0;
    walker->time = (float)clamp(csrg_time(&tables->grid->csrg, scale), 0, n->time.span);
    walker->floor = sat_csrg_floor(tables, scales[0] + part * (scales[1] - scales[0]));
    int layers[] = {below, below + 1};
    const double at_x0 = (float)sat_coherence_at(&tables->grid->glr, 0);
    if (walker->coherence < at_x0) {
        layers[1] = tables->etas.count;
        part = 1 - walker->coherence / at_x0;
    }
    const Place k = k_place(&n->k, (float)(square(walker->kx) + square(walker->ky)));
    const double lower = (1 - part) * lookup_value(n, layers[0], k, walker->time);
    const double upper = part * lookup_value(n, layers[1], k, walker->time);
    const RandomWords words = random_words(tables->options.seed, walker->index,
                                           attempt * PURPOSE_COUNT + PURPOSE_SOURCE, 0);
    walker->layer = layers[uniform(words.v[0]) * (lower + upper) < upper];
}

Walker sat_hard_end_walker(const ShowerTables *tables, HardEnd end, uint64_t index,
                           uint32_t attempt)
{
    const double eta = sat_gluon_eta(tables->grid, end.x, end.scale);
    Walker walker = {.index = index,
                     .kx = end.kx,
                     .ky = end.ky,
                     .eta = (float)clamp(eta, 0, tables->options.eta),
                     .coherence = (float)sat_coherence_at(&tables->grid->glr, eta)};
    if (has_csrg_stage(&tables->options))
        enter_csrg_stage(tables, end.scale, attempt, &walker);
    return walker;
}
