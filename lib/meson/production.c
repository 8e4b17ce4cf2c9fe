#include "meson/production.h"

#include "physics/equations.h"

/* The nodes are even in ln(1 + Q^2/(4 m^2)). */
static const double Q2_STEP = 0.2;
/* B = 3.7 + 0.4 <r^2> + 0.2 ln(0.001/x_P). The first two numbers are fitted to H1's slopes. */
static const double NUCLEON_SLOPE = 3.7, SLOPE_BY_SIZE2 = 0.4, SHRINKAGE = 0.2, SLOPE_XPOM = 1e-3;
/* The real part follows an amplitude's power of 1/x_P up to this, since at 1 it would be infinite.
 * Only very small dipoles get there, as they leave the initial condition. */
static const double STEEPEST_POWER = 0.7;
static const double ETA_NUDGE = 1e-3;

/* The sums of S_n a_n^2 and of the whole nucleus's square, a_1^2, and a_1^2 <r^2>. */
enum { LAYERS, WHOLE, SINGLY, SIZED, SUMS };

struct MesonNode {
    double sum[POLARISATIONS][SUMS];
};

static double q2_position(const MesonTable *table, double q2)
{
    return log1p(q2 / square(2 * table->wave.quark_mass)) * (1 / Q2_STEP);
}

/* The table has each amplitude times this, which leaves it nearly level. */
static double flattening(const MesonTable *table, double q2)
{
    const double scale2 = q2 + square(table->wave.meson->mass);
    return scale2 * sqrt(scale2);
}

static double *layers_at(const MesonTable *table, int q2, int eta, Polarisation polarisation)
{
    const MesonTarget *target = table->target;
    return table->by_layer + ((q2 * target->eta.count + eta) * POLARISATIONS + (int)polarisation) *
                                 grid_layers(target->grid);
}

static double dot(const double *weights, const double *dipole)
{
    double sum = 0;
    for (int i = 0; i < MESON_SIZES; i++)
        sum += weights[i] * dipole[i];
    return sum;
}

static double value_at(const Axis *eta, const double *values, double at)
{
    const Stencil stencil = sat_axis_stencil(eta, STENCIL_SIZE, at);
    double sum = 0;
    for (int i = 0; i < stencil.count; i++)
        sum += stencil.weight[i] * values[stencil.first + i];
    return sum;
}

/* `imaginary` is room for a value at each eta. */
static void fill_layer(const MesonTable *table, int q2, Polarisation polarisation, int layer,
                       const double *weights, double *imaginary)
{
    const MesonTarget *target = table->target;
    const Axis *eta = &target->eta;
    for (int i = 0; i < eta->count; i++)
        imaginary[i] = dot(weights, target->quark[i * grid_layers(target->grid) + layer]);
    for (int i = 0; i < eta->count; i++) {
        const double power =
            (value_at(eta, imaginary, eta->nodes[i] + ETA_NUDGE) / imaginary[i] - 1) / ETA_NUDGE;
        layers_at(table, q2, i, polarisation)[layer] =
            imaginary[i] / cos(M_PI_2 * fmin(fabs(power), STEEPEST_POWER));
    }
}

static void square_layers(const MesonTarget *target, const double *a, double size2, double *sum)
{
    const SatGrid *grid = target->grid;
    sum[SINGLY] = square(a[0]);
    sum[SIZED] = size2 * square(a[0]);
    sum[LAYERS] = grid_is_nuclear(grid) ? 0 : grid->glr.area * square(a[0]);
    for (int n = 0; grid_is_nuclear(grid) && n < grid->overlaps.count; n++) {
        sum[LAYERS] += grid->overlaps.area[n] * square(a[n]);
        for (int m = 0; m < grid->overlaps.count; m++)
            sum[WHOLE] += target->nucleus.shared_area[n][m] * a[n] * a[m];
    }
}

static void fill_q2(const MesonTable *table, int row, double *scratch)
{
    const MesonTarget *target = table->target;
    const int layers = grid_layers(target->grid);
    const double q2 = square(2 * table->wave.quark_mass) * expm1((table->first_q2 + row) * Q2_STEP);
    double weights[POLARISATIONS][MESON_SIZES], sized[POLARISATIONS][MESON_SIZES];
    for (int i = 0; i < MESON_SIZES; i++) {
        const double r2 = square(target->r[i]);
        double overlap[POLARISATIONS];
        sat_meson_overlap(&table->wave, q2, target->r[i], overlap);
        for (Polarisation p = 0; p < POLARISATIONS; p++) {
            weights[p][i] = 4 * M_PI * r2 * MESON_SIZE_STEP * flattening(table, q2) * overlap[p];
            sized[p][i] = r2 * weights[p][i];
        }
    }
    for (Polarisation p = 0; p < POLARISATIONS; p++) {
        for (int layer = 0; layer < layers; layer++)
            fill_layer(table, row, p, layer, weights[p], scratch);
        for (int eta = 0; eta < target->eta.count; eta++) {
            const double *dipole = target->quark[eta * layers];
            square_layers(target, layers_at(table, row, eta, p),
                          dot(sized[p], dipole) / dot(weights[p], dipole),
                          table->nodes[row * target->eta.count + eta].sum[p]);
        }
    }
}

bool sat_meson_table_init(MesonTable *table, const MesonTarget *target, const Meson *meson,
                          const DisOptions *dis, SatRange q2, Pool *pool, SatError *error)
{
    *table =
        (MesonTable){.target = target, .coherence_slope = sat_coherence_slope(&target->grid->glr)};
    if (!sat_check_between("a meson's Q^2", q2.low, 0, HIGHEST_MESON_Q2, error) ||
        !sat_check_between("a meson's Q^2", q2.high, 0, HIGHEST_MESON_Q2, error) ||
        !sat_meson_wave_init(&table->wave, meson, sat_meson_quark_mass(meson, dis), error))
        return false;
    table->first_q2 = max_int((int)q2_position(table, q2.low) - 1, 0);
    table->q2s = max_int((int)q2_position(table, q2.high) + CUBIC - 1 - table->first_q2, CUBIC);
    const int count = table->q2s * target->eta.count;
    table->nodes = POOL_NEW(pool, MesonNode, count);
    table->by_layer = POOL_NEW(pool, double, count *POLARISATIONS *grid_layers(target->grid));
    double *scratch = POOL_NEW(pool, double, target->eta.count);
    const bool ok = sat_pool_ok(pool, error);
    for (int row = 0; ok && row < table->q2s; row++)
        fill_q2(table, row, scratch);
    return ok;
}

typedef struct {
    CubicStencil q2, eta;
    double factor2[POLARISATIONS]; /* from the table's squares to the true ones */
} Place;

static Place place_of(const MesonTable *table, double xpom, double q2)
{
    const Axis *eta = &table->target->eta;
    const double factor2 = 1 / square(flattening(table, q2));
    return (Place){cubic_at(q2_position(table, q2) - table->first_q2, table->q2s),
                   cubic_at(log(table->target->grid->glr.x0 / xpom) / eta->nodes[1], eta->count),
                   {factor2, q2 * factor2}};
}

static MesonNode node_at(const MesonTable *table, const Place *place)
{
    MesonNode at = {0};
    for (int i = 0; i < CUBIC; i++)
        for (int j = 0; j < CUBIC; j++) {
            const MesonNode *node = table->nodes +
                                    (place->q2.first + i) * table->target->eta.count +
                                    place->eta.first + j;
            const double weight = place->q2.weight[i] * place->eta.weight[j];
            for (int p = 0; p < POLARISATIONS; p++)
                for (int sum = 0; sum < SUMS; sum++)
                    at.sum[p][sum] += weight * node->sum[p][sum];
        }
    return at;
}

MesonRates sat_meson_rates(const MesonTable *table, double xpom, double q2)
{
    const GlrOptions *glr = &table->target->grid->glr;
    const Place place = place_of(table, xpom, q2);
    const MesonNode at = node_at(table, &place);
    const double size2 = (at.sum[TRANSVERSE][SIZED] + q2 * at.sum[LONGITUDINAL][SIZED]) /
                         (at.sum[TRANSVERSE][SINGLY] + q2 * at.sum[LONGITUDINAL][SINGLY]);
    MesonRates rates = {.slope = NUCLEON_SLOPE + SLOPE_BY_SIZE2 * size2 +
                                 SHRINKAGE * log(SLOPE_XPOM / xpom),
                        .coherence = exp(-table->coherence_slope * xpom * xpom)};
    /* A nucleon has its disc's forward amplitude, and this share of its cross section. */
    const double profile = glr->area / (MILLIBARN_GEV2 * 4 * M_PI * rates.slope),
                 f = rates.coherence;
    for (Polarisation p = 0; p < POLARISATIONS; p++) {
        const double *sum = at.sum[p], unit = place.factor2[p] / (4 * MILLIBARN_GEV2);
        rates.coherent[p] = unit * f * sum[WHOLE];
        rates.nucleon[p] =
            unit * profile *
            (f * (sum[LAYERS] - sum[WHOLE]) + (1 - f) * glr->target * glr->area * sum[SINGLY]);
    }
    return rates;
}

void sat_meson_layers(const MesonTable *table, double xpom, double q2, Polarisation polarisation,
                      float *amplitudes)
{
    const Place place = place_of(table, xpom, q2);
    const int layers = grid_layers(table->target->grid);
    double sum[MAX_OVERLAPS] = {0};
    for (int i = 0; i < CUBIC; i++)
        for (int j = 0; j < CUBIC; j++) {
            const double *a = layers_at(table, place.q2.first + i, place.eta.first + j,
                                        polarisation),
                         weight = place.q2.weight[i] * place.eta.weight[j];
            for (int n = 0; n < layers; n++)
                sum[n] += weight * a[n];
        }
    for (int n = 0; n < layers; n++)
        amplitudes[n] = (float)(sqrt(place.factor2[polarisation]) * sum[n]);
}
