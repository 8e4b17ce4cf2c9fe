/* Solves, showers and prints the emitted gluons. Build it, as C or as C++, with
 *     cc emissions.c $(pkg-config --cflags --libs satshower) */
#include <satshower.h>
#include <stdio.h>

int main(void)
{
    SatError error;
    SatSettings *settings = sat_settings_new();
    SatGrid *grid = sat_set(settings, "qs2", "0.5", &error) ? sat_solve(settings, &error) : NULL;
    SatShower *shower = grid ? sat_shower_open(grid, settings, &error) : NULL;
    bool ok = shower != NULL;
    puts("# event weight lx ly lplus lminus");
    for (unsigned event = 0; ok && event < 10; event++) {
        SatCascade cascade;
        ok = sat_shower_cascade(shower, event, &cascade, &error);
        for (size_t i = 1; ok && i < cascade.link_count; i++) {
            const SatMomentum l = cascade.links[i].emitted;
            printf("%u %g %g %g %g %g\n", event, cascade.weight, l.x, l.y, l.plus, l.minus);
        }
    }
    if (!ok)
        fprintf(stderr, "emissions: %s\n", error.message);
    sat_shower_free(shower);
    sat_grid_free(grid);
    sat_settings_free(settings);
    return ok ? 0 : 2;
}
