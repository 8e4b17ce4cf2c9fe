/* The solvers' options. They start as satshower.h describes them, and unlike its structs they may
 * grow. physics/options.c has their tables. */
#ifndef SAT_PHYSICS_SOLVER_OPTIONS_H
#define SAT_PHYSICS_SOLVER_OPTIONS_H

#include "satshower.h"

/* How diffraction and the polarisation take a dipole from N. */
typedef enum { DIPOLE_DIRECT, DIPOLE_GAUSSIAN } DipoleModel;

typedef struct {
    double eta_max, alphabar, damping, qs2, lambda, gamma, ec, x0, area, large_x;
    double cutoff, uv_cutoff, accuracy;
    SatConstraint constraint;
    SatInitial initial;
    SatTableKind initial_kind;
    const char *initial_file, *initial_columns;
    uint64_t table_checksum; /* tells one user's table from another; 0 for MV and GBW */
    SatAmplitude amplitude;
    int target;
    uint64_t charge; /* the target's; 0 if its name gave none, or the one that its mass implies */
    bool no_fusion, coherence;
    DipoleModel dipole;
} GlrOptions;

typedef struct {
    double q0, q_max, alphabar;
    SatMethod method;
    bool momentum_loss;
} CsrgOptions;

#endif
