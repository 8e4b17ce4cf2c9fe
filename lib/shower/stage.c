#include "shower/stage.h"

#include "physics/equations.h"
#include "shower/options.h"

/* Hard events need many layers, and no closure test needs theirs to be as fine. */
enum { LAYERED_TIME_STEPS = 64 };
/* Stands in for an N of zero under the logarithm. */
static const float VANISHING = 1e-30f;

static StageRules rules_of(const Rates *rates, const SatShowerOptions *options)
{
    const SatGrid *grid = rates->grid;
    const bool glr = rates->kind == SAT_STAGE_GLR;
    return (StageRules){
        .backward = options->direction == SAT_BACKWARD,
        .delayed = glr && grid->glr.constraint != SAT_CONSTRAINT_NONE,
        .gaps = glr && has_gaps(grid, options),
        .nothing_before_start = glr && grid->glr.constraint == SAT_CONSTRAINT_FIXED,
        .by_virtuality = !glr && matches_by_virtuality(options),
        .span = (float)rates->span,
        .lowest2 = (float)square(grid->glr.cutoff),
        .highest2 = (float)square(grid->glr.uv_cutoff),
        .q0_squared = glr ? 0 : (float)square(grid->csrg.q0),
    };
}

static bool tabulate_forward(Stage *stage, const Rates *rates, Pool *pool, SatError *error)
{
    const bool glr = rates->kind == SAT_STAGE_GLR;
    const int steps = glr ? 1 : sat_rates_time_steps(rates); /* the GLR rate is constant */
    MeshRows rows;
    if (!sat_stage_table(rates, 1, 1, &stage->target, &rows, pool, error) ||
        !sat_stage_table(rates, steps, 1, &stage->hazard, &rows, pool, error))
        return false;
    sat_integrated_real_rate(rates, &rows);
    sat_lookup_fill(&stage->hazard, 0, &rows, false);
    for (int node = 0; node < stage->target.k.count; node++) {
        const double k = sat_lookup_k(&stage->target, node);
        float *row = stage->target.values + lookup_row(&stage->target, 0, node);
        row[0] = row[1] = glr ? (float)(glr_alphabar(&rates->grid->glr, k * k) / k) : 1;
    }
    return sat_envelope_init(&stage->envelope, &stage->rules, &stage->target, 1, pool, error);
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
                              SatError *error)
{
    const bool glr = rates->kind == SAT_STAGE_GLR;
    const int steps = etas->count > 1 ? LAYERED_TIME_STEPS : sat_rates_time_steps(rates);
    const int layers =
        glr ? rates_layers(rates)
            : etas->count + (etas->count > 1 && rates->grid->resummed.has_incoherent);
    MeshRows loss, amplitude;
    if (!sat_stage_table(rates, steps, layers, &stage->hazard, &loss, pool, error) ||
        !sat_stage_table(rates, steps, layers, &stage->target, &amplitude, pool, error))
        return false;
    for (; rates->layer < layers; rates->layer++) {
        if (glr || rates->layer == 0)
            sat_integrated_loss(rates, &loss);
        const bool at_an_eta = !glr && rates->layer < etas->count;
        const double eta = at_an_eta ? etas->nodes[rates->layer] : 0;
        sat_amplitude_rows(rates, eta, at_an_eta ? sat_coherence_at(&rates->grid->glr, eta) : 0,
                           &amplitude);
        sat_lookup_fill(&stage->target, rates->layer, &amplitude, true);
        sat_lookup_fill(&stage->hazard, rates->layer, &loss, false);
        add_log_amplitude(stage, rates->layer);
    }
    return sat_envelope_init(&stage->envelope, &stage->rules, &stage->target, layers, pool, error);
}

bool sat_stage_init(Stage *stage, const SatGrid *grid, const SatShowerOptions *options,
                    SatStage kind, const Axis *etas, Pool *pool, SatError *error)
{
    Rates rates = sat_stage_rates(grid, options, kind);
    stage->rules = rules_of(&rates, options);
    return stage->rules.backward ? tabulate_backward(stage, &rates, etas, pool, error)
                                 : tabulate_forward(stage, &rates, pool, error);
}

bool sat_paper_stage_init(PaperStage *stage, const SatGrid *grid, const SatShowerOptions *options,
                          SatStage kind, Pool *pool, SatError *error)
{
    Rates rates = sat_stage_rates(grid, options, kind);
    const int steps = 2 * sat_rates_time_steps(&rates), layers = rates_layers(&rates);
    MeshRows rate, amplitude;
    if (!sat_stage_table(&rates, steps, layers, &stage->rate, &rate, pool, error) ||
        !sat_stage_table(&rates, steps, layers, &stage->amplitude, &amplitude, pool, error))
        return false;
    for (; rates.layer < layers; rates.layer++) {
        if (options->direction == SAT_FORWARD)
            sat_integrated_loss(&rates, &rate);
        else
            sat_real_rate(&rates, GUIDE_FLAT, &rate);
        sat_lookup_fill(&stage->rate, rates.layer, &rate, false);
        sat_amplitude_rows(&rates, options->eta, sat_coherence_at(&grid->glr, options->eta),
                           &amplitude);
        sat_lookup_fill(&stage->amplitude, rates.layer, &amplitude, true);
    }
    return true;
}
