#include "diffraction/whole_nucleus.h"

#include <gsl/gsl_sf_bessel.h>

enum { LANES = 8, MAX_PAIRS = MAX_OVERLAPS * (MAX_OVERLAPS + 1) / 2 };

/* In GeV. The cells end at |t| = 0.41 GeV^2, where the lightest nucleus has no rate left. */
static const double RECOIL_STEP = 0.0025;
static const double FEMTOMETRE_GEV = 0.1973269804, MILLIBARN_FM2 = 0.1;

/* In mb, with the last layer's share of the higher ones. */
static double layer_in_ring(const ImpactTable *table, const SatGrid *grid, int layer, int ring)
{
    const float *within = table->within[layer + 1];
    return grid->overlaps.area[layer] * (within[ring + 1] - within[ring]);
}

static void share_areas(WholeNucleus *nucleus, const ImpactTable *table, const SatGrid *grid)
{
    for (int ring = 0; ring < IMPACT_CELLS; ring++) {
        const double area = M_PI * (2 * ring + 1) * square(table->step) / MILLIBARN_FM2;
        for (int n = 0; n < nucleus->layers; n++)
            for (int m = 0; m < nucleus->layers; m++)
                nucleus->shared_area[n][m] += layer_in_ring(table, grid, n, ring) *
                                              layer_in_ring(table, grid, m, ring) / area;
    }
}

void sat_layer_form_factors(const ImpactTable *table, const SatGrid *grid, double recoil,
                            double form_factor[MAX_OVERLAPS])
{
    for (int n = 0; n < MAX_OVERLAPS; n++)
        form_factor[n] = 0;
    for (int ring = 0; ring < IMPACT_CELLS; ring++) {
        const double wave = gsl_sf_bessel_J0(recoil * (ring + 0.5) * table->step / FEMTOMETRE_GEV);
        for (int n = 0; n < grid->overlaps.count; n++)
            form_factor[n] += wave * layer_in_ring(table, grid, n, ring);
    }
}

static void add_cell(const WholeNucleus *nucleus, const ImpactTable *table, const SatGrid *grid,
                     int cell)
{
    const double recoil = (cell + 0.5) * RECOIL_STEP;
    double form_factor[MAX_OVERLAPS];
    sat_layer_form_factors(table, grid, recoil, form_factor);
    float *sum = nucleus->below + cell * nucleus->pairs;
    for (int n = 0; n < nucleus->layers; n++)
        for (int m = n; m < nucleus->layers; m++, sum++)
            *sum = (cell > 0 ? sum[-nucleus->pairs] : 0) +
                   (float)((m > n ? 2 : 1) * recoil * form_factor[n] * form_factor[m]);
}

bool sat_whole_nucleus_init(WholeNucleus *nucleus, const SatGrid *grid, Pool *pool, SatError *error)
{
    const int layers = grid->overlaps.count;
    *nucleus = (WholeNucleus){.layers = layers,
                              .pairs = (layers * (layers + 1) / 2 + LANES - 1) / LANES * LANES};
    nucleus->below = POOL_NEW(pool, float, RECOIL_CELLS * nucleus->pairs);
    ImpactTable *table = POOL_NEW(pool, ImpactTable, 1);
    if (!sat_pool_ok(pool, error))
        return false;
    sat_impact_table_init(table, &grid->glr, layers);
    share_areas(nucleus, table, grid);
    for (int cell = 0; cell < RECOIL_CELLS; cell++)
        add_cell(nucleus, table, grid, cell);
    return true;
}

static double rate_up_to(const WholeNucleus *nucleus, const float *products, int cell)
{
    const float *below = nucleus->below + cell * nucleus->pairs;
    float lane[LANES] = {0};
    for (int pair = 0; pair < nucleus->pairs; pair += LANES)
        for (int i = 0; i < LANES; i++)
            lane[i] += products[pair + i] * below[pair + i];
    return ((lane[0] + lane[4]) + (lane[1] + lane[5])) +
           ((lane[2] + lane[6]) + (lane[3] + lane[7]));
}

double sat_coherent_recoil2(const WholeNucleus *nucleus, const float *amplitudes, double u)
{
    float products[MAX_PAIRS] = {0};
    for (int n = 0, pair = 0; n < nucleus->layers; n++)
        for (int m = n; m < nucleus->layers; m++)
            products[pair++] = amplitudes[n] * amplitudes[m];
    int low = 0, high = RECOIL_CELLS;
    SatRange rate = {0, rate_up_to(nucleus, products, RECOIL_CELLS - 1)};
    const double wanted = u * rate.high;
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        const double there = rate_up_to(nucleus, products, middle - 1);
        *(there <= wanted ? &low : &high) = middle;
        *(there <= wanted ? &rate.low : &rate.high) = there;
    }
    const double share = rate.high > rate.low ? (wanted - rate.low) / (rate.high - rate.low) : 0.5;
    return square(RECOIL_STEP) * (low * low + share * (2 * low + 1));
}
