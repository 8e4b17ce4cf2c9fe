/* The diffractive cross sections on unit cubes, for light quarks and for charm. With a gluon there
 * is one on each side of the peak in z. The cuts are the cubes' faces. */
#ifndef SAT_PROCESS_DIFFRACTIVE_SPACE_H
#define SAT_PROCESS_DIFFRACTIVE_SPACE_H

#include "process/diffractive.h"
#include "process/diffractive_family.h"

/* The photon turns into two quarks, or into those and a gluon. */
typedef enum { KIND_QQ = 1, KIND_QQG } DiffractiveKind;

enum { QQ_DIMENSIONS = 4, QQG_DIMENSIONS = 6, MAX_TERMS = 3 };

typedef struct {
    DiffractiveKind kind;
    ProcessOptions options;
    const DiffractiveTables *tables;
    double beam_invariant;
} DiffractiveSpace;

/* One wave's part of the weight, for one polarisation of the photon. */
typedef struct {
    Wave wave;
    bool longitudinal;
    SquaredAmplitude weight; /* in pb */
} WaveTerm;

typedef struct {
    Pair pair; /* with z below 1/2, and counted for both; without a gluon it has no imbalance */
    double y, mass2, pair2; /* the squared masses of X and of the pair */
    bool charm;
    PomeronPlace pomeron;
    WavePlace place;
    WaveTerm terms[MAX_TERMS];
} DiffractiveTrial;

SAT_CHECKED bool sat_diffractive_prepare(void *any_space, const Process *process,
                                         const Preparation *run, Lattice *lattice, SatError *error);
void sat_diffractive_weigh(const void *any_space, const Coordinates *at, void *any_points,
                           double *weights);

#endif
