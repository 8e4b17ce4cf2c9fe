#include "shower/stage.h"

#include "physics/equations.h"
#include "shower/options.h"

/* Hard events need many layers, and no closure test needs theirs to be as fine. */
enum { LAYERED_TIME_STEPS = 64 };
/* Stands in for an N of zero under the logarithm. */
static const float VANISHING = 1e-30f;

double sat_stage_span(const SatGrid *grid, const SatShowerOptions *options, SatStage kind)
{
    return kind == SAT_STAGE_GLR ? options->eta : csrg_time(&grid->csrg, options->q);
}

static StageRules rules_of(const SatGrid *grid, const SatShowerOptions *options, SatStage kind)
{
    const bool glr = kind == SAT_STAGE_GLR;
    return (StageRules){
        .backward = options->direction == SAT_BACKWARD,
        .delayed = glr && grid->glr.constraint != SAT_CONSTRAINT_NONE,
        .gaps = glr && has_gaps(grid, options),
        .nothing_before_start = glr && grid->glr.constraint == SAT_CONSTRAINT_FIXED,
        .by_virtuality = !glr && matches_by_virtuality(options),
        .span = (float)sat_stage_span(grid, options, kind),
        .lowest2 = (float)square(grid->glr.cutoff),
        .highest2 = (float)square(grid->glr.uv_cutoff),
        .q02 = glr ? 0 : (float)square(grid->csrg.q0),
    };
}

static bool tabulate_forward(Stage *stage, const Rates *rates, Pool *pool, Pool *scratch,
                             SatError *error)
{
    const bool glr = rates->kind == SAT_STAGE_GLR;
    const SatRange limits = rates->mesh->limits;
    const int steps = glr ? 1 : sat_rates_time_steps(rates); /* the GLR rate is constant */
    MeshRows rows;
    if (!sat_lookup_init(&stage->hazard, limits, rates->span, steps, 1, pool, error) ||
        !sat_lookup_init(&stage->target, limits, rates->span, 1, 1, pool, error) ||
        !sat_mesh_rows_init(&rows, rates->mesh, &stage->hazard, scratch, error))
        return false;
    double storage[MAX_TIME_STEPS + 1];
    const Axis times = sat_lookup_times(&stage->hazard, storage);
    sat_integrated_real_rate(rates, stage_guide(rates->kind), &times, &rows);
    sat_lookup_fill(&stage->hazard, 0, &rows, false);
    for (int node = 0; node < stage->target.k.count; node++) {
        const double k = sat_lookup_k(&stage->target, node);
        float *row = stage->target.values + lookup_row(&stage->target, 0, node);
        row[0] = row[1] = glr ? (float)(glr_alphabar(&rates->grid->glr, k * k) / k) : 1;
    }
    return true;
}

/* The sum can only rise with time, apart from round-off where nothing flows in. */
static void add_log_amplitude(const Stage *stage, int layer)
{
    const Lookup *hazard = &stage->hazard;
    for (int node = 0; node < hazard->k.count; node++) {
        float *row = hazard->values + lookup_row(hazard, layer, node);
        const float *n = stage->target.values + lookup_row(hazard, layer, node);
        for (int t = 0; t <= hazard->time.steps; t++)
            row[t] += fast_log(max_float(n[t], VANISHING));
        for (int t = hazard->time.steps; t > 0; t--)
            row[t - 1] = min_float(row[t - 1], row[t]);
    }
}

static bool tabulate_backward(Stage *stage, Rates *rates, const Axis *etas, Pool *pool,
                              Pool *scratch, SatError *error)
{
    const bool glr = rates->kind == SAT_STAGE_GLR;
    const SatRange limits = rates->mesh->limits;
    const int steps = etas->count > 1 ? LAYERED_TIME_STEPS : sat_rates_time_steps(rates);
    const int layers = stage->layers = glr ? rates_layers(rates) : etas->count;
    MeshRows loss, amplitude;
    if (!sat_lookup_init(&stage->hazard, limits, rates->span, steps, layers, pool, error) ||
        !sat_lookup_init(&stage->target, limits, rates->span, steps, layers, pool, error) ||
        !sat_mesh_rows_init(&loss, rates->mesh, &stage->hazard, scratch, error) ||
        !sat_mesh_rows_init(&amplitude, rates->mesh, &stage->hazard, scratch, error))
        return false;
    double storage[MAX_TIME_STEPS + 1];
    const Axis times = sat_lookup_times(&stage->hazard, storage);
    for (int layer = 0; layer < layers; layer++) {
        rates->layer = layer;
        if (glr || layer == 0)
            sat_integrated_loss(rates, &times, &loss);
        sat_amplitude_rows(rates, glr ? 0 : etas->nodes[layer], &times, &amplitude);
        sat_lookup_fill(&stage->target, layer, &amplitude, true);
        sat_lookup_fill(&stage->hazard, layer, &loss, false);
        add_log_amplitude(stage, layer);
    }
    return true;
}

bool sat_stage_init(Stage *stage, const SatGrid *grid, const SatShowerOptions *options,
                    SatStage kind, const Axis *etas, Pool *pool, SatError *error)
{
    Rates rates;
    sat_rates_init(&rates, grid, kind, sat_stage_span(grid, options, kind));
    stage->layers = 1;
    stage->rules = rules_of(grid, options, kind);
    Pool scratch = {0};
    const bool ok =
        (stage->rules.backward ? tabulate_backward(stage, &rates, etas, pool, &scratch, error)
                               : tabulate_forward(stage, &rates, pool, &scratch, error)) &&
        sat_envelope_init(&stage->envelope, &stage->rules, &stage->target, stage->layers, pool,
                          error);
    sat_pool_free(&scratch);
    return ok;
}
