/* The solvers' options: their names and their limits. */
#ifndef SAT_PHYSICS_OPTIONS_H
#define SAT_PHYSICS_OPTIONS_H

#include "base/error.h"

static const double DEFAULT_X0 = 0.01;
static const double MAX_ETA = 50;
/* Streams keep emitted momenta in single precision, which bounds the range of k. */
static const double MIN_CUTOFF = 1e-6, MAX_UV_CUTOFF = 1e6;

extern const char *const sat_constraint_names[];
extern const char *const sat_initial_names[];
extern const char *const sat_method_names[];
extern const char *const sat_amplitude_names[];

/* A grid keeps SAT_AMPLITUDE_DEFAULT for a gluon dipole, unless that overrules a published table.
 */
void sat_settle_amplitude(SatGlrOptions *glr, bool published);

/* Both expect every default to have been filled in. */
SAT_CHECKED bool sat_glr_check(const SatGlrOptions *glr, SatError *error);
SAT_CHECKED bool sat_csrg_check(const SatCsrgOptions *csrg, const SatGlrOptions *glr,
                                SatError *error);

#endif
