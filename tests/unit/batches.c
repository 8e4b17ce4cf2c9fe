/* What a generator works out in batches, against the same for one point. */
#include "base/random.h"
#include "check.h"
#include "grid/gluon_batch.h"
#include "numerics/lattice.h"
#include "solve/csrg.h"
#include "solve/glr.h"

enum { ROUNDS = 200 };

static double next_uniform(void)
{
    static uint64_t index;
    return uniform(random_words(1, index++, 0, 0).v[0]);
}

static double next_between(double low, double high)
{
    return low * pow(high / low, next_uniform());
}

/* The points reach beyond the grid's k and Q, and above x0. */
static void check_gluons(const SatGrid *grid)
{
    Pool pool = {0};
    SatError error;
    GluonTables tables;
    GluonPoints points = {0};
    double gluons[GLUON_BATCH];
    const bool ready = CHECK(sat_gluon_tables_init(&tables, grid, 20, &pool, &error));
    for (int round = 0; ready && round < ROUNDS; round++) {
        points.count = 1 + round % GLUON_BATCH;
        for (int i = 0; i < points.count; i++) {
            points.x[i] = next_between(grid->glr.x0 * exp(-grid->glr.eta_max), 0.9);
            points.k[i] = next_between(0.005, 2000);
            points.mu[i] = next_between(1, 200);
        }
        sat_alpha_s_gluons(&tables, &points, gluons);
        for (int i = 0; i < points.count; i++) {
            const double wanted =
                sat_alpha_s_gluon(grid, 20, points.x[i], points.k[i], points.mu[i]);
            CHECK_NEAR(gluons[i], wanted, 1e-7 * fabs(wanted));
        }
    }
    sat_pool_free(&pool);
}

static void check_grids(const GlrOptions *glr, bool momentum_loss)
{
    SatError error;
    SatGrid *small_x = sat_solve_glr(glr, &error);
    if (!CHECK(small_x))
        return;
    check_gluons(small_x);
    for (int running = 0; running < 2; running++) {
        CsrgOptions csrg = sat_usual_csrg();
        csrg.alphabar = running ? SAT_RUNNING : 0.2;
        csrg.momentum_loss = momentum_loss;
        SatGrid *resummed = sat_solve_csrg(small_x, &csrg, &error);
        if (CHECK(resummed))
            check_gluons(resummed);
        sat_grid_free(resummed);
    }
    sat_grid_free(small_x);
}

static void gluons_are_those_of_single_points(void)
{
    GlrOptions glr = sat_usual_glr();
    glr.eta_max = 2;
    check_grids(&glr, true); /* there is no gluon above x0 */
    glr.large_x = 5;
    check_grids(&glr, false);
    glr.x0 = 0.1;
    glr.area = 5;
    glr.target = 40;
    glr.coherence = true;
    check_grids(&glr, true);
}

/* The mean of 1/height over draws is the cubes' volume over the lattice's integral. */
static void a_lattice_draws_by_its_heights(void)
{
    Pool pool = {0};
    SatError error;
    Lattice lattice = {.cubes = 2, .nodes = {2, 3, 7, 4, 3}};
    if (!CHECK(sat_lattice_init(&lattice, &pool, &error)))
        return;
    for (int node = 0; node < lattice.count; node++)
        lattice.height[node] = (float)next_between(0.1, 10);
    const double total = sat_lattice_total(&lattice);
    CubePoints at = {.count = MAX_POINTS};
    double choices[MAX_POINTS], heights[MAX_POINTS], sum = 0, squares = 0;
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < at.count; i++) {
            choices[i] = next_uniform();
            for (int d = 0; d < DIMENSIONS; d++)
                at.u[d][i] = next_uniform();
        }
        sat_lattice_draw(&lattice, choices, &at);
        sat_lattice_heights(&lattice, &at, heights);
        for (int i = 0; i < at.count; i++) {
            const CubePoint point = cube_point(&at, i);
            CHECK_NEAR(heights[i], sat_lattice_height(&lattice, &point), 1e-12);
            sum += total / heights[i];
            squares += square(total / heights[i]);
        }
    }
    const double draws = ROUNDS * MAX_POINTS, mean = sum / draws;
    CHECK_NEAR(mean, lattice.cubes, 4 * sqrt((squares / draws - square(mean)) / draws));
    sat_pool_free(&pool);
}

int main(void)
{
    RUN(gluons_are_those_of_single_points);
    RUN(a_lattice_draws_by_its_heights);
    return finish_tests();
}
