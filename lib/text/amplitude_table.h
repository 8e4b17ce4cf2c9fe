/* A user's table of N(k) or D(r), in any of its layouts, as points for each rapidity. */
#ifndef SAT_TEXT_AMPLITUDE_TABLE_H
#define SAT_TEXT_AMPLITUDE_TABLE_H

#include "physics/solver_options.h"
#include "text/dipole_table.h"

typedef struct {
    bool is_dipole;    /* D(r), and not N(k) */
    bool published;    /* in the layout of the fits, or in r with several rapidities */
    bool is_histogram; /* kt-hist's, whose columns pass for those of a long table */
    double x0;         /* the user's or the table's; NaN if neither gives one */
    Buffer blocks;     /* RapidityBlocks, by rising rapidity from 0 */
    Buffer points;     /* Points, in GeV or 1/GeV, rising within each block */
    Buffer warnings;
} AmplitudeTable;

/* Of the options, initial_kind, initial_columns and x0 count. Call sat_amplitude_table_free whether
 * or not this succeeds. */
SAT_CHECKED bool sat_amplitude_table_read(Text *text, const GlrOptions *options,
                                          AmplitudeTable *table, SatError *error);
void sat_amplitude_table_free(AmplitudeTable *table);

#endif
