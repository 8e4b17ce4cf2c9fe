#include "physics/nucleus.h"

#include "physics/equations.h"

enum { DEPTH_STEPS = 100 };

static const double SKIN = 0.54;    /* fm */
static const double OUTERMOST = 18; /* skins beyond the radius */
static const double MILLIBARN_FM2 = 0.1;

bool sat_target_check(const GlrOptions *glr, SatError *error)
{
    if (glr->target == 1)
        return true;
    if (glr->target > 1 && glr->target < LIGHTEST_NUCLEUS)
        return FAIL(error,
                    "--target %d is too light for a Woods-Saxon shape; give a proton, or a mass "
                    "number from %d",
                    glr->target, LIGHTEST_NUCLEUS);
    return sat_check_between("--target", glr->target, 1, HEAVIEST_NUCLEUS, error) &&
           (!isnan(glr->area) ||
            FAIL(error, "--target needs the area of a nucleon; give --area or a tune"));
}

/* Rings of equal width in b. */
typedef struct {
    double step;
    double area[IMPACT_CELLS]; /* in mb */
    double tau[IMPACT_CELLS];  /* the mean overlap, A T(b) S */
} Rings;

/* In fm. */
static double half_density_radius(int mass_number)
{
    const double root = cbrt(mass_number);
    return 1.12 * root - 0.86 / root;
}

double sat_coherence_slope(const GlrOptions *glr)
{
    if (!glr->coherence || glr->target == 1)
        return 0;
    const double mean_r2 =
        (3 * square(half_density_radius(glr->target)) + 7 * square(M_PI * SKIN)) / 5;
    return square(NUCLEON_MASS) * mean_r2 / (MILLIBARN_FM2 * MILLIBARN_GEV2) / 3;
}

double sat_coherence_at(const GlrOptions *glr, double eta)
{
    const double slope = sat_coherence_slope(glr);
    return slope > 0 ? exp(-slope * square(glr->x0 * exp(-eta))) : 1;
}

double sat_layer_area(const Overlaps *overlaps, const GlrOptions *glr, int layer, double coherence)
{
    return coherence * overlaps->area[layer] +
           (layer == 0 ? (1 - coherence) * glr->target * glr->area : 0);
}

static Rings lay_rings(const GlrOptions *glr)
{
    const double radius = half_density_radius(glr->target), edge = radius + OUTERMOST * SKIN;
    Rings rings = {.step = edge / IMPACT_CELLS};
    double total = 0;
    for (int i = 0; i < IMPACT_CELLS; i++) {
        const double b = (i + 0.5) * rings.step;
        for (int j = 0; j < DEPTH_STEPS; j++)
            rings.tau[i] +=
                1 / (1 + exp((hypot(b, (j + 0.5) * edge / DEPTH_STEPS) - radius) / SKIN));
        rings.area[i] = 2 * M_PI * b * rings.step / MILLIBARN_FM2;
        total += rings.area[i] * rings.tau[i];
    }
    for (int i = 0; i < IMPACT_CELLS; i++)
        rings.tau[i] *= glr->target * glr->area / total;
    return rings;
}

/* Poisson's chance of n. The last overlap takes the nucleons of the higher ones, so none is lost.
 * INCOHERENT takes every nucleon singly. */
static double overlap_chance(double tau, int n, bool last)
{
    if (n == INCOHERENT)
        return tau;
    double chance = exp(-tau), nucleons_left = tau;
    for (int m = 1; m <= n; m++) {
        nucleons_left -= (m - 1) * chance;
        chance *= tau / m;
    }
    return last ? fmax(nucleons_left / n, chance) : chance;
}

static double overlap_area(const Rings *rings, int n, bool last)
{
    double area = 0;
    for (int i = 0; i < IMPACT_CELLS; i++)
        area += rings->area[i] * overlap_chance(rings->tau[i], n, last);
    return area;
}

bool sat_overlaps_init(Overlaps *overlaps, const GlrOptions *glr, SatError *error)
{
    const Rings rings = lay_rings(glr);
    double left_out = 1;
    for (int n = 1; n <= MAX_OVERLAPS; n++) {
        overlaps->count = n;
        overlaps->area[n - 1] = overlap_area(&rings, n, false);
        left_out -= n * overlaps->area[n - 1] / (glr->target * glr->area);
        if (left_out < glr->accuracy) {
            overlaps->area[n - 1] = overlap_area(&rings, n, true);
            return true;
        }
    }
    return FAIL(error,
                "more than %d nucleons of %g mb would overlap; --area is one nucleon's, so give a "
                "smaller one",
                MAX_OVERLAPS, glr->area);
}

double sat_covered_area(const Overlaps *overlaps)
{
    double area = 0;
    for (int i = 0; i < overlaps->count; i++)
        area += overlaps->area[i];
    return area;
}

void sat_impact_table_init(ImpactTable *table, const GlrOptions *glr, int overlaps)
{
    const Rings rings = lay_rings(glr);
    table->step = rings.step;
    for (int n = INCOHERENT; n <= overlaps; n++) {
        const double whole = overlap_area(&rings, n, n == overlaps);
        double area = 0;
        table->within[n][0] = 0;
        for (int i = 0; i < IMPACT_CELLS; i++) {
            area += rings.area[i] * overlap_chance(rings.tau[i], n, n == overlaps);
            table->within[n][i + 1] = (float)(area / whole);
        }
    }
}

double sat_impact_parameter(const ImpactTable *table, int overlap, double u)
{
    const float *within = table->within[overlap];
    int low = 0, high = IMPACT_CELLS;
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        *(within[middle] <= u ? &low : &high) = middle;
    }
    const double share = (u - within[low]) / fmax(within[high] - within[low], 1e-30);
    return table->step * sqrt(low * low + fmin(share, 1) * (2 * low + 1));
}
