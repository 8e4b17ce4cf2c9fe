/* Cascades from a given hard end, with momentum loss and with coherence. */
#include "check.h"
#include "grid/grid.h"
#include "solve/csrg.h"
#include "solve/glr.h"

enum { CASCADES = 40000 };

static const double Q0 = 1.5, SCALE = 8, K = 0.4;

/* Delta, for a fixed coupling of 0.2. */
static double loss(void)
{
    return M_PI * M_PI / 12 * 0.2 * 2 * log(SCALE / Q0);
}

static SatGrid *solve(int target, bool momentum_loss)
{
    GlrOptions glr = sat_usual_glr();
    CsrgOptions csrg = sat_usual_csrg();
    glr.qs2 = 0.2;
    glr.x0 = 0.1;
    glr.eta_max = 5;
    glr.accuracy = 1e-3;
    glr.area = 12;
    glr.large_x = 4;
    glr.target = target;
    glr.coherence = true;
    csrg.q0 = Q0;
    csrg.momentum_loss = momentum_loss;
    SatGrid *small_x = sat_solve_glr(&glr, NULL);
    SatGrid *grid = small_x ? sat_solve_csrg(small_x, &csrg, NULL) : NULL;
    sat_grid_free(small_x);
    return grid;
}

static SatShower *shower_on(const SatGrid *grid)
{
    SatShowerOptions options = sat_shower_defaults();
    options.match = SAT_MATCH_ANGLE;
    return grid ? sat_shower_new(grid, &options, 100, NULL) : NULL;
}

/* Near x = 1 the two may draw again for different cascades, so a few are let off. */
static void a_cascade_is_that_of_the_larger_x_scaled_down(void)
{
    enum { PAIRS = 300 };
    const double x = 1e-3;
    SatGrid *lossy = solve(1, true), *plain = solve(1, false);
    SatShower *with = shower_on(lossy), *without = shower_on(plain);
    int alike = 0;
    for (uint64_t i = 0; i < PAIRS && CHECK(with && without); i++) {
        SatCascade got, wanted;
        bool same = CHECK(sat_shower_cascade_from(with, i, x, K, 0, SCALE, &got, NULL)) &&
                    CHECK(sat_shower_cascade_from(without, i, x * exp(loss()), K, 0, SCALE, &wanted,
                                                  NULL)) &&
                    got.link_count == wanted.link_count;
        for (size_t link = 0; same && link < got.link_count; link++)
            same = fabs(got.links[link].x * exp(loss()) / wanted.links[link].x - 1) < 1e-9;
        alike += same;
    }
    CHECK_NEAR(alike, PAIRS, 0.02 * PAIRS);
    sat_shower_free(with);
    sat_shower_free(without);
    sat_grid_free(lossy);
    sat_grid_free(plain);
}

static double mixed_n(const SatGrid *grid, double eta, double coherence)
{
    Spectrum spectrum;
    sat_spectrum_at_coherence(grid, eta, coherence, SCALE, &spectrum);
    return sat_mesh_value(spectrum.mesh, spectrum.n, K);
}

static void overlaps_fade_with_the_coherence_also_above_x0(void)
{
    static const double ETAS[] = {2, 0.5, 0, -0.4};
    SatGrid *grid = solve(40, true);
    SatShower *shower = shower_on(grid);
    for (int e = 0; e < COUNT_OF(ETAS) && CHECK(shower); e++) {
        const double eta = ETAS[e], coherence = sat_coherence_at(&grid->glr, eta);
        const double alone = mixed_n(grid, eta, 0) * grid->overlaps.area[0] / (40 * grid->glr.area);
        const double wanted =
            CASCADES * coherence * (mixed_n(grid, eta, 1) - alone) / mixed_n(grid, eta, coherence);
        int stacked = 0;
        for (uint64_t i = 0; i < CASCADES; i++) {
            SatCascade cascade;
            stacked += CHECK(sat_shower_cascade_from(shower, i, 0.1 * exp(-eta - loss()), K, 0,
                                                     SCALE, &cascade, NULL)) &&
                       cascade.overlap > 1;
        }
        CHECK_NEAR(stacked, wanted, 3.5 * sqrt(wanted * (1 - wanted / CASCADES)));
    }
    sat_shower_free(shower);
    sat_grid_free(grid);
}

int main(void)
{
    RUN(a_cascade_is_that_of_the_larger_x_scaled_down);
    RUN(overlaps_fade_with_the_coherence_also_above_x0);
    return finish_tests();
}
