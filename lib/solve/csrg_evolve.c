/* The CS-RG equation, by the classical Runge-Kutta method. It is linear and eta is a spectator,
 * so one matrix acts on all rapidities at once. The matrix grows by a shell of l as Q rises. */
#include "solve/csrg_methods.h"

#include "base/simd.h"
#include "physics/equations.h"
#include "solve/initial.h"
#include "solve/ring_stencils.h"

enum { TILE = 24 }; /* rapidities that fit the registers together */

typedef struct {
    double at[TILE];
} Tile;

typedef struct {
    const SatGrid *grid;
    const Mesh *mesh;
    Quadrature quadrature;
    double *matrix; /* the integral of d^2l/(2 pi l^2) up to `reach` */
    Band *bands;
    double reach;
    int tiles; /* the states below are [tile][k] */
    Tile *n, *trial, *slope, *sum;
} Evolution;

typedef struct {
    Evolution *evolution;
    RingGeometry geometry;
    int row;
} Shell;

static double *matrix_row(const Evolution *evolution, int row)
{
    return evolution->matrix + (size_t)row * (size_t)evolution->mesh->count;
}

static void add_ring(void *context, double l, double weight)
{
    const Shell *shell = context;
    Evolution *evolution = shell->evolution;
    const Mesh *mesh = evolution->mesh;
    double *row = matrix_row(evolution, shell->row);
    RingStencils ring;
    sat_ring_stencils(&evolution->quadrature, &shell->geometry, mesh, l, &ring);
    for (int i = 0; i < ring.count; i++)
        for (int j = 0, node = ring.first[i]; j < STENCIL_SIZE; j++, node++)
            row[node] += weight * ring.weight[j][i] * mesh_flattening(mesh->k[node]);
    evolution->bands[shell->row] = band_union(evolution->bands[shell->row], ring.band);
}

static void extend_matrix(Evolution *evolution, double q)
{
    const Mesh *mesh = evolution->mesh;
    for (int row = 0; row < mesh->count; row++) {
        Shell shell = {evolution, sat_ring_geometry(mesh->k[row], mesh->limits), row};
        sat_for_rings(&evolution->quadrature, &shell.geometry, (SatRange){evolution->reach, q},
                      add_ring, &shell);
    }
    evolution->reach = q;
}

/* The right-hand side of eq. (22) at Q = reach: real emission, less Gamma N. */
ALWAYS_INLINE void csrg_equation_body(const Evolution *evolution, const Tile *n, Tile *slope)
{
    const SatGrid *grid = evolution->grid;
    const int count = evolution->mesh->count;
    const double alphabar = csrg_alphabar(&grid->csrg, evolution->reach);
    const double loss = csrg_loss_rate(&grid->csrg, grid->glr.cutoff, evolution->reach);
    for (int tile = 0; tile < evolution->tiles; tile++, n += count, slope += count)
        for (int row = 0; row < count; row++) {
            const double *entries = matrix_row(evolution, row);
            Tile inflow = {{0}};
            for (int j = evolution->bands[row].first; j < evolution->bands[row].end; j++)
#pragma GCC unroll 24
                for (int e = 0; e < TILE; e++)
                    inflow.at[e] += entries[j] * n[j].at[e];
            for (int e = 0; e < TILE; e++)
                slope[row].at[e] = alphabar * inflow.at[e] - loss * n[row].at[e];
        }
}

DISPATCHED(csrg_equation, (const Evolution *evolution, const Tile *n, Tile *slope),
           (evolution, n, slope))

/* result = base + step * slope */
static void add_slope(const Evolution *evolution, const Tile *base, double step, Tile *result)
{
    for (int i = 0; i < evolution->tiles * evolution->mesh->count; i++)
        for (int e = 0; e < TILE; e++)
            result[i].at[e] = base[i].at[e] + step * evolution->slope[i].at[e];
}

static void take_step(Evolution *evolution, double t, double step)
{
    const CsrgOptions *csrg = &evolution->grid->csrg;
    csrg_equation(evolution, evolution->n, evolution->slope);
    add_slope(evolution, evolution->n, step / 6, evolution->sum);
    add_slope(evolution, evolution->n, step / 2, evolution->trial);
    extend_matrix(evolution, csrg_scale(csrg, t + step / 2));
    for (int half = 1; half <= 2; half++) {
        csrg_equation(evolution, evolution->trial, evolution->slope);
        add_slope(evolution, evolution->sum, step / 3, evolution->sum);
        add_slope(evolution, evolution->n, half * step / 2, evolution->trial);
    }
    extend_matrix(evolution, fmin(csrg_scale(csrg, t + step), csrg->q_max));
    csrg_equation(evolution, evolution->trial, evolution->slope);
    add_slope(evolution, evolution->sum, step / 6, evolution->n);
}

static double *state_at(const Evolution *evolution, int eta, int node)
{
    return &evolution->n[eta / TILE * evolution->mesh->count + node].at[eta % TILE];
}

static void run(Evolution *evolution)
{
    const Solution *solution = &evolution->grid->resummed;
    const int count = solution->mesh.count;
    for (int i = 0; i < count; i++) {
        evolution->bands[i] = EMPTY_BAND;
        for (int e = 0; e < solution_columns(solution); e++)
            *state_at(evolution, e, i) = solution_row(solution, 0, e)[i];
    }
    extend_matrix(evolution, evolution->grid->csrg.q0);
    for (int t = 1; t < solution->time.count; t++) {
        const double *time = solution->time.nodes;
        take_step(evolution, time[t - 1], time[t] - time[t - 1]);
        for (int e = 0; e < solution_columns(solution); e++)
            for (int i = 0; i < count; i++)
                solution_row(solution, t, e)[i] = *state_at(evolution, e, i);
    }
}

bool sat_csrg_evolve(SatGrid *grid, SatError *error)
{
    const Mesh *mesh = &grid->resummed.mesh;
    Pool pool = {0};
    const int tiles = (solution_columns(&grid->resummed) + TILE - 1) / TILE;
    Evolution evolution = {.grid = grid,
                           .mesh = mesh,
                           .matrix = POOL_NEW(&pool, double, mesh->count * mesh->count),
                           .bands = POOL_NEW(&pool, Band, mesh->count),
                           .reach = grid->glr.cutoff,
                           .tiles = tiles,
                           .n = POOL_NEW(&pool, Tile, tiles * mesh->count),
                           .trial = POOL_NEW(&pool, Tile, tiles * mesh->count),
                           .slope = POOL_NEW(&pool, Tile, tiles * mesh->count),
                           .sum = POOL_NEW(&pool, Tile, tiles * mesh->count)};
    /* The input's mesh tells how smooth N is; this one is finer for the kinks' sake. */
    sat_quadrature_init(&evolution.quadrature,
                        fmax(1, sat_mesh_per_decade(&grid->small_x.mesh) / BASE_PER_DECADE));
    const bool ok = sat_pool_ok(&pool, error);
    if (ok)
        run(&evolution);
    sat_pool_free(&pool);
    return ok;
}
