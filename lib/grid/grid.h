/* A solved amplitude, with the parameters of its equation and the commands that made it. */
#ifndef SAT_GRID_GRID_H
#define SAT_GRID_GRID_H

#include "base/buffer.h"
#include "numerics/mesh.h"

enum { MAX_AXIS_NODES = 8192, MAX_SOLUTION_VALUES = 1 << 24 };

/* N at [time][eta][k], where time is ln(Q^2/Q0^2). */
typedef struct {
    Mesh mesh;
    Axis eta, time;
    double *values;
} Solution;

typedef enum { ORIGIN_SOLVED, ORIGIN_IMPORTED } GridOrigin;

struct SatGrid {
    GridOrigin origin;
    SatGlrOptions glr;
    uint64_t table_checksum; /* tells one user's table from another; 0 for MV and GBW */
    SatCsrgOptions csrg;
    Solution small_x;  /* its only time is 0 */
    Solution resummed; /* no values without a CS-RG stage */
    Buffer history, warnings;
    size_t inherited_warnings; /* how much of that text an earlier program has shown */
    Buffer api_warnings;       /* the same lines, as satshower.h gives them */
    Pool pool;
};

static inline bool grid_is_resummed(const SatGrid *grid)
{
    return grid->resummed.values != NULL;
}

static inline SatRange grid_limits(const SatGrid *grid)
{
    return (SatRange){grid->glr.cutoff, grid->glr.uv_cutoff};
}

static inline double *solution_row(const Solution *solution, int time, int eta)
{
    return solution->values + ((size_t)time * (size_t)solution->eta.count + (size_t)eta) *
                                  (size_t)solution->mesh.count;
}

SAT_CHECKED SatGrid *sat_grid_new(SatError *error);
/* Returns the grid if `ok`, and otherwise frees it and returns NULL. */
SAT_CHECKED SatGrid *sat_grid_keep_if(SatGrid *grid, bool ok);

/* Makes room for the axes and the values, once the mesh is set. */
SAT_CHECKED bool sat_solution_allocate(Solution *solution, int time_count, int eta_count,
                                       Pool *pool, SatError *error);
SAT_CHECKED bool sat_solution_is_finite(const Solution *solution);

/* N at one (eta, q), on the nodes of a mesh. */
typedef struct {
    const Mesh *mesh;
    double n[MAX_MESH_NODES];
} Spectrum;

/* Says which solver option would reach the point, if it is off the grid. */
SAT_CHECKED bool sat_grid_covers(const SatGrid *grid, double eta, double q, SatError *error);
SAT_CHECKED bool sat_grid_covers_k(const SatGrid *grid, double k, SatError *error);

/* These three trust that the grid covers the point. */
void sat_grid_spectrum(const SatGrid *grid, double eta, double q, Spectrum *spectrum);
double sat_grid_value(const SatGrid *grid, double eta, double q, double k);
/* The largest k at which N falls through SATURATION_LEVEL; 0 if N never reaches it. */
double sat_saturation_scale(const SatGrid *grid, double eta, double q);
/* The same, failing unless that k lies between the cutoffs. */
SAT_CHECKED bool sat_find_saturation_scale(const SatGrid *grid, double eta, double q, double *scale,
                                           SatError *error);

/* The lowest k at which N is negative beyond round-off, with its eta; false if there is none. */
bool sat_grid_turns_negative(const SatGrid *grid, double *eta, double *k);
/* A round UV cutoff a little below that k. */
double sat_cutoff_below(double k);

#endif
