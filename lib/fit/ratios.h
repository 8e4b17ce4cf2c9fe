/* Ratios of the cross section for each nucleon, between two nuclei. */
#ifndef SAT_FIT_RATIOS_H
#define SAT_FIT_RATIOS_H

#include "data/points.h"
#include "grid/grid.h"

/* The default cuts. Much cancels in a ratio, so it holds further out than a cross section. */
static const double RATIO_Q2_MIN = 1, RATIO_X_MAX = 0.03;

/* The target that stands for a mass number: deuterium counts as a free nucleon. */
static inline int target_for(int mass_number)
{
    return mass_number == 2 ? 1 : mass_number;
}

/* The power, 1, -1 or 0, with which a target's cross section enters a point. */
static inline int target_power(const DataPoint *point, int target)
{
    return point->quantity != QUANTITY_RATIO ? target == 1
                                             : (target_for(point->numerator) == target) -
                                                   (target_for(point->denominator) == target);
}

/* The lightest target above `target` that some ratio has, or 0. */
int sat_next_target(const DataSet *set, int target);
/* 1 if there are no nuclei. */
int sat_heaviest_target(const DataSet *set);

/* Fails, with its line, for a ratio with a nucleus that is too light for the model. */
SAT_CHECKED bool sat_check_nuclei(const DataSet *set, SatError *error);
/* Adds a line for cross sections, and one for ratios, at an x that the model does not describe. */
void sat_large_x_warnings(const DataSet *set, Buffer *warnings);

/* Fills the predictions of the set's ratios, from nuclei of the grid's nucleon. The grid must
 * cover the points. */
SAT_CHECKED bool sat_predict_ratios(const SatGrid *grid, const DisOptions *dis, const DataSet *set,
                                    double *predictions, SatError *error);

#endif
