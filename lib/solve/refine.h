/* More points for a coarse table of D(r). A cubic spline through its own would leave ripples in N,
 * of 3e-4 of the peak of k^2 N at the spacing of the NLO fits. */
#ifndef SAT_SOLVE_REFINE_H
#define SAT_SOLVE_REFINE_H

/* Into how many parts to cut each step of ln r: 1 if the steps are fine enough, or uneven. */
int sat_step_subdivisions(const double *log_r, int count);
/* Fills (count - 1) parts + 1 values of each of the last two. */
void sat_refine_dipole(const double *log_r, const double *log_d, int count, int parts,
                       double *fine_log_r, double *fine_log_d);

#endif
