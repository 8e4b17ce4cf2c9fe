#include "shower/paper_tables.h"

static bool tabulate(PaperStage *stage, const SatGrid *grid, const SatShowerOptions *options,
                     SatStage kind, Pool *pool, Pool *scratch, SatError *error)
{
    const bool forward = options->direction == SAT_FORWARD;
    Rates rates;
    sat_rates_init(&rates, grid, kind, sat_stage_span(grid, options, kind));
    const int steps = 2 * sat_rates_time_steps(&rates);
    MeshRows rows;
    if (!sat_lookup_init(&stage->rate, rates.mesh->limits, rates.span, steps, rates_layers(&rates),
                         pool, error) ||
        !sat_lookup_init(&stage->amplitude, rates.mesh->limits, rates.span, steps,
                         rates_layers(&rates), pool, error) ||
        !sat_mesh_rows_init(&rows, rates.mesh, &stage->rate, scratch, error))
        return false;
    double storage[MAX_TIME_STEPS + 1];
    const Axis times = sat_lookup_times(&stage->rate, storage);
    for (; rates.layer < rates_layers(&rates); rates.layer++) {
        if (forward)
            sat_integrated_loss(&rates, &times, &rows);
        else
            sat_real_rate(&rates, GUIDE_FLAT, &times, &rows);
        sat_lookup_fill(&stage->rate, rates.layer, &rows, false);
        sat_amplitude_rows(&rates, options->eta, &times, &rows);
        sat_lookup_fill(&stage->amplitude, rates.layer, &rows, true);
    }
    return true;
}

bool sat_paper_stage_init(PaperStage *stage, const SatGrid *grid, const SatShowerOptions *options,
                          SatStage kind, Pool *pool, SatError *error)
{
    Pool scratch = {0};
    const bool ok = tabulate(stage, grid, options, kind, pool, &scratch, error);
    sat_pool_free(&scratch);
    return ok;
}
