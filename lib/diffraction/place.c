#include "diffraction/place.h"

#include "base/number.h"

/* A kind of event that so many trials miss has next to no cross section. */
enum { MOST_TRIALS = 1000 };

static const double MILLIBARN_FM2 = 0.1;

void sat_place_table_init(PlaceTable *table, const SatGrid *grid)
{
    table->grid = grid;
    sat_impact_table_init(&table->impact, &grid->glr, grid->overlaps.count);
}

/* The square of the layers' mean amplitude, over the mean of its square. */
static double coherent_share(const PlaceTable *table, const float *amplitudes, double b)
{
    const ImpactTable *impact = &table->impact;
    const int ring = min_int((int)(b / impact->step), IMPACT_CELLS - 1);
    const double ring_area = M_PI * (2 * ring + 1) * square(impact->step) / MILLIBARN_FM2;
    double mean = 0, mean_square = 0;
    for (int layer = 0; layer < table->grid->overlaps.count; layer++) {
        const float *within = impact->within[layer + 1];
        const double chance =
            table->grid->overlaps.area[layer] * (within[ring + 1] - within[ring]) / ring_area;
        mean += chance * amplitudes[layer];
        mean_square += chance * square(amplitudes[layer]);
    }
    return mean_square > 0 ? square(mean) / mean_square : 0;
}

/* Draws from the sum of both kinds, and keeps a place by the wanted kind's share there. */
NuclearPlace sat_diffractive_place(const PlaceTable *table, const float *amplitudes,
                                   double coherence, bool coherent, Draws *draws)
{
    const SatGrid *grid = table->grid;
    const int layers = grid->overlaps.count;
    double up_to[MAX_OVERLAPS + 1]; /* by overlap */
    up_to[INCOHERENT] =
        coherent ? 0 : (1 - coherence) * grid->glr.target * grid->glr.area * square(amplitudes[0]);
    for (int n = 1; n <= layers; n++)
        up_to[n] =
            up_to[n - 1] + coherence * grid->overlaps.area[n - 1] * square(amplitudes[n - 1]);
    for (int trial = 1;; trial++) {
        const RandomWords words = next_words(draws);
        int n = INCOHERENT;
        while (n < layers && up_to[n] <= uniform(words.v[0]) * up_to[layers])
            n++;
        const double b = sat_impact_parameter(&table->impact, n, uniform(words.v[1]));
        if (n == INCOHERENT || trial == MOST_TRIALS ||
            (uniform(words.v[2]) < coherent_share(table, amplitudes, b)) == coherent)
            return (NuclearPlace){max_int(n, 1), (float)b};
    }
}
