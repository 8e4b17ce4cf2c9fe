/* api-nucleus TUNE GRID COUNT: saves a grid of gold, and prints the tune's scale factor and each
 * cascade's impact parameter and overlap, from the public interface alone. */
#include "satshower.h"

#include <stdio.h>
#include <stdlib.h>

static SatGrid *solve_gold(const char *tune, SatError *error)
{
    SatGlrOptions glr;
    SatCsrgOptions csrg;
    double scale_factor;
    if (!sat_tune_options(tune, &glr, &csrg, &scale_factor, error))
        return NULL;
    printf("# scale-factor=%g\n", scale_factor);
    glr.target = 197;
    glr.eta_max = 1;
    SatGrid *grid = sat_glr_solve(&glr, error);
    SatGrid *resummed = grid ? sat_csrg_solve(grid, &csrg, error) : NULL;
    sat_grid_free(grid);
    return resummed;
}

int main(int argc, char **argv)
{
    if (argc != 4)
        return 2;
    SatError error;
    SatShowerOptions options = sat_shower_defaults();
    options.stage = SAT_STAGE_GLR;
    SatGrid *grid = solve_gold(argv[1], &error);
    SatShower *shower = grid ? sat_shower_new(grid, &options, 100, &error) : NULL;
    bool ok = shower && sat_grid_save(grid, argv[2], &error);
    for (uint64_t index = 0; ok && index < strtoull(argv[3], NULL, 10); index++) {
        SatCascade cascade;
        ok = sat_shower_cascade(shower, index, &cascade, &error);
        if (ok && cascade.weight != 0)
            printf("%.6g\n%d\n", cascade.impact_parameter, cascade.overlap);
    }
    if (!ok)
        fprintf(stderr, "api-nucleus: %s\n", error.message);
    sat_shower_free(shower);
    sat_grid_free(grid);
    return ok ? 0 : 2;
}
