#include "solve/cutoffs.h"

#include "physics/equations.h"
#include "physics/options.h"
#include "solve/glr.h"

enum { K_POINTS = 12 };

static const double TOLERATED = 0.02;
static const double LOWER_BY = 10, RAISE_BY = 1000;
/* Both solutions are this coarse, and most of their error cancels. */
static const double PER_DECADE = 7, ACCURACY = 1e-2;
/* Where N is below this share of a 1/k^2 fall-off from its peak, its relative change says nothing.
 */
static const double BURIED_TAIL = 0.01;

/* Beyond its ends N(0, k) goes on as MV does: as a line in ln k, and as 1/k^2. */
static double continued_start(const Spectrum *start, double k)
{
    const Mesh *mesh = start->mesh;
    const double *n = start->n, low = mesh->limits.low, high = mesh->limits.high;
    if (k < low)
        return n[0] + fmin((n[1] - n[0]) / log(mesh->k[1] / low), 0) * log(k / low);
    return fmax(k > high ? n[mesh->count - 1] * square(high / k) : sat_mesh_value(mesh, n, k), 0);
}

/* N at the points asked for, within these cutoffs. False if it cannot be found. */
static bool solve_within(const SatGrid *grid, SatRange limits, double eta, const double *k,
                         double *n)
{
    SatGlrOptions glr = grid->glr;
    glr.cutoff = limits.low;
    glr.uv_cutoff = limits.high;
    glr.eta_max = eta;
    glr.accuracy = ACCURACY;
    Pool pool = {0};
    SatError unused;
    Mesh mesh;
    Solution solution;
    Spectrum own, start = {.mesh = &mesh};
    GlrKernel *kernel = POOL_NEW(&pool, GlrKernel, 1);
    bool ok = sat_mesh_init(&mesh, limits, PER_DECADE, &pool, &unused);
    sat_grid_spectrum(grid, 0, 0, &own);
    for (int i = 0; ok && i < mesh.count; i++)
        start.n[i] = continued_start(&own, mesh.k[i]);
    ok = ok && sat_glr_kernel_init(kernel, &glr, &mesh, &unused) &&
         sat_glr_solve_from(kernel, &glr, &start, 1, &solution, &pool, &unused);
    for (int i = 0; ok && i < K_POINTS; i++)
        n[i] = sat_mesh_value(&mesh, solution_row(&solution, 0, solution.eta.count - 1), k[i]);
    if (kernel)
        sat_glr_kernel_free(kernel);
    sat_pool_free(&pool);
    return ok;
}

typedef struct {
    double size, k;
} Change;

static Change largest_change(const SatGrid *grid, double eta, const double *k, const double *from,
                             const double *to)
{
    const double scale = fmax(sat_saturation_scale(grid, eta, 0), grid->glr.cutoff);
    Change largest = {0, k[0]};
    for (int i = 0; i < K_POINTS; i++) {
        const double least = BURIED_TAIL * SATURATION_LEVEL * fmin(square(scale / k[i]), 1);
        const double size = fabs(to[i] - from[i]) / fmax(fmax(from[i], to[i]), least);
        if (size > largest.size)
            largest = (Change){size, k[i]};
    }
    return largest;
}

static void say(const char *option, double own, double wider, Change change, double eta,
                Buffer *warnings)
{
    sat_buffer_printf(
        warnings,
        "%s %g changes N by about %.0f %% at eta = %.3g, k = %.3g; make the grid with %s %g\n",
        option, own, 100 * change.size, eta, change.k, option, wider);
}

static void check_evolution(const SatGrid *grid, Asked asked, Buffer *warnings)
{
    const SatRange own = grid_limits(grid);
    const SatRange wide = {fmax(own.low / LOWER_BY, MIN_CUTOFF),
                           fmin(own.high * RAISE_BY, MAX_UV_CUTOFF)};
    const double scale = clamp(sat_saturation_scale(grid, asked.eta, 0), own.low, own.high);
    const SatRange range = asked.k.high > 0 ? asked.k : (SatRange){scale, scale};
    double k[K_POINTS], within_own[K_POINTS], within_wide[K_POINTS], with_higher[K_POINTS];
    for (int i = 0; i < K_POINTS; i++)
        k[i] = clamp(range.low * pow(range.high / range.low, (double)i / (K_POINTS - 1)), own.low,
                     own.high);
    if (own.high * LOWER_BY > MAX_UV_CUTOFF && k[K_POINTS - 1] > own.high / RAISE_BY &&
        scale > own.high / RAISE_BY)
        sat_buffer_printf(
            warnings,
            "Q_s = %.3g at eta = %.3g feels even the largest --uv-cutoff; take a lower eta\n",
            scale, asked.eta);
    if (!solve_within(grid, own, asked.eta, k, within_own) ||
        !solve_within(grid, wide, asked.eta, k, within_wide) ||
        largest_change(grid, asked.eta, k, within_own, within_wide).size <= TOLERATED ||
        !solve_within(grid, (SatRange){own.low, wide.high}, asked.eta, k, with_higher))
        return;
    const Change upper = largest_change(grid, asked.eta, k, within_own, with_higher);
    const Change lower = largest_change(grid, asked.eta, k, with_higher, within_wide);
    if (upper.size > fmin(TOLERATED, lower.size))
        say("--uv-cutoff", own.high, wide.high, upper, asked.eta, warnings);
    if (lower.size > fmin(TOLERATED, upper.size))
        say("--cutoff", own.low, wide.low, lower, asked.eta, warnings);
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

void sat_cutoff_warnings(const SatGrid *grid, Asked asked, Buffer *warnings)
{
    const double top = grid->glr.uv_cutoff;
    const size_t before = warnings->size;
    asked.eta = fmin(asked.eta, grid->glr.eta_max);
    if (grid->origin == ORIGIN_SOLVED && asked.eta > 0)
        check_evolution(grid, asked, warnings);
    if (warnings->size == before && (asked.summed_to > 0 || asked.q > 0))
        check_soft_gluons(grid, fmax(asked.summed_to, asked.q), warnings);
    /* A sum falls as 1/k^2 beyond its scale; the CS-RG stage takes parents from up to k + Q. */
    const double needed =
        fmax(asked.summed_to / sqrt(TOLERATED), asked.q > 0 ? asked.k.high + asked.q : 0);
    if (warnings->size == before && needed > top && top < MAX_UV_CUTOFF)
        sat_buffer_printf(warnings,
                          "--uv-cutoff %g leaves out gluons that this result needs; make the grid "
                          "with --uv-cutoff %g\n",
                          top, fmin(ceil(LOWER_BY * needed), MAX_UV_CUTOFF));
}
