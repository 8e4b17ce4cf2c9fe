/* dis-eval's tables: structure functions, diffractive ones, and predictions beside data. */
#ifndef SAT_FIT_DIS_TABLE_H
#define SAT_FIT_DIS_TABLE_H

#include "data/points.h"
#include "event/collision.h"
#include "process/structure.h"

typedef struct {
    SatGrid *grid;
    DisOptions dis;
    const Nucleon *nucleon; /* NULL for the mix of the grid's target */
    double mass_number;
    Buffer *text, *warnings;
} DisTable;

/* At every pair of x and Q^2. Empty lists ask for a few round values. */
SAT_CHECKED bool sat_structure_table(const DisTable *table, RealList *xs, RealList *q2s, double y,
                                     SatError *error);
/* At the points (x[i], q2[i]), as numbers. */
SAT_CHECKED bool sat_structure_at(const DisTable *table, size_t count, const double *x,
                                  const double *q2, SatStructure *results, SatError *error);
/* At every x_P, beta and Q^2. */
SAT_CHECKED bool sat_diffractive_table(const DisTable *table, RealList *xpoms, RealList *betas,
                                       RealList *q2s, SatError *error);
/* Diffraction's share of the cross section for each unit of M_X^2, at every x, Q^2 and M_X. */
SAT_CHECKED bool sat_mass_table(const DisTable *table, RealList *xs, RealList *q2s, double y,
                                const RealList *masses, SatError *error);
/* The cuts must have been applied. */
SAT_CHECKED bool sat_data_table(const DisTable *table, const DataSet *set, DataCuts cuts,
                                SatError *error);

#endif
