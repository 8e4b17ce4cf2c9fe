/* The k with which a cascade starts, drawn from N g d^2k. */
#ifndef SAT_SHOWER_START_H
#define SAT_SHOWER_START_H

#include "base/random.h"
#include "numerics/alias.h"
#include "shower/rates.h"

enum { START_BITS = 11, START_CELLS = 1 << START_BITS };

typedef struct {
    double total; /* Z, the integral of N g d^2k; for a fixed k, N itself */
    float edge[START_CELLS + 1];
    float tilt[START_CELLS]; /* within a cell the density is 1 + tilt (2x - 1) */
    int32_t alias[START_CELLS];
} StartTable;

/* `window` must lie on the spectrum's mesh. Fails if N vanishes there. */
SAT_CHECKED bool sat_start_table(StartTable *table, const Spectrum *spectrum, Guide guide,
                                 SatRange window, SatError *error);

ALWAYS_INLINE float start_k(const StartTable *table, uint32_t cell_word, uint32_t place_word)
{
    const int cell = alias_pick(table->alias, 0, START_BITS, cell_word);
    const float u = uniform_float(place_word), tilt = table->tilt[cell], at_left = 1 - tilt;
    const float x = 2 * u / (at_left + sqrtf(at_left * at_left + 4 * tilt * u));
    return table->edge[cell] + min_float(x, 1) * (table->edge[cell + 1] - table->edge[cell]);
}

#endif
