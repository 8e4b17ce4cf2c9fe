/* api-settings GRID [NAME VALUE]...: saves the grid of sat_solve, and prints the structure
 * functions at two points and the emitted gluons of 20 cascades, with the warnings. */
#include "satshower.h"

#include <stdio.h>

enum { POINTS = 2, CASCADES = 20 };

static bool print_structure(const SatGrid *grid, SatSettings *settings, SatError *error)
{
    static const double X[POINTS] = {1e-3, 4e-3}, Q2[POINTS] = {10, 10};
    SatStructure at[POINTS];
    if (!sat_grid_structure(grid, settings, POINTS, X, Q2, at, error))
        return false;
    for (int i = 0; i < POINTS; i++)
        printf("structure %.6e %.6e %.6e\n", at[i].f2, at[i].fl, at[i].f2_charm);
    fprintf(stderr, "%s%s", sat_grid_warnings(grid), sat_settings_warnings(settings));
    return true;
}

static bool print_cascades(const SatGrid *grid, const SatSettings *settings, SatError *error)
{
    SatShower *shower = sat_shower_open(grid, settings, error);
    bool ok = shower != NULL;
    for (unsigned event = 0; ok && event < CASCADES; event++) {
        SatCascade cascade;
        ok = sat_shower_cascade(shower, event, &cascade, error);
        for (size_t i = 1; ok && i < cascade.link_count; i++)
            printf("gluon %u %.17g %.17g\n", event, cascade.links[i].emitted.x,
                   cascade.links[i].emitted.plus);
    }
    sat_shower_free(shower);
    return ok;
}

int main(int argc, char **argv)
{
    SatError error = {0};
    SatSettings *settings = sat_settings_new();
    bool ok = argc > 1;
    for (int i = 2; ok && i < argc; i += 2)
        ok = sat_set(settings, argv[i], argv[i + 1], &error);
    SatGrid *grid = ok ? sat_solve(settings, &error) : NULL;
    ok = grid && sat_grid_save(grid, argv[1], &error) && print_structure(grid, settings, &error) &&
         print_cascades(grid, settings, &error);
    if (!ok)
        fprintf(stderr, "api-settings: %s\n", error.message);
    sat_grid_free(grid);
    sat_settings_free(settings);
    return ok ? 0 : 2;
}
