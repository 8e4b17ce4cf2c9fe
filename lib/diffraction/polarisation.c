#include "diffraction/polarisation.h"

#include "base/simd.h"
#include "diffraction/opacity.h"
#include "grid/gluon.h"
#include "physics/equations.h"

#include <float.h>
#include <gsl/gsl_sf_bessel.h>

/* The table keeps one node in k of so many. */
enum { K_STRIDE = 2, TABLE_MOMENTA = (POLARISATION_MOMENTA - 1) / K_STRIDE + 1 };

/* The taper leaves nothing of a larger kr. */
static const double LARGEST_PRODUCT = 80;
/* An N below this share of the profile at r = 1/k is lost in the integral's errors. */
static const double LEAST_GLUON = 5e-5;
static const double WIDEST_ETA_STEP = 0.25, WIDEST_TIME_STEP = 0.25;

static double curve_position(double k)
{
    return vector_log(k * (BLACK_RADIUS / LARGEST_PRODUCT)) * (1 / LOG_MESH_STEP) + BLACK_SIZE;
}

bool sat_polarisation_transform_init(PolarisationTransform *transform, const SatGrid *grid,
                                     SatError *error)
{
    if (!grid_is_gaussian(grid))
        return FAIL(error, "the polarisation comes from the Gaussian dipole; make the grid with "
                           "glr-solve --dipole gaussian");
    sat_size_transform_init(&transform->sizes, grid, BLACK_RADIUS);
    for (int i = 0; i < PRODUCT_NODES; i++) {
        const double x = LARGEST_PRODUCT * exp(-i * LOG_MESH_STEP),
                     weight = LOG_MESH_STEP * sat_bessel_taper(x);
        transform->j0[i] = weight * gsl_sf_bessel_J0(x);
        transform->j2[i] = weight * gsl_sf_bessel_Jn(2, x);
    }
    return true;
}

/* Above x0 the layers keep the shape that they have there. */
bool sat_find_gluon_profile(const PolarisationTransform *transform, double eta,
                            GluonProfile *profile, SatError *error)
{
    const SatGrid *grid = transform->sizes.grid;
    *profile = (GluonProfile){{0}, {0}};
    for (int layer = 0; layer < grid_layers(grid); layer++) {
        Opacity opacity;
        if (!sat_find_opacity(&transform->sizes, layer, fmax(eta, 0), &opacity, error))
            return false;
        const double weight = sat_layer_weight(grid, layer, eta);
        for (int size = 0; size < DIPOLE_SIZES; size++) {
            profile->all[size] += weight * opacity.d[size];
            profile->polarised[size] +=
                weight * (-expm1(-opacity.gamma[size]) * opacity.power[size] / 2 - opacity.d[size]);
        }
    }
    return true;
}

/* The closed form's exponent, with its integrals swapped: an emission of l counts from the scale
 * max(l, Q0) up to q. Those that no dipole resolves are left out. */
void sat_resummation_factors(const PolarisationTransform *transform, double q, double *factors)
{
    enum { EMISSIONS = 2 * DIPOLE_SIZES };
    const CsrgOptions *csrg = &transform->sizes.grid->csrg;
    double resolved[EMISSIONS] = {0}, exponent[DIPOLE_SIZES] = {0};
    for (int i = 0; q > 0 && i < EMISSIONS; i++)
        resolved[i] = sat_one_less_j0(q * transform->sizes.r[0] * exp(-(i + 0.5) * LOG_MESH_STEP));
    for (int i = 0; q > 0 && i < DIPOLE_SIZES; i++) {
        const double from = fmax(q * exp(-(i + 0.5) * LOG_MESH_STEP), csrg->q0);
        const double rate = LOG_MESH_STEP / BETA0 *
                            log(csrg_coupling_ratio(csrg, q) / csrg_coupling_ratio(csrg, from));
        for (int size = 0; size < DIPOLE_SIZES; size++)
            exponent[size] += rate * resolved[i + size];
    }
    for (int size = 0; size < DIPOLE_SIZES; size++)
        factors[size] = exp(exponent[size]);
}

ALWAYS_INLINE void hankel_body(const double *bessel, const double *profile, const double *factors,
                               double *restrict sums)
{
    double resummed[DIPOLE_SIZES];
    for (int size = 0; size < DIPOLE_SIZES; size++)
        resummed[size] = profile[size] * factors[size];
    for (int k = 0; k < POLARISATION_MOMENTA; k++)
        sums[k] = 0;
    for (int i = 0; i < PRODUCT_NODES; i++)
        for (int k = 0; k < POLARISATION_MOMENTA; k++)
            sums[k] += bessel[i] * resummed[i + k];
}

DISPATCHED(hankel,
           (const double *bessel, const double *profile, const double *factors,
            double *restrict sums),
           (bessel, profile, factors, sums))

/* Where there are no gluons, as in GBW's tail, the last share is held. */
void sat_polarisation_curve(const PolarisationTransform *transform, const GluonProfile *profile,
                            const double *factors, PolarisationCurve *curve)
{
    const int unit_product = (int)(log(LARGEST_PRODUCT) / LOG_MESH_STEP);
    double all[POLARISATION_MOMENTA], polarised[POLARISATION_MOMENTA], share = 0;
    hankel(transform->j0, profile->all, factors, all);
    hankel(transform->j2, profile->polarised, factors, polarised);
    for (int k = 0; k < POLARISATION_MOMENTA; k++) {
        const double least =
            LEAST_GLUON * fabs(profile->all[k + unit_product] * factors[k + unit_product]);
        share = all[k] > least ? clamp(polarised[k] / all[k], -1, 1) : share;
        curve->share[k] = share;
        curve->gluons[k] = greater(greater(all[k], least), FLT_MIN);
    }
}

/* A place between two of so many nodes, held within them. */
typedef struct {
    int first;
    double beyond;
} Between;

static Between between(double position, int nodes)
{
    position = clamp(position, 0, nodes - 1);
    const int first = min_int((int)position, nodes - 2);
    return (Between){first, position - first};
}

static double blend(Between at, double first, double second)
{
    return first + at.beyond * (second - first);
}

double sat_polarisation_at(const PolarisationCurve *curve, double k)
{
    const Between at = between(curve_position(k), POLARISATION_MOMENTA);
    return blend(at, curve->share[at.first], curve->share[at.first + 1]);
}

void sat_polarisation_warnings(const SatGrid *grid, Buffer *warnings)
{
    if (grid_is_gaussian(grid) && grid->glr.no_fusion)
        sat_buffer_puts(
            warnings,
            "the Gaussian dipole saturates though this grid has no fusion, so its polarisation is "
            "no baseline; it turns negative at small k, which events take as 0\n");
}

static PolarisationNode *table_row(const PolarisationTable *table, int eta, int time)
{
    return table->nodes + (eta * table->times + time) * TABLE_MOMENTA;
}

static bool fill_table(const PolarisationTable *table, Pool *scratch, SatError *error)
{
    const SatGrid *grid = table->grid;
    PolarisationTransform *transform = POOL_NEW(scratch, PolarisationTransform, 1);
    GluonProfile *profiles = POOL_NEW(scratch, GluonProfile, table->etas);
    bool ok =
        sat_pool_ok(scratch, error) && sat_polarisation_transform_init(transform, grid, error);
    for (int eta = 0; ok && eta < table->etas; eta++)
        ok = sat_find_gluon_profile(
            transform, fmin(table->lowest_eta + eta * table->eta_step, grid->glr.eta_max),
            &profiles[eta], error);
    for (int time = 0; ok && time < table->times; time++) {
        double factors[DIPOLE_SIZES];
        const double q = sat_gluon_scale(grid, csrg_scale(&grid->csrg, time * table->time_step));
        table->losses[time] = sat_momentum_loss(grid, q);
        sat_resummation_factors(transform, q, factors);
        for (int eta = 0; eta < table->etas; eta++) {
            PolarisationCurve curve;
            sat_polarisation_curve(transform, &profiles[eta], factors, &curve);
            PolarisationNode *node = table_row(table, eta, time);
            for (int k = 0; k < POLARISATION_MOMENTA; k += K_STRIDE)
                *node++ = (PolarisationNode){(float)(curve.share[k] * curve.gluons[k]),
                                             (float)curve.gluons[k]};
        }
    }
    return ok;
}

static int steps_over(double span, double widest)
{
    return max_int((int)ceil(span / widest), 1);
}

/* Only coherence changes the share above x0. */
bool sat_polarisation_table_init(PolarisationTable *table, const SatGrid *grid, double largest_eta,
                                 Pool *pool, SatError *error)
{
    const double top_eta = clamp(largest_eta, 0, grid->glr.eta_max),
                 top_time = grid_is_resummed(grid) ? axis_top(&grid->resummed.time) : 0;
    const int above_zero = steps_over(top_eta, WIDEST_ETA_STEP),
              time_steps = steps_over(top_time, WIDEST_TIME_STEP);
    const double eta_step = fmax(top_eta / above_zero, WIDEST_ETA_STEP / 2);
    const int below_zero =
        sat_coherence_slope(&grid->glr) > 0 ? steps_over(-log(grid->glr.x0), eta_step) : 0;
    *table = (PolarisationTable){.grid = grid,
                                 .etas = below_zero + above_zero + 1,
                                 .times = time_steps + 1,
                                 .lowest_eta = -below_zero * eta_step,
                                 .eta_step = eta_step,
                                 .time_step = top_time / time_steps};
    table->nodes = POOL_NEW(pool, PolarisationNode, table->etas * table->times * TABLE_MOMENTA);
    table->losses = POOL_NEW(pool, double, table->times);
    Pool scratch = {0};
    const bool ok = sat_pool_ok(pool, error) && fill_table(table, &scratch, error);
    sat_pool_free(&scratch);
    return ok;
}

double sat_gluon_polarisation(const PolarisationTable *table, double x, double k, double mu)
{
    const SatGrid *grid = table->grid;
    const Between in_time =
        between(table->time_step > 0 ? 2 * vector_log(mu / grid->csrg.q0) / table->time_step : 0,
                table->times);
    const double *losses = table->losses + in_time.first,
                 eta = vector_log(grid->glr.x0 / x) - blend(in_time, losses[0], losses[1]);
    const Between in_eta = between((eta - table->lowest_eta) / table->eta_step, table->etas),
                  in_k = between(curve_position(k) * (1.0 / K_STRIDE), TABLE_MOMENTA);
    double polarised[2] = {0}, all[2] = {0};
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++) {
            const PolarisationNode *row =
                table_row(table, in_eta.first + i, in_time.first + j) + in_k.first;
            const double weight = blend(in_eta, !i, i) * blend(in_time, !j, j);
            for (int side = 0; side < 2; side++) {
                polarised[side] += weight * row[side].polarised;
                all[side] += weight * row[side].all;
            }
        }
    return blend(in_k, polarised[0] / all[0], polarised[1] / all[1]);
}
