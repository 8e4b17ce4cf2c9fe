/* A histogram as a text table. Its comments carry the exact sums, for merging. */
#ifndef SAT_HISTOGRAM_TEXT_H
#define SAT_HISTOGRAM_TEXT_H

#include "histogram/histogram.h"
#include "text/table.h"

typedef enum {
    TABLE_CLOSURE,
    TABLE_OBSERVABLE,
    TABLE_CASCADES,
    TABLE_GRID,
    TABLE_SATURATION,
    TABLE_STRUCTURE,
    TABLE_MASSES,
    TABLE_MEASURED,
    TABLE_DIFFRACTIVE,
    TABLE_MEASURED_DIFFRACTIVE,
    TABLE_KINDS
} TableKind;

/* The columns of each table that the programs write. */
extern const Layout sat_table_layouts[TABLE_KINDS];

enum {
    COLUMN_ETA,
    COLUMN_Q,
    COLUMN_K_LOW,
    COLUMN_K_HIGH,
    COLUMN_K,
    COLUMN_N,
    COLUMN_ERROR,
    COLUMN_SOLUTION,
    COLUMN_ENTRIES
};

SAT_CHECKED bool sat_histogram_write(const Histogram *histogram, Buffer *text, SatError *error);

/* Reads the next histogram from a table's comments, and moves past it. NEXT_NONE if there is no
 * further one. Call sat_histogram_free in every case. */
SAT_CHECKED Next sat_histogram_read(const char **comments, Histogram *histogram, SatError *error);

/* Adds the histograms in a file to `total`, which starts zeroed. */
SAT_CHECKED bool sat_histogram_merge_file(Histogram *total, const char *path, SatError *error);

/* What the three files that handle this text share. */
enum { HISTOGRAM_VERSION = 1, BINNING_FIELDS = 5 };
void sat_binning_fields(Binning *binning, Field *fields);

#endif
