/* The paper's b* formula: N goes to impact parameter, takes a Sudakov factor, and comes back.
 * On even steps in ln k, the Hankel transform of k N is a convolution, and is its own inverse. */
#include "solve/csrg_methods.h"

#include "physics/equations.h"

#include <gsl/gsl_fft_halfcomplex.h>
#include <gsl/gsl_fft_real.h>
#include <gsl/gsl_sf_gamma.h>

enum { POINTS = 4096 };

/* b* never exceeds this, in 1/GeV. */
static const double B_MAX = 1.5;
static const double EULER_GAMMA = 0.57721566490153286;
/* Room in ln k on either side of the mesh, since the transform wraps around. */
static const double PADDING = 16;
/* N fades over this much of ln k beyond the cutoffs: a step there would ring everywhere. */
static const double FADE = 0.1;

typedef struct {
    double log_k0, step; /* k runs up from k0, and b down from 1/k0 */
    double cosine[POINTS / 2], sine[POINTS / 2];
    double in_b[POINTS], work[POINTS];
    gsl_fft_real_wavetable *forward;
    gsl_fft_halfcomplex_wavetable *inverse;
    gsl_fft_real_workspace *workspace;
    int failures; /* GSL's return codes, joined */
} Hankel;

/* S_pert, eq. (31). */
static double sudakov_exponent(const CsrgOptions *csrg, double q, double b)
{
    const double b_star2 = b * b / (1 + square(b / B_MAX));
    const double mu2 = 4 * exp(-2 * EULER_GAMMA) / b_star2;
    const double logarithm = log(q * q / mu2);
    if (csrg->alphabar != SAT_RUNNING)
        return csrg->alphabar / 2 * logarithm * (logarithm / 2 - 2 * BETA0);
    const double top = log(q * q / LAMBDA_QCD2), bottom = log(mu2 / LAMBDA_QCD2);
    return ((top - 2 * BETA0) * log(top / bottom) - logarithm) / (2 * BETA0);
}

/* A power k^(iw) turns into b^(-iw) times 2^(iw) Gamma((1 + iw)/2) / Gamma((1 - iw)/2). */
static void set_phases(Hankel *hankel)
{
    for (int m = 1; m < POINTS / 2; m++) {
        const double frequency = 2 * M_PI * m / (POINTS * hankel->step);
        gsl_sf_result modulus, argument;
        hankel->failures |= gsl_sf_lngamma_complex_e(0.5, frequency / 2, &modulus, &argument);
        hankel->cosine[m] = cos(frequency * M_LN2 + 2 * argument.val);
        hankel->sine[m] = sin(frequency * M_LN2 + 2 * argument.val);
    }
}

/* `sign` is 1 from k to b, and -1 back. */
static void transform(Hankel *hankel, double *values, double sign)
{
    hankel->failures |=
        gsl_fft_real_transform(values, 1, POINTS, hankel->forward, hankel->workspace);
    for (size_t m = 1; m < POINTS / 2; m++) {
        const double real = values[2 * m - 1], imaginary = values[2 * m];
        values[2 * m - 1] = real * hankel->cosine[m] - sign * imaginary * hankel->sine[m];
        values[2 * m] = imaginary * hankel->cosine[m] + sign * real * hankel->sine[m];
    }
    hankel->failures |=
        gsl_fft_halfcomplex_inverse(values, 1, POINTS, hankel->inverse, hankel->workspace);
}

static double k_at(const Hankel *hankel, int point)
{
    return exp(hankel->log_k0 + hankel->step * point);
}

static void to_impact_parameter(Hankel *hankel, const Mesh *mesh, const double *n)
{
    for (int i = 0; i < POINTS; i++) {
        const double k = k_at(hankel, i), inside = clamp(k, mesh->limits.low, mesh->limits.high);
        const double fade = exp(-square(log(k / inside) / FADE));
        hankel->in_b[i] = fade > 1e-30 ? fade * k * sat_mesh_value(mesh, n, inside) : 0;
    }
    transform(hankel, hankel->in_b, 1);
}

static void to_momentum(Hankel *hankel, const double *factors, const Mesh *mesh, double *n)
{
    static const double EVEN[STENCIL_SIZE] = {0, 1, 2, 3, 4, 5};
    for (int i = 0; i < POINTS; i++)
        hankel->work[i] = hankel->in_b[i] * factors[i];
    transform(hankel, hankel->work, -1);
    for (int i = 0; i < mesh->count; i++) {
        const double position = (log(mesh->k[i]) - hankel->log_k0) / hankel->step;
        const int first = (int)position - 2;
        const Stencil stencil = sat_lagrange(EVEN, 0, STENCIL_SIZE, position - first);
        n[i] = sat_stencil_apply(&stencil, hankel->work + first) / mesh->k[i];
    }
}

static void resum(const SatGrid *grid, Hankel *hankel, double (*factors)[POINTS])
{
    const Solution *solution = &grid->resummed;
    hankel->log_k0 = log(grid->glr.cutoff) - PADDING;
    hankel->step = (log(grid->glr.uv_cutoff) + PADDING - hankel->log_k0) / POINTS;
    set_phases(hankel);
    for (int t = 0; t < solution->time.count; t++) {
        const double q = csrg_scale(&grid->csrg, solution->time.nodes[t]);
        for (int i = 0; i < POINTS; i++)
            factors[t][i] = exp(-sudakov_exponent(&grid->csrg, q, 1 / k_at(hankel, i)));
    }
    for (int e = 0; e < solution_columns(solution); e++) {
        to_impact_parameter(hankel, &grid->small_x.mesh, solution_row(&grid->small_x, 0, e));
        for (int t = 0; t < solution->time.count; t++)
            to_momentum(hankel, factors[t], &solution->mesh, solution_row(solution, t, e));
    }
}

bool sat_csrg_analytic(SatGrid *grid, SatError *error)
{
    Pool pool = {0};
    Hankel *hankel = POOL_NEW(&pool, Hankel, 1);
    double(*factors)[POINTS] =
        sat_pool_alloc(&pool, (size_t)grid->resummed.time.count, sizeof *factors);
    bool ok = sat_pool_ok(&pool, error);
    if (ok) {
        hankel->forward = gsl_fft_real_wavetable_alloc(POINTS);
        hankel->inverse = gsl_fft_halfcomplex_wavetable_alloc(POINTS);
        hankel->workspace = gsl_fft_real_workspace_alloc(POINTS);
        ok = (hankel->forward && hankel->inverse && hankel->workspace) || FAIL_MEMORY(error);
        if (ok)
            resum(grid, hankel, factors);
        ok = ok && (!hankel->failures ||
                    FAIL_AS(error, SAT_ERROR_NUMERICAL,
                            "the transform to impact parameter fails; use --method evolve"));
        gsl_fft_real_wavetable_free(hankel->forward);
        gsl_fft_halfcomplex_wavetable_free(hankel->inverse);
        gsl_fft_real_workspace_free(hankel->workspace);
    }
    sat_pool_free(&pool);
    return ok;
}
