/* A solved amplitude N, with the parameters of its equation and the commands that made it. */
#ifndef SAT_GRID_GRID_H
#define SAT_GRID_GRID_H

#include "base/buffer.h"
#include "numerics/mesh.h"
#include "physics/nucleus.h"
#include "physics/options.h"

#include <math.h>

enum { MAX_AXIS_NODES = 8192, MAX_SOLUTION_VALUES = 1 << 24 };

/* N at [time][column][k]. "Time" is what the CS-RG stage evolves in, ln(Q^2/Q0^2). There is a
 * column for each eta. A nucleus with coherence has them all again, for its nucleons taken singly,
 * and its N is the mixture of the two. */
typedef struct {
    Mesh mesh;
    Axis eta, time;
    bool has_incoherent;
    double *values;
} Solution;

typedef enum { ORIGIN_SOLVED, ORIGIN_IMPORTED } GridOrigin;

enum { SETTING_LINES_SIZE = 4096 };
#define TUNE_PREFIX "tune."

/* What a tune sets for the programs after glr-solve. */
typedef struct {
    uint32_t version; /* of the stream that its lines need; 0 without a tune */
    char lines[SETTING_LINES_SIZE];
} TuneDefaults;

struct SatGrid {
    GridOrigin origin;
    GlrOptions glr;
    CsrgOptions csrg;
    Solution small_x;  /* its only time is 0 */
    Solution resummed; /* no values without a CS-RG stage */
    /* A nucleus has a solution for each overlap, in place of the times. The two above are then
     * the mean over the area that is covered. */
    Overlaps overlaps;
    Solution by_overlap;
    TuneDefaults tune;
    Buffer history, warnings;
    size_t inherited_warnings; /* how much of that text an earlier program has shown */
    Pool pool;
};

static inline bool grid_is_resummed(const SatGrid *grid)
{
    return grid->resummed.values != NULL;
}

static inline bool grid_is_nuclear(const SatGrid *grid)
{
    return grid->glr.target > 1;
}

static inline bool grid_is_gaussian(const SatGrid *grid)
{
    return grid->glr.dipole == DIPOLE_GAUSSIAN;
}

static inline bool has_large_x(const SatGrid *grid)
{
    return !isnan(grid->glr.large_x);
}

static inline double grid_smallest_x(const SatGrid *grid)
{
    return grid->glr.x0 * exp(-grid->glr.eta_max);
}

static inline double grid_largest_x(const SatGrid *grid)
{
    return has_large_x(grid) ? 1 : grid->glr.x0;
}

static inline SatRange grid_limits(const SatGrid *grid)
{
    return (SatRange){grid->glr.cutoff, grid->glr.uv_cutoff};
}

static inline int solution_columns(const Solution *solution)
{
    return solution->eta.count * (1 + solution->has_incoherent);
}

static inline double *solution_row(const Solution *solution, int time, int column)
{
    return solution->values + ((size_t)time * (size_t)solution_columns(solution) + (size_t)column) *
                                  (size_t)solution->mesh.count;
}

static inline size_t solution_size(const Solution *solution)
{
    return (size_t)(solution_row(solution, solution->time.count, 0) - solution->values);
}

SAT_CHECKED SatGrid *sat_grid_new(SatError *error);
/* Returns the grid if `ok`, and otherwise frees it and returns NULL. */
SAT_CHECKED SatGrid *sat_grid_keep_if(SatGrid *grid, bool ok);

/* Makes room for the axes and the values, once the mesh and has_incoherent are set. A vector may be
 * read from any value on. */
SAT_CHECKED bool sat_solution_allocate(Solution *solution, int time_count, int eta_count,
                                       Pool *pool, SatError *error);
/* Once the mesh is set: in place of each eta, a 1 at one node. */
SAT_CHECKED bool sat_unit_solution(Solution *solution, Pool *pool, SatError *error);
SAT_CHECKED bool sat_solution_copy(Solution *to, const Solution *from, Pool *pool, SatError *error);
SAT_CHECKED bool sat_solution_is_finite(const Solution *solution);

/* N at one (eta, q), on the nodes of a mesh. */
typedef struct {
    const Mesh *mesh;
    double n[MAX_MESH_NODES];
} Spectrum;

/* Says which solver option would reach the point, if it is off the grid. */
SAT_CHECKED bool sat_grid_covers(const SatGrid *grid, double eta, double q, SatError *error);
SAT_CHECKED bool sat_grid_covers_k(const SatGrid *grid, double k, SatError *error);

/* Below eta = 0 it takes the first node, times the factor of --large-x if there is one. */
Stencil sat_eta_stencil(const GlrOptions *glr, const Axis *etas, double eta);

/* Before the CS-RG stage, where `layer` + 1 nucleons overlap. Any other grid has only layer 0. */
void sat_layer_spectrum(const SatGrid *grid, int layer, double eta, Spectrum *spectrum);

static inline int grid_layers(const SatGrid *grid)
{
    return grid_is_nuclear(grid) ? grid->overlaps.count : 1;
}

/* What that layer counts with in the target's gluon, up to a common factor. */
double sat_layer_weight(const SatGrid *grid, int layer, double eta);

/* With a coherence F of its own, in place of the one at eta. */
void sat_spectrum_at_coherence(const SatGrid *grid, double eta, double coherence, double q,
                               Spectrum *spectrum);

/* These three trust that the grid covers the point. */
void sat_grid_spectrum(const SatGrid *grid, double eta, double q, Spectrum *spectrum);
double sat_grid_value(const SatGrid *grid, double eta, double q, double k);
/* The largest k at which N falls through SATURATION_LEVEL; 0 if N never reaches it. */
double sat_saturation_scale(const SatGrid *grid, double eta, double q);
/* The same, failing unless that k lies between the cutoffs. */
SAT_CHECKED bool sat_find_saturation_scale(const SatGrid *grid, double eta, double q, double *scale,
                                           SatError *error);

/* The lowest k at which N is negative beyond its accuracy, with its eta; false if there is none. */
bool sat_grid_turns_negative(const SatGrid *grid, SatRange etas, double *eta, double *k);
/* A round UV cutoff a little below that k. */
double sat_cutoff_below(double k);

#endif
