/* given-ends GRID COUNT: that many cascades through sat_shower_cascade_from, each from another
 * hard end. */
#include "satshower.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { ENDS = 1000 };

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    SatError error;
    const SatShowerOptions options = sat_shower_defaults();
    SatGrid *grid = sat_grid_load(argv[1], &error);
    SatShower *shower = grid ? sat_shower_new(grid, &options, 100, &error) : NULL;
    bool ok = shower;
    for (uint64_t i = 0, count = (uint64_t)strtod(argv[2], NULL); ok && i < count; i++) {
        /* About the hard ends of dijet-gen's defaults. */
        const double u = (double)(i % ENDS) / ENDS;
        SatCascade cascade;
        ok = sat_shower_cascade_from(shower, i, 0.01 * exp(-u), 0.3 + u, 0.5, 7 - 3 * u, &cascade,
                                     &error);
    }
    if (!ok)
        fprintf(stderr, "given-ends: %s\n", error.message);
    sat_shower_free(shower);
    sat_grid_free(grid);
    return ok ? 0 : 2;
}
