#include "solve/cutoffs.h"

#include "physics/equations.h"
#include "solve/glr.h"

enum { K_POINTS = 12 };

static const double TOLERATED = 0.02;
static const double LOWER_BY = 10, RAISE_BY = 1000;
/* Both solutions are this coarse, and most of their error cancels. */
static const double PER_DECADE = 7, ACCURACY = 1e-2;
/* Where N is below this share of a 1/k^2 fall-off from its peak, its relative change says nothing.
 */
static const double BURIED_TAIL = 0.01;
static const double NEAR_TOP = 0.93;

typedef enum { LOWER_CUTOFF, UPPER_CUTOFF } Side;
static const char *const OPTIONS[] = {"--cutoff", "--uv-cutoff"};

/* Beyond its ends N(0, k) goes on as MV does: as a line in ln k, and as 1/k^2. */
static double continued_start(const Spectrum *start, double k)
{
    const Mesh *mesh = start->mesh;
    const double *n = start->n, low = mesh->limits.low, high = mesh->limits.high;
    if (k < low)
        return n[0] + fmin((n[1] - n[0]) / log(mesh->k[1] / low), 0) * log(k / low);
    return fmax(k > high ? n[mesh->count - 1] * square(high / k) : sat_mesh_value(mesh, n, k), 0);
}

/* The points at which N is judged. */
typedef struct {
    const SatGrid *grid;
    double eta, scale, k[K_POINTS];
} Probe;

/* N at the probe's points. All NaN if it cannot be found. */
typedef struct {
    double n[K_POINTS];
} ProbedN;

static ProbedN solve_within(const Probe *probe, SatRange limits)
{
    GlrOptions glr = probe->grid->glr;
    glr.cutoff = limits.low;
    glr.uv_cutoff = limits.high;
    glr.eta_max = probe->eta;
    glr.accuracy = ACCURACY;
    Pool pool = {0};
    SatError unused;
    Mesh mesh;
    Solution solution;
    Spectrum own, start = {.mesh = &mesh};
    GlrKernel kernel = {0};
    bool ok = sat_mesh_init(&mesh, limits, PER_DECADE, &pool, &unused);
    sat_grid_spectrum(probe->grid, 0, 0, &own);
    for (int i = 0; ok && i < mesh.count; i++)
        start.n[i] = continued_start(&own, mesh.k[i]);
    ok = ok && sat_glr_kernel_init(&kernel, &glr, &mesh, &unused) &&
         sat_glr_solve_from(&kernel, &glr, &start, 1, &solution, &pool, &unused);
    ProbedN answer;
    for (int i = 0; i < K_POINTS; i++)
        answer.n[i] = ok ? sat_mesh_value(&mesh, solution_row(&solution, 0, solution.eta.count - 1),
                                          probe->k[i])
                         : NAN;
    sat_glr_kernel_free(&kernel);
    sat_pool_free(&pool);
    return answer;
}

typedef struct {
    double size, k;
} Change;

static Change largest_change(const Probe *probe, const ProbedN *from, const ProbedN *to)
{
    Change largest = {0, probe->k[0]};
    for (int i = 0; i < K_POINTS; i++) {
        const double k = probe->k[i];
        const double least = BURIED_TAIL * SATURATION_LEVEL * fmin(square(probe->scale / k), 1);
        const double size = fabs(to->n[i] - from->n[i]) / fmax(fmax(from->n[i], to->n[i]), least);
        if (size > largest.size)
            largest = (Change){size, k};
    }
    return largest;
}

/* Also beyond what a grid may have, so that its widest cutoffs can be judged too. */
static SatRange widened(SatRange limits, Side side)
{
    return side == UPPER_CUTOFF ? (SatRange){limits.low, limits.high * RAISE_BY}
                                : (SatRange){limits.low / LOWER_BY, limits.high};
}

static bool can_widen(SatRange limits, Side side)
{
    return side == UPPER_CUTOFF ? limits.high < MAX_UV_CUTOFF : limits.low > MIN_CUTOFF;
}

/* The first wider cutoff that no longer matters, or NaN if no grid may have one. The start is only
 * continued out there, so a margin is kept where there is room for one. */
static double harmless_cutoff(const Probe *probe, SatRange limits, Side side)
{
    while (can_widen(limits, side)) {
        limits = widened(limits, side);
        limits = (SatRange){fmax(limits.low, MIN_CUTOFF), fmin(limits.high, MAX_UV_CUTOFF)};
        const ProbedN here = solve_within(probe, limits);
        const ProbedN beyond = solve_within(probe, widened(limits, side));
        if (largest_change(probe, &here, &beyond).size <=
            TOLERATED / (can_widen(limits, side) ? 2 : 1))
            return side == UPPER_CUTOFF ? limits.high : limits.low;
    }
    return NAN;
}

/* As it does if the cutoff was put just below the first zero of N, to make a shower possible. */
static bool start_plunges_at_top(const SatGrid *grid)
{
    Spectrum start;
    sat_grid_spectrum(grid, 0, 0, &start);
    const double top = start.n[start.mesh->count - 1];
    return (grid->glr.initial == SAT_INITIAL_FILE || grid->glr.gamma > 1) && top > 0 &&
           sat_mesh_value(start.mesh, start.n, NEAR_TOP * grid->glr.uv_cutoff) > 2 * top;
}

static void advise(const SatGrid *grid, Side side, double cutoff, Buffer *warnings)
{
    if (isnan(cutoff))
        sat_buffer_puts(warnings, "no grid can have it wide enough, so ask for a lower eta\n");
    else
        sat_buffer_printf(warnings, "make the grid with %s %g%s\n", OPTIONS[side], cutoff,
                          side == UPPER_CUTOFF && start_plunges_at_top(grid)
                              ? ", unless N then turns negative and you need a shower"
                              : "");
}

static void report(const Probe *probe, SatRange limits, Side side, Change change, Buffer *warnings)
{
    sat_buffer_printf(warnings, "%s %g changes N by about %.0f %% at eta = %.3g, k = %.3g; ",
                      OPTIONS[side], side == UPPER_CUTOFF ? limits.high : limits.low,
                      100 * change.size, probe->eta, change.k);
    advise(probe->grid, side, harmless_cutoff(probe, limits, side), warnings);
}

static void check_evolution(const SatGrid *grid, GridUse use, Buffer *warnings)
{
    const SatRange limits = grid_limits(grid);
    const double scale =
        fmin(fmax(sat_saturation_scale(grid, use.eta, 0), limits.low), limits.high);
    const SatRange range = use.k.high > 0 ? use.k : (SatRange){scale, scale};
    Probe probe = {.grid = grid, .eta = use.eta, .scale = scale};
    for (int i = 0; i < K_POINTS; i++)
        probe.k[i] = clamp(range.low * pow(range.high / range.low, (double)i / (K_POINTS - 1)),
                           limits.low, limits.high);
    const ProbedN own = solve_within(&probe, limits);
    const ProbedN wide = solve_within(&probe, widened(widened(limits, LOWER_CUTOFF), UPPER_CUTOFF));
    if (largest_change(&probe, &own, &wide).size <= TOLERATED)
        return;
    const ProbedN higher = solve_within(&probe, widened(limits, UPPER_CUTOFF));
    const Change upper = largest_change(&probe, &own, &higher);
    const Change lower = largest_change(&probe, &higher, &wide);
    if (upper.size > fmin(TOLERATED, lower.size))
        report(&probe, limits, UPPER_CUTOFF, upper, warnings);
    if (lower.size > fmin(TOLERATED, upper.size))
        report(&probe, limits, LOWER_CUTOFF, lower, warnings);
}

/* The gluons below the cutoff are missing from any sum, and from all k that the CS-RG stage moves
 * them to. */
static void check_soft_gluons(const SatGrid *grid, double summed_to, Buffer *warnings)
{
    Spectrum start;
    sat_grid_spectrum(grid, 0, 0, &start);
    const double cutoff = grid->glr.cutoff, missing = M_PI * square(cutoff) * (start.n[0] + 0.5);
    const double share =
        missing / (missing + sat_mesh_integral(start.mesh, start.n, (SatRange){0, summed_to}));
    if (share > TOLERATED)
        sat_buffer_printf(
            warnings,
            "--cutoff %g leaves out about %.0f %% of the gluons; make the grid with --cutoff %g\n",
            cutoff, 100 * share, fmax(cutoff / LOWER_BY, MIN_CUTOFF));
}

void sat_cutoff_warnings(const SatGrid *grid, GridUse use, Buffer *warnings)
{
    const double top = grid->glr.uv_cutoff;
    const size_t before = warnings->size;
    use.eta = fmin(use.eta, grid->glr.eta_max);
    if (grid->origin == ORIGIN_SOLVED && use.eta > 0)
        check_evolution(grid, use, warnings);
    if (warnings->size == before && (use.summed_to > 0 || use.q > 0))
        check_soft_gluons(grid, fmax(use.summed_to, use.q), warnings);
    /* A sum falls as 1/k^2 beyond its scale; the CS-RG stage takes parents from up to k + Q. */
    const double needed = fmax(use.summed_to / sqrt(TOLERATED), use.q > 0 ? use.k.high + use.q : 0);
    if (warnings->size == before && needed > top && top < MAX_UV_CUTOFF) {
        sat_buffer_printf(warnings, "--uv-cutoff %g leaves out gluons that this result needs; ",
                          top);
        advise(grid, UPPER_CUTOFF, fmin(ceil(LOWER_BY * needed), MAX_UV_CUTOFF), warnings);
    }
}
