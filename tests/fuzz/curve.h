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

/* Reads the table as glr-solve and grid-import do, and uses each of its rapidities. */
static inline void use_table(const char *path, const GlrOptions *options)
{
    SatError error = {0};
    Text text;
    AmplitudeTable table = {0};
    const bool ok = explained(sat_text_load(&text, path, &error) &&
                                  sat_amplitude_table_read(&text, options, &table, &error),
                              &error);
    const RapidityBlock *blocks = BUFFER_ITEMS(&table.blocks, const RapidityBlock);
    for (int i = 0; ok && i < BUFFER_COUNT(&table.blocks, RapidityBlock); i++) {
        REQUIRE(i == 0 ? blocks[i].rapidity == 0 : blocks[i].rapidity >= blocks[i - 1].rapidity);
        TabulatedCurve samples;
        if (explained(sat_tabulated_init(&samples, &text, &table, i, &error), &error))
            use_samples(&samples);
        sat_tabulated_free(&samples);
    }
    sat_amplitude_table_free(&table);
    sat_text_free(&text);
}

#endif
