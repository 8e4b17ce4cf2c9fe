/* The text of sat_put_exact for several numbers at once, found in vectors. */
#ifndef SAT_NUMERICS_DECIMAL_BATCH_H
#define SAT_NUMERICS_DECIMAL_BATCH_H

#include "base/decimal.h"
#include "base/digits.h"

enum { DECIMAL_BATCH = 64 };

typedef struct {
    double value[DECIMAL_BATCH]; /* set by the caller */
    uint64_t head[DECIMAL_BATCH], middle[DECIMAL_BATCH], last[DECIMAL_BATCH], start[DECIMAL_BATCH];
    uint64_t zeros[DECIMAL_BATCH], whole[DECIMAL_BATCH]; /* whole is 0 for a number left undone */
} DecimalBatch;

/* The values from `count` to the end of the vector must have been set at some time, too. */
void sat_prepare_decimals(DecimalBatch *batch, int count);

static inline char *put_prepared(char *at, const DecimalBatch *batch, int i)
{
    if (batch->whole[i] == 0)
        return sat_put_exact(at, batch->value[i]);
    *at = '-';
    return put_moderate(at + (batch->value[i] < 0),
                        (Digits){batch->head[i], batch->middle[i], batch->last[i]},
                        (int)batch->zeros[i], (int)batch->whole[i], batch->start[i]);
}

#endif
