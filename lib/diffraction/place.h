/* Where in a nucleus a diffractive event is. */
#ifndef SAT_DIFFRACTION_PLACE_H
#define SAT_DIFFRACTION_PLACE_H

#include "base/random.h"
#include "grid/grid.h"

typedef struct {
    const SatGrid *grid;
    ImpactTable impact;
} PlaceTable;

void sat_place_table_init(PlaceTable *table, const SatGrid *grid);

/* By the integrand over the impact parameter of the coherent cross section, or of the incoherent
 * one. `amplitudes` are the layers', up to a common factor, and `coherence` is F. */
NuclearPlace sat_diffractive_place(const PlaceTable *table, const float *amplitudes,
                                   double coherence, bool coherent, Draws *draws);

#endif
