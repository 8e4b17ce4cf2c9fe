/* A table of kt-hist's N(k), as compare and kt-plot need it: slices of bins, in order. */
#ifndef SAT_HISTOGRAM_CLOSURE_TABLE_H
#define SAT_HISTOGRAM_CLOSURE_TABLE_H

#include "histogram/text.h"

typedef struct {
    EtaQ slice;
    SatRange k;
    double n, error, solution, entries;
    /* The effective number of entries behind the error: (sum w^2)^2 / sum w^4. */
    double error_entries;
    int line;
    bool starved; /* of its large weights, so it cannot be judged */
} ClosureBin;

typedef struct {
    ClosureBin *bins;
    int count;
    double cascades; /* infinite if the table has lost its comments */
    Pool pool;
} ClosureTable;

/* Free the pool afterwards, whether or not this succeeds. */
SAT_CHECKED bool sat_closure_table_init(ClosureTable *closure, const Text *text, const Table *table,
                                        Buffer *warnings, SatError *error);
/* Where the slice that starts at bin `first` ends. */
int sat_slice_end(const ClosureTable *closure, int first);
/* Replaces the solution with that of another grid. */
SAT_CHECKED bool sat_closure_table_use_grid(ClosureTable *closure, const SatGrid *grid,
                                            SatError *error);

/* Reads the histogram in a table's comments, if there is one, and so checks that it is whole.
 * Warns of a bias in its cascades. */
SAT_CHECKED Next sat_table_histogram(const Text *text, const Table *table, Histogram *histogram,
                                     Buffer *warnings, SatError *error);

#endif
