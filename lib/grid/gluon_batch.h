/* sat_alpha_s_gluon for several points at once, for a generator's trials. */
#ifndef SAT_GRID_GLUON_BATCH_H
#define SAT_GRID_GLUON_BATCH_H

#include "grid/gluon.h"

enum { GLUON_BATCH = 64 };

/* 1 over the denominators of Lagrange's weights, for the stencil that starts at a node. */
typedef struct {
    double inverse[STENCIL_SIZE];
} Denominators;

typedef struct {
    const SatGrid *grid;
    double area;
    Denominators *in_eta, *in_time; /* NULL for a grid that has no use for them */
    double *factors, *losses;       /* sat_gluon_factor and sat_momentum_loss at each time */
} GluonTables;

SAT_CHECKED bool sat_gluon_tables_init(GluonTables *tables, const SatGrid *grid, double area,
                                       Pool *pool, SatError *error);

typedef struct {
    int count;
    double x[GLUON_BATCH], k[GLUON_BATCH], mu[GLUON_BATCH];
} GluonPoints;

void sat_alpha_s_gluons(const GluonTables *tables, const GluonPoints *points, double *gluons);

#endif
