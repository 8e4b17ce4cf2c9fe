/* The cross sections of gamma* + target -> V + target, from a table of one meson's amplitudes over
 * eta and Q^2. See satshower-mesons(7). */
#ifndef SAT_MESON_PRODUCTION_H
#define SAT_MESON_PRODUCTION_H

#include "meson/target.h"
#include "meson/wave.h"

/* In GeV^2. The smallest dipoles of the table serve up to here. */
static const double HIGHEST_MESON_Q2 = 1e5;

typedef struct MesonNode MesonNode;

typedef struct {
    const MesonTarget *target;
    MesonWave wave;
    double coherence_slope;
    int first_q2, q2s; /* the nodes that are held */
    MesonNode *nodes;  /* [Q^2][eta] */
    double *by_layer;  /* [Q^2][eta][polarisation][layer], not squared */
} MesonTable;

/* No value depends on the range. */
SAT_CHECKED bool sat_meson_table_init(MesonTable *table, const MesonTarget *target,
                                      const Meson *meson, const DisOptions *dis, SatRange q2,
                                      Pool *pool, SatError *error);

/* In 1/GeV^2, for the whole target and all t, and without a nucleon that breaks up. */
typedef struct {
    double coherent[POLARISATIONS]; /* a nucleus stays whole; 0 for a proton */
    double nucleon[POLARISATIONS];  /* one nucleon takes the recoil */
    double slope;                   /* B, of that nucleon's t */
    double coherence;               /* F */
} MesonRates;

/* These trust that the table covers the point. */
MesonRates sat_meson_rates(const MesonTable *table, double xpom, double q2);
/* The a_n of each layer. */
void sat_meson_layers(const MesonTable *table, double xpom, double q2, Polarisation polarisation,
                      float *amplitudes);

#endif
