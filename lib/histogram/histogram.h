/* Sums over cascades, in bins: what kt-hist fills, writes and merges. */
#ifndef SAT_HISTOGRAM_HISTOGRAM_H
#define SAT_HISTOGRAM_HISTOGRAM_H

#include "base/simd.h"
#include "histogram/observable.h"
#include "stream/provenance.h"

enum { MAX_BINS = 2000, MAX_SLICES = 200, MAX_HISTOGRAM_CELLS = 50000 };

typedef struct {
    const Observable *observable;
    SatRange range;
    uint64_t bins;
    SatRange kt;        /* selects on the hard k; zeros for all */
    double beam_energy; /* matters for rapidities */
} Binning;

static inline bool is_closure(const Binning *binning)
{
    return binning->observable->needs == NEEDS_CLOSURE;
}

/* A cascade of weight w that puts n entries into a bin adds a term to each of its sums. */
typedef enum {
    SUM_ENTRIES, /* n */
    SUM_WEIGHT,  /* w n */
    SUM_SQUARE,  /* (w n)^2 */
    /* The last sum is one of three. In a bin of k it is w^4, which shows heavy tails. */
    SUM_FOURTH_POWER,
    /* In any other bin it is w^2 n, for the error of the ratio to the total weight. */
    SUM_COVARIANCE = SUM_FOURTH_POWER,
    /* In `selected`, whose other sums have n = 1, it is w times all the event's entries. */
    SUM_ALL_ENTRIES = SUM_FOURTH_POWER,
    SUM_COUNT
} SumIndex;

/* Compensated: `lost` holds what rounding took from `value`, so that the order of the terms does
 * not matter. */
typedef struct {
    double value[SUM_COUNT], lost[SUM_COUNT];
} Sums;

ALWAYS_INLINE void sums_add(Sums *sums, const double *terms)
{
    SIMD_LOOP
    for (int i = 0; i < SUM_COUNT; i++) {
        const double sum = sums->value[i] + terms[i], taken = sum - sums->value[i];
        sums->lost[i] += (sums->value[i] - (sum - taken)) + (terms[i] - taken);
        sums->value[i] = sum;
    }
}

static inline double sums_get(const Sums *sums, SumIndex index)
{
    return sums->value[index] + sums->lost[index];
}

typedef struct {
    double eta, q;
} EtaQ;

typedef struct {
    Binning binning;
    int slice_count;
    EtaQ slices[MAX_SLICES];
    Sums *sums;       /* [slice][bin], and then for k what falls outside, by slice */
    double *solution; /* [slice][bin], for k */
    Sums selected;    /* over the events, for the other observables */
    /* Tables of version 1.0.0 have neither of these. */
    bool knows_outside; /* for k; the other observables have it from `selected` */
    double highest;     /* of a count; NaN if it is not known */
    Provenance provenance;
    Pool pool;
} Histogram;

static inline int histogram_cell(const Histogram *histogram, int slice, int bin)
{
    return slice * (int)histogram->binning.bins + bin;
}

static inline int histogram_outside_cell(const Histogram *histogram, int slice)
{
    return histogram_cell(histogram, histogram->slice_count, 0) + slice;
}

/* Checks the binning and the slices, which are set, and makes room. */
SAT_CHECKED bool sat_histogram_allocate(Histogram *histogram, SatError *error);
void sat_histogram_free(Histogram *histogram);

/* Momenta get logarithmic bins, unless their range starts at 0. */
bool sat_binning_is_logarithmic(const Binning *binning);
double sat_bin_edge(const Binning *binning, int edge);
/* -1 outside the range. */
int sat_bin_of(const Binning *binning, double value);

/* The mean of N over a ring's d^2k. */
double sat_bin_mean(const Spectrum *spectrum, SatRange bin);

typedef struct {
    double value, error;
} Estimate;

Estimate sat_histogram_estimate(const Histogram *histogram, int slice, int bin);

#endif
