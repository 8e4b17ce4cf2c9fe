#include "shower/options.h"

#include "physics/equations.h"

SatShowerOptions sat_shower_defaults(void)
{
    SatShowerOptions options = {0};
    sat_reset_settings(sat_shower_settings, &options);
    return options;
}

bool sat_grid_check_positive(const SatGrid *grid, SatRange etas, SatError *error)
{
    double eta, k;
    if (grid_is_resummed(grid) && grid->csrg.method == SAT_METHOD_ANALYTIC)
        return FAIL(error,
                    "the grid comes from --method analytic, which turns negative and does not "
                    "solve the shower's equation; use csrg-solve --method evolve");
    return !sat_grid_turns_negative(grid, etas, &eta, &k) ||
           FAIL(error,
                "N is negative above k = %.3g at eta = %.3g, so it is no probability; make the "
                "grid with --uv-cutoff %g",
                k, eta, sat_cutoff_below(k));
}

/* Only fusion keeps N within the single precision of the showers' tables. */
static bool check_size(const SatGrid *grid, double eta, SatError *error)
{
    static const double LARGEST_N = 1e12;
    const double n = sat_grid_value(grid, eta, 0, grid->glr.cutoff);
    return !grid->glr.no_fusion || n <= LARGEST_N ||
           FAIL(error, "without fusion N grows to %.2g, and a shower takes %g at most; lower --eta",
                n, LARGEST_N);
}

static bool settle_stage(const SatGrid *grid, SatShowerOptions *options, SatError *error)
{
    if (options->stage == SAT_STAGE_DEFAULT)
        options->stage = !grid_is_resummed(grid) ? SAT_STAGE_GLR
                         : grid->glr.eta_max == 0 || grid->origin == ORIGIN_IMPORTED
                             ? SAT_STAGE_CSRG
                             : SAT_STAGE_JOINT;
    if (has_csrg_stage(options) && !grid_is_resummed(grid))
        return FAIL(error, "--stage %s needs a grid with a Q axis; pass it through csrg-solve",
                    sat_stage_names[options->stage]);
    if (has_glr_stage(options) && grid->origin == ORIGIN_IMPORTED)
        return FAIL(error, "an imported grid does not solve the GLR equation, so the GLR stage "
                           "cannot use it; use csrg-solve and --stage csrg, or evolve the table "
                           "with glr-solve --initial FILE");
    return true;
}

static bool settle_hard_end(const SatGrid *grid, SatShowerOptions *options, SatError *error)
{
    if (isnan(options->eta))
        options->eta = grid->glr.eta_max;
    if (isnan(options->q))
        options->q = has_csrg_stage(options) ? grid->csrg.q_max : 0;
    if (options->eta < 0)
        return FAIL_AS(error, SAT_ERROR_OFF_GRID,
                       "eta = %g is off the grid for a shower, which starts at 0", options->eta);
    if (!sat_grid_covers(grid, options->eta, options->q, error))
        return false;
    if (has_csrg_stage(options) != (options->q != 0))
        return FAIL(error, "--q %g does not go with --stage %s; leave one of them out", options->q,
                    sat_stage_names[options->stage]);
    options->eta = fmin(options->eta, grid->glr.eta_max) + 0.0;
    if (has_csrg_stage(options))
        options->q = clamp(options->q, grid->csrg.q0, grid->csrg.q_max);
    if (options->kt.low == 0 && options->kt.high == 0)
        return true;
    if (options->direction == SAT_FORWARD)
        return FAIL(error, "a forward shower cannot choose its hard k; use kt-hist --kt");
    return sat_grid_covers_k(grid, options->kt.low, error) &&
           sat_grid_covers_k(grid, options->kt.high, error) &&
           (options->kt.low <= options->kt.high || FAIL(error, "--kt needs LO:HI, in order"));
}

/* A CS-RG stage alone has nothing to be matched to, so by default it runs down to Q0. */
static bool settle_match(const SatGrid *grid, SatShowerOptions *options, SatError *error)
{
    const SatMatch usual = grid->csrg.momentum_loss ? SAT_MATCH_ANGLE : SAT_MATCH_VIRTUALITY;
    const bool possible =
        options->direction == SAT_BACKWARD && options->scheme == SAT_SCHEME_GUIDED;
    if (options->match == SAT_MATCH_DEFAULT)
        options->match = possible && options->stage == SAT_STAGE_JOINT ? usual : SAT_MATCH_SCALE;
    if (!has_csrg_stage(options))
        options->match = SAT_MATCH_SCALE;
    if (options->match == SAT_MATCH_ANGLE && options->scheme != SAT_SCHEME_GUIDED)
        return FAIL(error, "--match angle needs the guided shower; use --match scale");
    if (options->match == SAT_MATCH_VIRTUALITY && grid->csrg.momentum_loss)
        return FAIL(error, "--match virtuality raises x, which the grid's --momentum-loss has done "
                           "already; use --match angle");
    return possible || options->match != SAT_MATCH_VIRTUALITY ||
           FAIL(error, "--match virtuality needs the guided backward shower; use --match %s",
                options->scheme == SAT_SCHEME_GUIDED ? "angle" : "scale");
}

static bool check_paper_scheme(const SatGrid *grid, const SatShowerOptions *options,
                               SatError *error)
{
    if (options->direction == SAT_BACKWARD && has_glr_stage(options) &&
        grid->glr.constraint == SAT_CONSTRAINT_FIXED)
        return FAIL(error, "the paper has no backward shower for --constraint fixed; use --scheme "
                           "guided, or shower-fwd");
    if (has_csrg_stage(options) &&
        csrg_loss_rate(&grid->csrg, grid->glr.cutoff, grid->csrg.q0) <= 0)
        return FAIL(error,
                    "the paper's Sudakov factor exceeds 1 below Q = %.3g; raise --q0, or "
                    "lower --cutoff",
                    grid->glr.cutoff * exp(BETA0));
    return true;
}

bool sat_shower_settle(const SatGrid *grid, SatShowerOptions *options, SatError *error)
{
    return sat_check_settings(RECORDED(sat_shower_settings, options), error) &&
           settle_stage(grid, options, error) && settle_hard_end(grid, options, error) &&
           sat_grid_check_positive(grid, (SatRange){options->eta, options->eta}, error) &&
           check_size(grid, options->eta, error) && settle_match(grid, options, error) &&
           (options->scheme != SAT_SCHEME_PAPER || check_paper_scheme(grid, options, error));
}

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
           (!has_csrg_stage(options) || options->match != SAT_MATCH_SCALE ||
            FAIL(error, "these CS-RG gluons have no plus momentum, and so no four-momenta; use "
                        "--match angle"));
}
