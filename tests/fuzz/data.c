/* Measured data, in every format. Whatever is accepted must give a chi^2. */
#include "fuzz.h"

#include "../support/replica.h"
#include "data/load.h"

#include <math.h>

static void use_set(DataSet *set)
{
    SatError error = {0};
    double *truth = POOL_NEW(&set->pool, double, set->count);
    for (int i = 0; i < set->count; i++) {
        const DataPoint *p = &set->points[i];
        REQUIRE(p->x > 0 && p->x < 1 && p->q2 > 0 && p->y >= 0 && p->y <= 1 && p->value > 0);
        REQUIRE(p->uncorrelated > 0 && p->error >= p->uncorrelated && isfinite(p->error));
        REQUIRE(p->quantity != QUANTITY_UNSAID && p->line > 0);
        truth[i] = p->value;
    }
    for (Chi2Kind kind = CHI2_QUADRATURE; kind <= CHI2_CORRELATED; kind++) {
        double chi2;
        draw_replica(set, kind, truth, 1, 0);
        REQUIRE(sat_chi2(set, kind, truth, &chi2, &error) && isfinite(chi2));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const DataOptions OPTIONS[] = {
        {.errors = ERRORS_UNSAID},
        {.errors = ERRORS_PERCENT,
         .sqrt_s = 318,
         .quantity = QUANTITY_INCLUSIVE,
         .columns = "x,q2,y,sigma_r,stat,uncor,sys1,sys2"},
    };
    SatError error = {0};
    DataSet set;
    const char *path = scratch_file(data, size);
    if (explained(sat_data_load(&set, &path, 1, &OPTIONS[size % 2], &error), &error)) {
        use_set(&set);
        if (explained(sat_data_select(&set, (DataCuts){5, 50, 0.01, 1, 0.03}, &error), &error))
            REQUIRE(set.files[0].points_kept == set.count);
    }
    sat_data_free(&set);
    return 0;
}
