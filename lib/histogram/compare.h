/* Judges a histogram of N against the solution, slice by slice. compare(1) has the method. */
#ifndef SAT_HISTOGRAM_COMPARE_H
#define SAT_HISTOGRAM_COMPARE_H

#include "base/buffer.h"

typedef struct {
    double significance;
    bool every_slice;      /* whether one slice with too few entries spoils the verdict */
    const char *grid_path; /* NULL for the table's own solution */
} CompareOptions;

typedef enum { VERDICT_AGREE, VERDICT_DISAGREE, VERDICT_FAILED } Verdict;

/* Too few entries is a failure, but the report is written all the same. */
SAT_CHECKED Verdict sat_compare(const char *table_path, const CompareOptions *options,
                                Buffer *report, Buffer *warnings, SatError *error);

#endif
