/* Uses a table's curve as a solver would, within its points and past both ends. */
#ifndef SAT_TESTS_FUZZ_CURVE_H
#define SAT_TESTS_FUZZ_CURVE_H

#include "fuzz.h"
#include "solve/tabulated.h"

#include <math.h>

static inline void use_samples(const TabulatedCurve *samples)
{
    const Curve curve = sat_tabulated_curve(samples);
    for (int decade = -8; decade <= 8; decade++)
        REQUIRE(!isnan(curve.at(curve.context, pow(10, decade))));
    Buffer warnings = {0};
    sat_tabulated_warn(samples, (SatRange){0.1, 50}, &warnings);
    sat_buffer_free(&warnings);
}

#endif
