/* Whether a grid's cutoffs spoil what is asked of it. That is measured, by solving again with wider
 * ones. */
#ifndef SAT_SOLVE_CUTOFFS_H
#define SAT_SOLVE_CUTOFFS_H

#include "grid/grid.h"

/* The part of a grid that a result draws on. */
typedef struct {
    double eta; /* the largest */
    SatRange k; /* zeros: at the saturation scale */
    double q;   /* the largest scale, or 0 */
    /* If positive, the result sums over the gluons from the cutoff up to about this k. */
    double summed_to;
} GridUse;

/* Adds a line, with the mend, for each cutoff that moves the result by more than 2 %. */
void sat_cutoff_warnings(const SatGrid *grid, GridUse use, Buffer *warnings);

#endif
