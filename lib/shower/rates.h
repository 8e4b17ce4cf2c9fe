/* The real-emission rate R and the loss rate Gamma of both stages, and their integrals in time. */
#ifndef SAT_SHOWER_RATES_H
#define SAT_SHOWER_RATES_H

#include "grid/grid.h"
#include "numerics/quadrature.h"
#include "shower/lookup.h"

enum { MAX_TIME_STEPS = 512 };

/* The power of k in the guide g = 1/k^power. */
typedef enum { GUIDE_FLAT, GUIDE_BFKL } Guide;

/* One stage of one grid, from time 0 to `span`. */
typedef struct {
    const SatGrid *grid;
    SatStage kind;
    double span;
    int layer; /* of a nucleus, in the GLR stage */
    const Mesh *mesh;
    Quadrature quadrature;
} Rates;

void sat_rates_init(Rates *rates, const SatGrid *grid, SatStage kind, double span);
static inline int rates_layers(const Rates *rates)
{
    return rates->kind == SAT_STAGE_GLR ? grid_layers(rates->grid) : 1;
}

/* Enough time steps for a table to be good to about 1e-4. */
int sat_rates_time_steps(const Rates *rates);

/* Each fills its rows at `times`, which must rise from 0. `eta` matters in the CS-RG stage. */
void sat_amplitude_rows(const Rates *rates, double eta, const Axis *times, const MeshRows *rows);
void sat_integrated_loss(const Rates *rates, const Axis *times, const MeshRows *rows);
void sat_real_rate(const Rates *rates, Guide guide, const Axis *times, const MeshRows *rows);
void sat_integrated_real_rate(const Rates *rates, Guide guide, const Axis *times,
                              const MeshRows *rows);
/* For the GLR stage, with time counted down from the hard end, and R counting only the daughters
 * that are born before that end. */
void sat_integrated_rate_born_in_time(const Rates *rates, const Axis *times_left,
                                      const MeshRows *rows);

/* The times of a table's nodes; `storage` has room for MAX_TIME_STEPS + 1. */
Axis sat_lookup_times(const Lookup *table, double *storage);

#endif
