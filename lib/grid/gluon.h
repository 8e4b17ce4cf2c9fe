/* From N to the gluon, for every cross section and every transverse-momentum-dependent
 * distribution (TMD). */
#ifndef SAT_GRID_GLUON_H
#define SAT_GRID_GLUON_H

#include "grid/grid.h"

/* In 1/GeV^2: the grid's own, or else that of a nucleus with this mass number. */
double sat_gluon_area(const SatGrid *grid, double mass_number);

/* The q at which the grid holds the scale mu: within its Q axis, or 0 if it has none. */
double sat_gluon_scale(const SatGrid *grid, double mu);

/* Delta = ln(x'/x), by which --momentum-loss raises the x at which N is read; otherwise 0. */
double sat_momentum_loss(const SatGrid *grid, double mu);
/* The eta of that x'. It is negative for a gluon from above x0. */
double sat_gluon_eta(const SatGrid *grid, double x, double mu);

/* Momentum loss can carry x' beyond a grid that ends at x0. The margin is for rounding. */
static inline bool grid_has_gluon_at(const SatGrid *grid, double eta)
{
    return has_large_x(grid) || eta > -1e-8;
}

SAT_CHECKED bool sat_grid_covers_gluon(const SatGrid *grid, double x, double k, double mu,
                                       SatError *error);

/* alpha_s(mu) xG over N, with N taken at sat_gluon_scale. */
double sat_gluon_factor(const SatGrid *grid, double area, double mu);
/* alpha_s(mu) xG(x, k, mu). Trusts that the grid covers x. */
double sat_alpha_s_gluon(const SatGrid *grid, double area, double x, double k, double mu);
/* xG itself. A NaN `alpha_s` is the grid's own coupling: at Q0, or without a Q axis at k, undamped.
 */
double sat_gluon_tmd(const SatGrid *grid, double area, double alpha_s, double x, double k,
                     double mu);

/* Adds a line for each thing that makes the gluon's size doubtful. */
void sat_gluon_warnings(const SatGrid *grid, double mass_number, Buffer *warnings);
/* The same, for a result that is given for each nucleon. */
void sat_nucleon_gluon_warnings(const SatGrid *grid, DisModel model, double mass_number,
                                Buffer *warnings);

#endif
