#include "physics/dipole.h"

#include "numerics/quadrature.h"
#include "physics/solver_options.h"

#include <gsl/gsl_sf_bessel.h>
#include <gsl/gsl_sf_expint.h>
#include <math.h>

enum {
    CORE_ORDER = 8,
    LOBE_ORDER = 10,
    PLAIN_LOBES = 6,     /* half periods of J0 that count in full */
    AVERAGED_LOBES = 24, /* those over which partial sums are averaged */
    MAX_CORE_PANELS = (MAX_HANKEL_NODES - (PLAIN_LOBES + AVERAGED_LOBES) * LOBE_ORDER) / CORE_ORDER,
};

static const double CORE_PANEL_WIDTH = 0.6; /* in ln(kr) */
/* D is negligible below this r, and below this fraction of 1/k. */
static const double NEGLIGIBLE_R = 1e-7;
/* E1 underflows beyond here. */
static const double LARGEST_EXPONENT = 690;

static void add_node(DipoleTransform *transform, double kr, double log_weight)
{
    transform->kr[transform->count] = kr;
    transform->weight[transform->count++] = log_weight * gsl_sf_bessel_J0(kr);
}

/* Up to the first zero of J0, in ln(kr). */
static void add_core(DipoleTransform *transform, double smallest_k)
{
    const GaussRule rule = sat_gauss_rule(CORE_ORDER);
    const double top = gsl_sf_bessel_zero_J0(1);
    const double span = log(top / (NEGLIGIBLE_R * fmin(smallest_k, 1)));
    const int panels = (int)fmin(ceil(span / CORE_PANEL_WIDTH), MAX_CORE_PANELS);
    for (int panel = 0; panel < panels; panel++)
        for (int i = 0; i < rule.order; i++)
            add_node(transform, top * exp(-span * (panel + rule.node[i]) / panels),
                     span / panels * rule.weight[i]);
}

/* The lobes alternate in sign. Euler's binomial mean of their partial sums is linear, so it goes
 * into the weights: each lobe counts with the share of those sums that include it. */
static void add_lobes(DipoleTransform *transform)
{
    const GaussRule rule = sat_gauss_rule(LOBE_ORDER);
    double share = 1, binomial = ldexp(1, -AVERAGED_LOBES);
    for (int lobe = 0; lobe < PLAIN_LOBES + AVERAGED_LOBES; lobe++) {
        const int averaged = lobe - PLAIN_LOBES;
        if (averaged >= 0) {
            share -= binomial;
            binomial *= (double)(AVERAGED_LOBES - averaged) / (averaged + 1);
        }
        const double start = gsl_sf_bessel_zero_J0((unsigned)lobe + 1);
        const double width = gsl_sf_bessel_zero_J0((unsigned)lobe + 2) - start;
        for (int i = 0; i < rule.order; i++) {
            const double kr = start + width * rule.node[i];
            add_node(transform, kr, share * width * rule.weight[i] / kr);
        }
    }
}

void sat_dipole_transform_init(DipoleTransform *transform, double smallest_k)
{
    transform->count = 0;
    add_core(transform, smallest_k);
    add_lobes(transform);
}

double sat_dipole_transform(const DipoleTransform *transform, Curve dipole, double k)
{
    double n = 0;
    for (int i = 0; i < transform->count; i++)
        n += transform->weight[i] * dipole.at(dipole.context, transform->kr[i] / k);
    return n;
}

static double opacity(const GlrOptions *glr, double r)
{
    const double size2 = glr->qs2 * r * r;
    return (glr->gamma == 1 ? size2 : pow(size2, glr->gamma)) / 4;
}

double sat_mv_dipole(const void *options, double r)
{
    const GlrOptions *glr = options;
    return -expm1(-opacity(glr, r) * log(glr->ec * M_E + 1 / (glr->lambda * r)));
}

double sat_gbw_dipole(const void *options, double r)
{
    return -expm1(-opacity(options, r));
}

double sat_gbw_amplitude(const void *options, double k)
{
    const GlrOptions *glr = options;
    const double x = k * k / glr->qs2;
    return x < LARGEST_EXPONENT ? gsl_sf_expint_E1(x) / 2 : 0;
}
