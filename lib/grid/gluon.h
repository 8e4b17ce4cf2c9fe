/* From N to the gluon, for every cross section and every transverse-momentum-dependent
 * distribution (TMD). */
#ifndef SAT_GRID_GLUON_H
#define SAT_GRID_GLUON_H

#include "grid/grid.h"

/* In 1/GeV^2: the grid's own, or else that of a nucleus with this mass number. */
double sat_gluon_area(const SatGrid *grid, double mass_number);

/* The q at which the grid holds the scale mu: within its Q axis, or 0 if it has none. */
double sat_gluon_scale(const SatGrid *grid, double mu);

SAT_CHECKED bool sat_grid_covers_gluon(const SatGrid *grid, double x, double k, double mu,
                                       SatError *error);

/* alpha_s(mu) xG over N, with N taken at sat_gluon_scale. */
double sat_gluon_factor(const SatGrid *grid, double area, double mu);
/* alpha_s(mu) xG(x, k, mu). Trusts that the grid covers x. */
double sat_alpha_s_gluon(const SatGrid *grid, double area, double x, double k, double mu);
/* xG itself. A NaN `alpha_s` is the grid's own coupling: at Q0, or without a Q axis at k. */
double sat_gluon_tmd(const SatGrid *grid, double area, double alpha_s, double x, double k,
                     double mu);

/* Adds a line for each thing that makes the gluon's size doubtful. */
void sat_gluon_warnings(const SatGrid *grid, double mass_number, Buffer *warnings);
/* The same, for a result that is given for each nucleon. */
void sat_nucleon_gluon_warnings(const SatGrid *grid, DisModel model, double mass_number,
                                Buffer *warnings);

#endif
