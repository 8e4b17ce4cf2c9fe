#include "histogram/outside.h"

#include <math.h>

enum { WIDE_BINS = 100 };

static const double WORTH_A_WARNING = 1e-3;
/* A difference of two sums is zero below this share of them. */
static const double ROUND_OFF = 1e-12;

static double sum_inside(const Histogram *histogram, int slice, SumIndex index)
{
    double sum = 0;
    for (int bin = 0; bin < (int)histogram->binning.bins; bin++)
        sum += sums_get(&histogram->sums[histogram_cell(histogram, slice, bin)], index);
    return sum;
}

static double weight_outside(const Histogram *histogram, int slice)
{
    return sums_get(&histogram->sums[histogram_outside_cell(histogram, slice)], SUM_WEIGHT);
}

/* A weight may overflow out there without harm to the bins. */
static bool has_outside_sums(const Histogram *histogram)
{
    bool known = is_closure(&histogram->binning) && histogram->knows_outside;
    for (int slice = 0; known && slice < histogram->slice_count; slice++)
        known = isfinite(weight_outside(histogram, slice));
    return known;
}

static double share_outside(double inside, double total)
{
    return total - inside > ROUND_OFF * total ? 1 - inside / total : 0;
}

static double observable_share(const Histogram *histogram)
{
    return share_outside(sum_inside(histogram, 0, SUM_WEIGHT),
                         sums_get(&histogram->selected, SUM_ALL_ENTRIES));
}

static bool is_count(const Histogram *histogram)
{
    return histogram->binning.observable->bins == BINS_COUNT;
}

void sat_put_outside_sums(const Histogram *histogram, Buffer *text)
{
    const int slices = has_outside_sums(histogram) ? histogram->slice_count : 0;
    for (int slice = 0; slice < slices; slice++)
        sat_buffer_printf(text, "# outside: %d %.17g\n", slice, weight_outside(histogram, slice));
    if (is_count(histogram) && !isnan(histogram->highest))
        sat_buffer_printf(text, "# highest: %.17g\n", histogram->highest);
}

void sat_put_outside_note(const Histogram *histogram, int slice, Buffer *text)
{
    if (!is_closure(&histogram->binning)) {
        sat_buffer_printf(text, "# note: %.4g %% of the %s, by weight, are outside the range\n",
                          100 * observable_share(histogram),
                          histogram->binning.observable->each_emission ? "emissions" : "events");
    } else if (has_outside_sums(histogram)) {
        const double inside = sum_inside(histogram, slice, SUM_WEIGHT);
        sat_buffer_printf(text, "# note: %.4g %% of this slice's weight is outside the range\n",
                          100 * share_outside(inside, inside + weight_outside(histogram, slice)));
    } else {
        sat_buffer_printf(text,
                          "# note: %.4g %% of the cascades are outside the range in this slice, "
                          "or have no weight there; their share of the weight is not known\n",
                          100 * share_outside(sum_inside(histogram, slice, SUM_ENTRIES),
                                              (double)histogram->provenance.events));
    }
}

/* One more than the highest count holds it with or without --bins. */
void sat_outside_warnings(const Histogram *histogram, Buffer *warnings)
{
    if (!is_count(histogram) || observable_share(histogram) < WORTH_A_WARNING)
        return;
    sat_buffer_printf(warnings, "%.3g %% of the events have a %s outside the range; ",
                      100 * observable_share(histogram), histogram->binning.observable->name);
    const double end = histogram->highest + 1;
    if (isnan(end))
        sat_buffer_puts(warnings, "histogram the cascades again, with a wider --range\n");
    else if (end < MAX_BINS)
        sat_buffer_printf(warnings, "--range 0:%.0f holds them all\n", end);
    else
        sat_buffer_printf(warnings, "--range 0:%.0f --bins %d holds them all\n",
                          WIDE_BINS * ceil(end / WIDE_BINS), WIDE_BINS);
}
