/* The diffractive structure functions x_P F^D(3), integrated over t, for each nucleon. */
#ifndef SAT_PROCESS_DIFFRACTIVE_STRUCTURE_H
#define SAT_PROCESS_DIFFRACTIVE_STRUCTURE_H

#include "process/diffractive.h"

typedef struct {
    double xpom, beta, q2;
} DiffractivePoint;

/* With their norms. */
typedef struct {
    Polarised qq, qqg;
    Polarised coherent; /* the part of their sum in which the target stays whole */
    Polarised charm;    /* and its part with charm */
} DiffractiveStructure;

static inline double polarised_sum(Polarised parts)
{
    return parts.transverse + parts.longitudinal;
}

/* sigma_r, from F_T and F_L. */
static inline double reduced_from(Polarised parts, double y)
{
    return parts.transverse + 2 * (1 - y) / (1 + square(1 - y)) * parts.longitudinal;
}

enum { MAX_XPOMS = 256 };

/* At one beta and Q^2, and up to MAX_XPOMS values of x_P, which the table must cover. A `fineness`
 * of 1 is good to about 1e-3. */
void sat_diffractive_at(const Amplitudes *table, const DisOptions *dis, double beta, double q2,
                        double fineness, const double *xpoms, int count,
                        DiffractiveStructure *results);

SAT_CHECKED bool sat_grid_covers_diffractive(const SatGrid *grid, DiffractivePoint point,
                                             SatError *error);
/* The grid must cover the points. `warnings` may be NULL. */
SAT_CHECKED bool sat_diffractive_structure(const SatGrid *grid, const DisOptions *dis,
                                           const DiffractivePoint *points, int count,
                                           DiffractiveStructure *results, Buffer *warnings,
                                           SatError *error);

#endif
