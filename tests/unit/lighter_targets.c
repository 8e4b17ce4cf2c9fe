/* A nucleus's layers serve every lighter target. */
#include "check.h"
#include "solve/glr.h"

static SatGrid *solve(int target)
{
    SatError error;
    GlrOptions glr = sat_usual_glr();
    glr.eta_max = 2;
    glr.qs2 = 0.2;
    glr.x0 = 0.1;
    glr.area = 10;
    glr.large_x = 4;
    glr.coherence = true;
    glr.target = target;
    return sat_solve_glr(&glr, &error);
}

static void lighter_targets_are_as_if_solved_alone(void)
{
    static const int TARGETS[] = {1, 12, 56, 208};
    static const double ETAS[] = {-1, 0, 0.7, 2}, KS[] = {0.2, 1, 8};
    SatError error;
    SatGrid *lead = solve(208);
    for (int t = 0; CHECK(lead) && t < COUNT_OF(TARGETS); t++) {
        SatGrid *alone = solve(TARGETS[t]), *taken = sat_lighter_target(lead, TARGETS[t], &error);
        for (int e = 0; CHECK(alone && taken) && e < COUNT_OF(ETAS); e++)
            for (int k = 0; k < COUNT_OF(KS); k++)
                CHECK_NEAR(sat_grid_value(taken, ETAS[e], 0, KS[k]) /
                               sat_grid_value(alone, ETAS[e], 0, KS[k]),
                           1, 1e-4);
        sat_grid_free(alone);
        sat_grid_free(taken);
    }
    sat_grid_free(lead);
}

static void heavier_and_shapeless_targets_are_refused(void)
{
    SatError error;
    SatGrid *carbon = solve(12);
    CHECK(carbon && !sat_lighter_target(carbon, 208, &error));
    CHECK(carbon && !sat_lighter_target(carbon, 4, &error));
    sat_grid_free(carbon);
}

int main(void)
{
    RUN(lighter_targets_are_as_if_solved_alone);
    RUN(heavier_and_shapeless_targets_are_refused);
    return finish_tests();
}
