/* The real-emission rate R and the loss rate Gamma of both stages, and their integrals in time. */
#ifndef SAT_SHOWER_RATES_H
#define SAT_SHOWER_RATES_H

#include "grid/grid.h"
#include "numerics/quadrature.h"
#include "shower/lookup.h"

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

/* Up to the hard end of the options, which must be settled. */
Rates sat_stage_rates(const SatGrid *grid, const SatShowerOptions *options, SatStage kind);

static inline int rates_layers(const Rates *rates)
{
    return rates->kind == SAT_STAGE_GLR ? grid_layers(rates->grid) : 1;
}

/* Enough time steps for a table to be good to about 1e-4. */
int sat_rates_time_steps(const Rates *rates);

/* An empty table over the stage, and rows at its times from which to fill it. */
SAT_CHECKED bool sat_stage_table(const Rates *rates, int steps, int layers, Lookup *table,
                                 MeshRows *rows, Pool *pool, SatError *error);

/* Each fills the rows at their times. `eta` and `coherence` matter in the CS-RG stage. */
void sat_amplitude_rows(const Rates *rates, double eta, double coherence, const MeshRows *rows);
/* Minus the logarithm of Delta_ns, eq. (3), or of Delta_s, eq. (24). */
void sat_integrated_loss(const Rates *rates, const MeshRows *rows);
void sat_real_rate(const Rates *rates, Guide guide, const MeshRows *rows);
void sat_integrated_real_rate(const Rates *rates, const MeshRows *rows);
/* For the GLR stage, with time counted down from the hard end, and R counting only the daughters
 * that are born before that end. */
void sat_integrated_rate_born_in_time(const Rates *rates, const MeshRows *rows);

#endif
