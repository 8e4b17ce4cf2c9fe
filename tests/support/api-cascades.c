/* api-cascades back|fwd|joint COUNT: the rows of cascade-export, from the public interface alone.
 */
#include "satshower.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const double BEAM_ENERGY = 41;

static SatGrid *solve(bool joint, SatError *error)
{
    SatGlrOptions glr = sat_glr_defaults();
    glr.alphabar = SAT_RUNNING;
    SatGrid *grid = sat_glr_solve(&glr, error);
    if (!grid || !joint)
        return grid;
    const SatCsrgOptions csrg = sat_csrg_defaults();
    SatGrid *resummed = sat_csrg_solve(grid, &csrg, error);
    sat_grid_free(grid);
    return resummed;
}

static void print_cascade(uint64_t index, const SatCascade *cascade)
{
    for (size_t i = 0; i < cascade->link_count; i++) {
        const SatLink *link = &cascade->links[i];
        const SatMomentum k = link->k, l = link->emitted;
        printf("%" PRIu64 " %zu %.17g %s %.17g %.17g", index, i, cascade->weight,
               link->stage == SAT_STAGE_GLR ? "glr" : "csrg", link->x, link->q);
        printf(" %.17g %.17g %.17g %.17g %.17g %.17g %.17g %.17g\n", k.x, k.y, k.plus, k.minus, l.x,
               l.y, l.plus, l.minus);
    }
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    SatError error;
    SatGrid *grid = solve(strcmp(argv[1], "joint") == 0, &error);
    SatShowerOptions options = sat_shower_defaults();
    options.direction = strcmp(argv[1], "fwd") == 0 ? SAT_FORWARD : SAT_BACKWARD;
    options.eta = 3;
    options.seed = 7;
    SatShower *shower = grid ? sat_shower_new(grid, &options, BEAM_ENERGY, &error) : NULL;
    bool ok = shower;
    /* From the last to the first, since a cascade depends on its index alone. */
    for (uint64_t index = strtoull(argv[2], NULL, 10); ok && index-- > 0;) {
        SatCascade cascade;
        ok = sat_shower_cascade(shower, index, &cascade, &error);
        if (ok)
            print_cascade(index, &cascade);
    }
    if (!ok)
        fprintf(stderr, "api-cascades: %s\n", error.message);
    ok = ok && sat_shower_overestimates_exceeded(shower) == 0;
    sat_shower_free(shower);
    sat_grid_free(grid);
    return ok ? 0 : 2;
}
