#include "histogram/closure_table.h"

#include "base/number.h"
#include "histogram/starved.h"

#include <math.h>
#include <stdlib.h>

/* Rows are printed with ten digits, and a spreadsheet may keep fewer. */
static const double PRINTED = 1e-5;

static int by_slice(const ClosureBin *a, const ClosureBin *b)
{
    return a->slice.eta != b->slice.eta ? compare_reals(a->slice.eta, b->slice.eta)
                                        : compare_reals(a->slice.q, b->slice.q);
}

static int by_slice_and_k(const void *first, const void *second)
{
    const ClosureBin *a = first, *b = second;
    return by_slice(a, b)         ? by_slice(a, b)
           : a->k.low != b->k.low ? compare_reals(a->k.low, b->k.low)
                                  : a->line - b->line;
}

int sat_slice_end(const ClosureTable *closure, int first)
{
    int end = first;
    while (end < closure->count && by_slice(&closure->bins[first], &closure->bins[end]) == 0)
        end++;
    return end;
}

/* -1 if the table has lost the sums of this bin's slice. */
static int slice_of(const Histogram *histogram, const ClosureBin *bin)
{
    for (int s = 0; histogram->sums && s < histogram->slice_count; s++) {
        const EtaQ slice = histogram->slices[s];
        if (fabs(slice.eta - bin->slice.eta) <= PRINTED * slice.eta &&
            fabs(slice.q - bin->slice.q) <= PRINTED * slice.q)
            return s;
    }
    return -1;
}

static double error_entries(const Histogram *histogram, int slice, const ClosureBin *bin)
{
    const int place =
        slice >= 0 ? sat_bin_of(&histogram->binning, sqrt(bin->k.low * bin->k.high)) : -1;
    if (place >= 0) {
        const Sums *sums = &histogram->sums[histogram_cell(histogram, slice, place)];
        if (sums_get(sums, SUM_FOURTH_POWER) > 0)
            return square(sums_get(sums, SUM_SQUARE)) / sums_get(sums, SUM_FOURTH_POWER);
    }
    /* Without the sums, take weights that are spread evenly in their logarithm. */
    const double effective = bin->error > 0 ? fmin(square(bin->n / bin->error), bin->entries) : 0;
    return effective > 0 ? effective * square(effective / bin->entries) : 0;
}

static bool read_bins(ClosureTable *closure, const Text *text, const Table *table,
                      const Histogram *histogram, SatError *error)
{
    double starved_below[MAX_SLICES] = {0};
    for (int s = 0; histogram->sums && s < histogram->slice_count; s++)
        starved_below[s] = sat_starved_below(histogram, s);
    for (int i = 0; i < table->rows; i++) {
        const double *row = table_row(table, i);
        ClosureBin *bin = &closure->bins[i];
        *bin = (ClosureBin){{row[COLUMN_ETA], row[COLUMN_Q]},
                            {row[COLUMN_K_LOW], row[COLUMN_K_HIGH]},
                            row[COLUMN_N],
                            row[COLUMN_ERROR],
                            row[COLUMN_SOLUTION],
                            row[COLUMN_ENTRIES],
                            0,
                            table_line(table, i),
                            false};
        if (!(bin->k.low > 0 && bin->k.high > bin->k.low && bin->error >= 0 && bin->entries >= 0))
            return FAIL_AT(
                error, text, bin->line,
                "a bin needs 0 < k_low < k_high, and no negative error or entries; mend the row");
        const int slice = slice_of(histogram, bin);
        bin->error_entries = error_entries(histogram, slice, bin);
        bin->starved = slice >= 0 && sqrt(bin->k.low * bin->k.high) < starved_below[slice];
    }
    qsort(closure->bins, (size_t)closure->count, sizeof *closure->bins, by_slice_and_k);
    for (const ClosureBin *bin = closure->bins + 1; bin < closure->bins + closure->count; bin++)
        if (by_slice(bin - 1, bin) == 0 && bin->k.low < bin[-1].k.high * (1 - PRINTED))
            return FAIL_AT(error, text, bin->line,
                           "this bin overlaps that of line %d; join tables with kt-hist --merge",
                           bin[-1].line);
    return true;
}

Next sat_table_histogram(const Text *text, const Table *table, Histogram *histogram,
                         Buffer *warnings, SatError *error)
{
    const char *comments = sat_buffer_text(&table->comments);
    const Next next = sat_histogram_read(&comments, histogram, error);
    if (next == NEXT_FAILED)
        sat_error_prefix(error, "%s", text->name);
    if (next == NEXT_READY)
        sat_bias_warnings(histogram->provenance.bias, histogram->provenance.events, warnings);
    return next;
}

bool sat_closure_table_init(ClosureTable *closure, const Text *text, const Table *table,
                            Buffer *warnings, SatError *error)
{
    *closure = (ClosureTable){.count = table->rows};
    closure->bins = POOL_NEW(&closure->pool, ClosureBin, table->rows);
    Histogram histogram;
    const Next next = sat_table_histogram(text, table, &histogram, warnings, error);
    closure->cascades = next == NEXT_READY ? (double)histogram.provenance.events : INFINITY;
    const bool ok = next != NEXT_FAILED && sat_pool_ok(&closure->pool, error) &&
                    read_bins(closure, text, table, &histogram, error);
    sat_histogram_free(&histogram);
    return ok;
}

bool sat_closure_table_use_grid(ClosureTable *closure, const SatGrid *grid, SatError *error)
{
    for (int first = 0, end; first < closure->count; first = end) {
        const EtaQ point = closure->bins[first].slice;
        if (!sat_grid_covers(grid, point.eta, point.q, error))
            return false;
        Spectrum spectrum;
        sat_grid_spectrum(grid, point.eta, point.q, &spectrum);
        end = sat_slice_end(closure, first);
        for (int i = first; i < end; i++)
            closure->bins[i].solution = sat_bin_mean(&spectrum, closure->bins[i].k);
    }
    return true;
}
