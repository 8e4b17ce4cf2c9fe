/* A target's valence quarks, tabulated for the events of one run. */
#ifndef SAT_PROCESS_VALENCE_TABLE_H
#define SAT_PROCESS_VALENCE_TABLE_H

#include "process/structure.h"

/* Bilinear between even nodes, and constant beyond them. */
typedef struct {
    double first[2], step[2];
    int count[2];
    double *values;
} EvenTable;

/* The first two hold logarithms, against ln(x/(1 - x)) and the evolution's time. The last is
 * against ln x and ln Q^2, and has no values for a single nucleon. */
typedef struct {
    EvenTable up, down, shadowing;
} ValenceTable;

/* For x below 1. */
SAT_CHECKED bool sat_valence_table_init(ValenceTable *table, const SatGrid *grid,
                                        const DisOptions *dis, SatRange x, SatRange q2, Pool *pool,
                                        SatError *error);
/* A proton's in the target, to about 0.2 %. */
Valence sat_tabulated_valence(const ValenceTable *table, DisPoint point);

#endif
