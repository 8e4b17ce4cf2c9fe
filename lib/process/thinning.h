/* F2 holds some processes already. Where those are mixed in, the events that make up F2 are thinned
 * by the share of sigma_r that they take at each x and Q^2, light quarks and charm each by their
 * own.
 */
#ifndef SAT_PROCESS_THINNING_H
#define SAT_PROCESS_THINNING_H

#include "process/photon.h"
#include "process/process.h"

/* The nodes are even in ln Q^2, and in ln x down from the largest x that a family reaches. No cut
 * moves them or their values, so that the slices of a sample are thinned alike. */
static const double THINNING_X_STEP = 0.35;
enum { MAX_THINNING_XS = 256 };

/* The nodes of one Q^2. A family adds its parts of F_T and F_L at each, for a nucleon. */
struct TakenRow {
    double q2, largest_x;
    int count;
    Polarised light[MAX_THINNING_XS], charm[MAX_THINNING_XS];
};

static inline double thinning_x(double largest_x, double node)
{
    return largest_x * exp(-THINNING_X_STEP * node);
}

/* Of the nodes that these options need. It may be off the grid. */
double sat_smallest_thinning_x(const ProcessOptions *options, double largest_x);

/* Over F2: the F_T and F_L that are taken, and the whole F_L. */
typedef struct {
    float taken_t, taken_l, inclusive_l;
} ThinningNode;

typedef struct {
    double largest_x;
    int first_q2, q2s, xs;
    ThinningNode *nodes; /* [charm][Q^2][x] */
} ThinningTable;

/* A zeroed one takes nothing. */
struct Thinning {
    int count;
    ThinningTable tables[MAX_FAMILIES];
};

/* For a family that has `take`, and what it has prepared. */
SAT_CHECKED bool sat_thinning_add(Thinning *thinning, const Family *family, const Preparation *run,
                                  SatError *error);
/* The share of the events that stays. */
double sat_kept_share(const Thinning *thinning, bool charm, double x, double q2, double y);

#endif
