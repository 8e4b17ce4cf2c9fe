/* Ratios of the cross section for each nucleon, between two nuclei. */
#ifndef SAT_FIT_RATIOS_H
#define SAT_FIT_RATIOS_H

#include "data/points.h"
#include "process/structure.h"

/* The default cuts. Much cancels in a ratio, so it holds further out than a cross section. */
static const double RATIO_Q2_MIN = 1, RATIO_X_MAX = 0.03;
/* Beyond this the ratios show antishadowing and the EMC effect, which valence quarks do not mend.
 */
static const double VALENCE_RATIO_X_MAX = 0.1;

/* The target that stands for a mass number: deuterium counts as a free nucleon. */
static inline int target_for(int mass_number)
{
    return mass_number == 2 ? 1 : mass_number;
}

static inline bool needs_target(const DataPoint *point, int target)
{
    return point->quantity != QUANTITY_RATIO
               ? target == 1
               : target_for(point->numerator) == target || target_for(point->denominator) == target;
}

/* What a target gives to a point's prediction, from its gluon's sigma_r and its valence quarks. */
double sat_target_factor(const DataPoint *point, int target, double of_gluon, Valence quarks,
                         double shadowing);

/* The lightest target above `target` that some ratio has, or 0. */
int sat_next_target(const DataSet *set, int target);
/* 1 if there are no nuclei. */
int sat_heaviest_target(const DataSet *set);

/* Fails, with its line, for a ratio with a nucleus that is too light for the model. */
SAT_CHECKED bool sat_check_nuclei(const DataSet *set, SatError *error);
/* Adds a line for cross sections, and one for ratios, at an x that the model does not describe. */
void sat_large_x_warnings(const DataSet *set, const DisOptions *dis, Buffer *warnings);

/* Fills the predictions of the set's ratios, from nuclei of the grid's nucleon. The grid must
 * cover the points. */
SAT_CHECKED bool sat_predict_ratios(const SatGrid *grid, const DisOptions *dis, const DataSet *set,
                                    double *predictions, SatError *error);

#endif
