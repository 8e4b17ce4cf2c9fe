/* N at eta = 0, on a mesh that is fine enough for it. */
#ifndef SAT_SOLVE_INITIAL_H
#define SAT_SOLVE_INITIAL_H

#include "grid/grid.h"
#include "solve/tabulated.h"

/* Nodes a decade for a smooth N, at the default accuracy. */
static const double BASE_PER_DECADE = 16;

/* How much finer than at the default a method of this order must step. */
double sat_refinement(double accuracy, int order);

/* N(k) itself, or the D(r) whose transform it is. */
typedef struct {
    Curve curve;
    bool is_dipole;
    DipoleTransform transform;
} Amplitude;

void sat_amplitude_init(Amplitude *amplitude, Curve curve, bool is_dipole, double smallest_k);
void sat_amplitude_fill(const Amplitude *amplitude, const Mesh *mesh, double *n);

/* MV or GBW, for `layer` + 1 nucleons behind one another. */
void sat_model_layer(const GlrOptions *glr, int layer, const Mesh *mesh, Spectrum *start);

/* Sets the grid's mesh, and returns the amplitude on it. */
SAT_CHECKED bool sat_choose_mesh(const Amplitude *amplitude, SatGrid *grid, Spectrum *spectrum,
                                 SatError *error);

/* The same for the initial condition that grid->glr names, with one spectrum for each overlap.
 * Settles x0 and checks the options. */
SAT_CHECKED bool sat_initial_condition(SatGrid *grid, Spectrum *starts, SatError *error);

/* Where the solution's accuracy is promised. */
static inline SatRange trusted_range(const GlrOptions *glr)
{
    return (SatRange){10 * glr->cutoff, glr->uv_cutoff / 20};
}

/* Adds a warning if N turns negative, with the UV cutoff that avoids it. */
void sat_warn_if_negative(SatGrid *grid);

#endif
