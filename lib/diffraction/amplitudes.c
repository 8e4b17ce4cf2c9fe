#include "diffraction/amplitudes.h"

#include "base/simd.h"
#include "physics/equations.h"

#include <gsl/gsl_sf_bessel.h>

/* The nodes are even in eta, in ln s, and in the root of eps/s, which is called the angle. The
 * integral runs over rho = r s, and S_STRIDE of its steps make one in s. */
enum { S_NODES = 72, S_STRIDE = 3, ANGLES = 40, RHO_NODES = 224 };
enum { COLUMNS = WAVES * ANGLES, S_AT_ONCE = 4 };
/* What a node holds: the sum over layers, the first layer alone, and the whole nucleus. */
typedef enum { SQUARE_LAYERS, SQUARE_SINGLY, SQUARE_WHOLE, SQUARES = 4 } Square;

static const double LOWEST_S = 0.01, LOWEST_ANGLE = 0.025, HIGHEST_ANGLE = 1 - 1e-7;
static const double WIDEST_ETA_STEP = 0.8;
/* Beyond this K is nothing, and GSL would report an underflow. */
static const double FARTHEST_K = 100;
/* Of the largest dipoles' amplitude, which should be 1. */
static const SatRange USUAL_REACH = {0.85, 1.15};
static const double LEAST_REACH = 0.3;

static const double S_STEP = S_STRIDE * LOG_MESH_STEP,
                    ANGLE_STEP = (HIGHEST_ANGLE - LOWEST_ANGLE) / (ANGLES - 1);

typedef struct {
    SizeTransform transform;
    double kernel[RHO_NODES][COLUMNS];
    double b[MAX_OVERLAPS][S_NODES][COLUMNS]; /* at one eta */
} Builder;

bool sat_grid_covers_xpom(const SatGrid *grid, double xpom, SatError *error)
{
    const double eta = log(grid->glr.x0 / xpom);
    if (!sat_check_between("x_P", xpom, 1e-30, 1, error))
        return false;
    if (isnan(grid->glr.area))
        return FAIL(error,
                    "diffraction needs the area of a nucleon; make the grid with --area or --tune");
    if (xpom > grid->glr.x0)
        return FAIL_AS(error, SAT_ERROR_OFF_GRID,
                       "x_P = %g is above the grid's x0, where it has no dipole; keep x_P up to %g",
                       xpom, grid->glr.x0);
    return sat_grid_covers(grid, eta, 0, error) || FAIL_IN(error, "x_P = %g", xpom);
}

static void fill_kernel(Builder *builder, double black_radius)
{
    for (int node = 0; node < RHO_NODES; node++) {
        const double rho = black_radius * LOWEST_S * exp((BLACK_SIZE - node) * LOG_MESH_STEP);
        for (int angle = 0; angle < ANGLES; angle++) {
            const double cosine = square(LOWEST_ANGLE + angle * ANGLE_STEP),
                         sine = sqrt(1 - square(cosine)), x = lesser(cosine * rho, FARTHEST_K);
            const double common = LOG_MESH_STEP * rho * rho * sat_bessel_taper(sine * rho);
            const double k0 = gsl_sf_bessel_K0(x), k1 = gsl_sf_bessel_K1(x);
            double *entry = &builder->kernel[node][angle];
            entry[WAVE_SCALAR * ANGLES] = common * k0 * j0(sine * rho);
            entry[WAVE_VECTOR * ANGLES] = common * k1 * j1(sine * rho) * cosine / sine;
            entry[WAVE_TENSOR * ANGLES] =
                common * (k0 + 2 * k1 / x) * jn(2, sine * rho) * square(cosine / sine);
        }
    }
}

/* The first s and the first rho have the largest size. */
ALWAYS_INLINE void convolve_body(const double (*kernel)[COLUMNS], const Dipoles *dipoles,
                                 double (*restrict b)[COLUMNS])
{
    for (int first = 0; first < COLUMNS; first += DOUBLES_IN_VECTOR)
        for (int s = 0; s < S_NODES; s += S_AT_ONCE) {
            const double *dipole =
                (first < WAVE_TENSOR * ANGLES ? dipoles->quark : dipoles->gluon) + S_STRIDE * s;
            double sum[S_AT_ONCE][DOUBLES_IN_VECTOR] = {{0}};
            for (int node = 0; node < RHO_NODES; node++)
#pragma GCC unroll 4
                for (int j = 0; j < S_AT_ONCE; j++)
#pragma GCC unroll 1
                    for (int i = 0; i < DOUBLES_IN_VECTOR; i++)
                        sum[j][i] += kernel[node][first + i] * dipole[node + S_STRIDE * j];
            for (int j = 0; j < S_AT_ONCE; j++)
                for (int i = 0; i < DOUBLES_IN_VECTOR; i++)
                    b[s + j][first + i] = sum[j][i];
        }
}

DISPATCHED(convolve,
           (const double (*kernel)[COLUMNS], const Dipoles *dipoles, double (*restrict b)[COLUMNS]),
           (kernel, dipoles, b))

static bool find_layer(Amplitudes *table, Builder *builder, int layer, double eta, SatError *error)
{
    _Static_assert(RHO_NODES + S_STRIDE * S_NODES <= DIPOLE_SIZES, "the smallest dipole is there");
    Dipoles dipoles;
    if (!sat_find_dipoles(&builder->transform, layer, eta, &dipoles, error))
        return false;
    if (!(dipoles.reached > LEAST_REACH))
        return FAIL(error,
                    "diffraction needs large dipoles to be black, but at eta = %.3g their "
                    "amplitude is %.3g; widen the grid's cutoffs, or raise --qs2",
                    eta, dipoles.reached);
    table->reached = (SatRange){fmin(table->reached.low, dipoles.reached),
                                fmax(table->reached.high, dipoles.reached)};
    convolve((const double(*)[COLUMNS])builder->kernel, &dipoles, builder->b[layer]);
    return true;
}

static int node_at(const Amplitudes *table, Wave wave, int eta, int s, int angle)
{
    return (((int)wave * table->etas + eta) * S_NODES + s) * ANGLES + angle;
}

static void square_layers(const Amplitudes *table, const double *b, int node)
{
    const SatGrid *grid = table->grid;
    const double unit = 1 / (MILLIBARN_GEV2 * grid->glr.target),
                 singly = grid->glr.area / MILLIBARN_GEV2 * square(b[0]);
    double layers = (1 - table->blurring) * singly, whole = layers;
    if (grid_is_nuclear(grid)) {
        layers = whole = 0;
        for (int n = 0; n < grid->overlaps.count; n++) {
            double others = 0;
            for (int m = 0; m < n; m++)
                others += table->nucleus.shared_area[n][m] * b[m];
            layers += unit * grid->overlaps.area[n] * square(b[n]);
            whole += unit * b[n] * (table->nucleus.shared_area[n][n] * b[n] + 2 * others);
            table->by_layer[node * grid->overlaps.count + n] = (float)b[n];
        }
    }
    float *squares = table->squares + node * SQUARES;
    squares[SQUARE_LAYERS] = (float)layers;
    squares[SQUARE_SINGLY] = (float)singly;
    squares[SQUARE_WHOLE] = (float)whole;
}

static bool fill_eta(Amplitudes *table, Builder *builder, int eta, SatError *error)
{
    const int layers = grid_layers(table->grid);
    for (int layer = 0; layer < layers; layer++)
        if (!find_layer(table, builder, layer, (table->first_eta + eta) * table->eta_step, error))
            return false;
    for (int s = 0; s < S_NODES; s++) {
        const double flattening = 1 + square(LOWEST_S * exp(s * S_STEP)) / table->flattening2;
        for (int column = 0; column < COLUMNS; column++) {
            double b[MAX_OVERLAPS] = {0};
            for (int layer = 0; layer < layers; layer++)
                b[layer] = flattening * builder->b[layer][s][column];
            square_layers(table, b,
                          node_at(table, (Wave)(column / ANGLES), eta, s, column % ANGLES));
        }
    }
    return true;
}

static double eta_position(const Amplitudes *table, double xpom)
{
    return table->eta_step > 0 ? vector_log(table->grid->glr.x0 / xpom) / table->eta_step : 0;
}

bool sat_amplitudes_init(Amplitudes *table, const SatGrid *grid, SatRange xpom, double black_radius,
                         Pool *pool, SatError *error)
{
    if (!sat_grid_covers_xpom(grid, xpom.high, error) ||
        !sat_grid_covers_xpom(grid, xpom.low, error))
        return false;
    const double eta_max = grid->glr.eta_max;
    const int nodes = max_int((int)ceil(eta_max / WIDEST_ETA_STEP) + 1, CUBIC);
    const double scale = sat_saturation_scale(grid, fmin(eta_max, 4), 0);
    *table = (Amplitudes){
        .grid = grid,
        .coherence_slope = sat_coherence_slope(&grid->glr),
        .eta_step = eta_max / (nodes - 1),
        .flattening2 = square(fmax(scale, 0.1)),
        .blurring =
            grid_is_gaussian(grid) ? 1 - grid->glr.area / (MILLIBARN_GEV2 * 4 * M_PI * T_SLOPE) : 0,
        .reached = {INFINITY, 0}};
    table->first_eta = cubic_at(eta_position(table, xpom.high), nodes).first;
    table->etas = cubic_at(eta_position(table, xpom.low), nodes).first + CUBIC - table->first_eta;
    const int size = node_at(table, WAVES, 0, 0, 0);
    Pool scratch = {0};
    Builder *builder = POOL_NEW(&scratch, Builder, 1);
    table->squares = POOL_NEW(pool, float, size *SQUARES);
    if (grid_is_nuclear(grid))
        table->by_layer = POOL_NEW(pool, float, size * grid->overlaps.count);
    bool ok =
        sat_pool_ok(&scratch, error) && sat_pool_ok(pool, error) &&
        (!grid_is_nuclear(grid) || sat_whole_nucleus_init(&table->nucleus, grid, pool, error));
    if (ok) {
        sat_size_transform_init(&builder->transform, grid, black_radius);
        fill_kernel(builder, black_radius);
    }
    for (int eta = 0; ok && eta < table->etas; eta++)
        ok = fill_eta(table, builder, eta, error);
    sat_pool_free(&scratch);
    return ok;
}

void sat_dipole_warnings(const SatGrid *grid, SatRange reached, Buffer *warnings)
{
    const bool gaussian = grid_is_gaussian(grid), weak = reached.low < USUAL_REACH.low;
    if (gaussian && weak)
        sat_buffer_printf(warnings,
                          "--cutoff %g leaves the largest dipoles %.2f of their strength, which "
                          "lowers diffraction; make the grid with a smaller one\n",
                          grid->glr.cutoff, reached.low);
    if (!gaussian && (weak || reached.high > USUAL_REACH.high))
        sat_buffer_printf(warnings,
                          "the largest dipoles have amplitudes of %.2f to %.2f, and diffraction "
                          "sets them to 1; see satshower-diffraction(7)\n",
                          reached.low, reached.high);
}

void sat_amplitude_warnings(const Amplitudes *table, Buffer *warnings)
{
    sat_dipole_warnings(table->grid, table->reached, warnings);
}

PomeronPlace sat_pomeron_place(const Amplitudes *table, double xpom)
{
    const double slope = table->coherence_slope;
    return (PomeronPlace){cubic_at(eta_position(table, xpom) - table->first_eta, table->etas),
                          slope > 0 ? vector_exp(-slope * xpom * xpom) : 1};
}

WavePlace sat_wave_place(const Amplitudes *table, double s2, double virtual_share)
{
    const double unflattening = table->flattening2 / (table->flattening2 + s2);
    return (WavePlace){
        cubic_at(vector_log(s2 * (1 / square(LOWEST_S))) * (0.5 / S_STEP), S_NODES),
        cubic_at((sqrt(sqrt(virtual_share)) - LOWEST_ANGLE) * (1 / ANGLE_STEP), ANGLES),
        unflattening * unflattening};
}

typedef float Node __attribute__((vector_size(SQUARES * sizeof(float)), aligned(sizeof(float))));

SquaredAmplitude sat_squared_amplitude(const Amplitudes *table, Wave wave,
                                       const PomeronPlace *pomeron, const WavePlace *place)
{
    const Node *corner = (const Node *)table->squares + node_at(table, wave, pomeron->eta.first,
                                                                place->s.first, place->angle.first);
    const float *across = place->angle.weight;
    Node sum = {0};
    for (int eta = 0; eta < CUBIC; eta++) {
        Node sheet = {0};
        for (int s = 0; s < CUBIC; s++) {
            const Node *row = corner + (eta * S_NODES + s) * ANGLES;
            sheet += place->s.weight[s] * ((across[0] * row[0] + across[1] * row[1]) +
                                           (across[2] * row[2] + across[3] * row[3]));
        }
        sum += pomeron->eta.weight[eta] * sheet;
    }
    const double coherence = pomeron->coherence;
    const double discs =
        greater(coherence * sum[SQUARE_LAYERS] + (1 - coherence) * sum[SQUARE_SINGLY], 0);
    const double whole = clamp(coherence * sum[SQUARE_WHOLE], 0, discs);
    return (SquaredAmplitude){place->scale * (discs - table->blurring * (discs - whole)),
                              place->scale * whole};
}

static int nearest(const CubicStencil *cubic)
{
    int best = 0;
    for (int i = 1; i < CUBIC; i++)
        best = cubic->weight[i] > cubic->weight[best] ? i : best;
    return cubic->first + best;
}

const float *sat_layer_amplitudes(const Amplitudes *table, Wave wave, const PomeronPlace *pomeron,
                                  const WavePlace *place)
{
    return table->by_layer + table->nucleus.layers * node_at(table, wave, nearest(&pomeron->eta),
                                                             nearest(&place->s),
                                                             nearest(&place->angle));
}
