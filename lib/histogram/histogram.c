#include "histogram/histogram.h"

#include "base/number.h"

#include <math.h>

/* Narrower bins than this, in ln k, would feel the single precision of the event loop. */
static const double NARROWEST_LOG_BIN = 1e-4;

bool sat_binning_is_logarithmic(const Binning *binning)
{
    return is_closure(binning) ||
           (binning->observable->bins == BINS_MOMENTUM && binning->range.low != 0);
}

static bool check_binning(const Binning *binning, SatError *error)
{
    const SatRange range = binning->range;
    const bool logarithmic = sat_binning_is_logarithmic(binning);
    if (!sat_check_between("--bins", (double)binning->bins, 1, MAX_BINS, error) ||
        !sat_check_between("--range", range.low, logarithmic ? 1e-9 : -1e9, 1e9, error) ||
        !sat_check_between("--range", range.high, range.low, 1e9, error))
        return false;
    const double width = logarithmic ? log(range.high / range.low) : 1e4 * (range.high - range.low);
    return width >= NARROWEST_LOG_BIN * (double)binning->bins ||
           FAIL(error, "--range %g:%g is too narrow for its bins; widen it", range.low, range.high);
}

bool sat_histogram_allocate(Histogram *histogram, SatError *error)
{
    if (!check_binning(&histogram->binning, error))
        return false;
    const int cells = histogram_cell(histogram, histogram->slice_count, 0);
    if (cells > MAX_HISTOGRAM_CELLS)
        return FAIL(error, "%d bins in all is beyond the limit of %d; take fewer bins or slices",
                    cells, MAX_HISTOGRAM_CELLS);
    histogram->sums = POOL_NEW(&histogram->pool, Sums, cells + histogram->slice_count);
    histogram->solution = POOL_NEW(&histogram->pool, double, cells);
    return sat_pool_ok(&histogram->pool, error);
}

void sat_histogram_free(Histogram *histogram)
{
    sat_provenance_free(&histogram->provenance);
    sat_pool_free(&histogram->pool);
}

double sat_bin_edge(const Binning *binning, int edge)
{
    const SatRange range = binning->range;
    const double bins = (double)binning->bins;
    return sat_binning_is_logarithmic(binning)
               ? range.low * pow(range.high / range.low, edge / bins)
               : (range.low * (bins - edge) + range.high * edge) / bins;
}

int sat_bin_of(const Binning *binning, double value)
{
    const SatRange range = binning->range;
    if (!(value >= range.low && value < range.high))
        return -1;
    const double share = sat_binning_is_logarithmic(binning)
                             ? log(value / range.low) / log(range.high / range.low)
                             : (value - range.low) / (range.high - range.low);
    return min_int((int)(share * (double)binning->bins), (int)binning->bins - 1);
}

static double ring_area(SatRange bin)
{
    return M_PI * (square(bin.high) - square(bin.low));
}

double sat_bin_mean(const Spectrum *spectrum, SatRange bin)
{
    return sat_mesh_integral(spectrum->mesh, spectrum->n, bin) / ring_area(bin);
}

Estimate sat_histogram_estimate(const Histogram *histogram, int slice, int bin)
{
    const Sums *sums = &histogram->sums[histogram_cell(histogram, slice, bin)];
    const SatRange edges = {sat_bin_edge(&histogram->binning, bin),
                            sat_bin_edge(&histogram->binning, bin + 1)};
    const double weight = sums_get(sums, SUM_WEIGHT), squares = sums_get(sums, SUM_SQUARE);
    if (is_closure(&histogram->binning)) {
        const double cascades = (double)histogram->provenance.events,
                     scale = 1 / (cascades * ring_area(edges));
        return (Estimate){weight * scale,
                          sqrt(fmax(squares - weight * weight / cascades, 0)) * scale};
    }
    const double total = sums_get(&histogram->selected, SUM_WEIGHT), mean = weight / total;
    const double scatter = squares - 2 * mean * sums_get(sums, SUM_COVARIANCE) +
                           mean * mean * sums_get(&histogram->selected, SUM_SQUARE);
    const double width = edges.high - edges.low;
    return (Estimate){mean / width, sqrt(fmax(scatter, 0)) / (total * width)};
}
