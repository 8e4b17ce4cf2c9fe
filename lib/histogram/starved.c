#include "histogram/starved.h"

#include <math.h>
#include <string.h>

/* From this share of Q0 up, the weights are even enough for a bin's own error to show them. */
static const double TINY_K = 0.01;
/* Of the weight that a cascade has at k = Q0. */
static const double ENOUGH_LARGE_WEIGHTS = 25;

double sat_lowest_safe_k(const Header *header)
{
    return header->shower.stage == SAT_STAGE_JOINT && header->shower.scheme == SAT_SCHEME_GUIDED
               ? TINY_K * header->grid->csrg.q0
               : 0;
}

/* Q0, if the cascades reach this slice through the CS-RG stage of a guided joint run; else 0. */
static double mixing_scale(const Histogram *histogram, int slice)
{
    const char *settings = sat_buffer_text(&histogram->provenance.settings);
    double q0, hard_q;
    const Field fields[] = {{"csrg.q0", FIELD_REAL, &q0, NULL},
                            {"shower.q", FIELD_REAL, &hard_q, NULL}};
    SatError unused;
    if (!is_closure(&histogram->binning) || !strstr(settings, "shower.stage=joint\n") ||
        !strstr(settings, "shower.scheme=guided\n") ||
        !sat_fields_read(settings, fields, COUNT_OF(fields), &unused))
        return 0;
    const double q = histogram->slices[slice].q;
    return (strstr(settings, "shower.direction=forward\n") ? q > q0 : q < hard_q) ? q0 : 0;
}

double sat_starved_below(const Histogram *histogram, int slice)
{
    const double q0 = mixing_scale(histogram, slice);
    double edge = 0;
    for (int bin = 0; q0 > 0 && bin < (int)histogram->binning.bins; bin++) {
        const double high = sat_bin_edge(&histogram->binning, bin + 1);
        const double share = sqrt(sat_bin_edge(&histogram->binning, bin) * high) / q0;
        const Sums *sums = &histogram->sums[histogram_cell(histogram, slice, bin)];
        if (share < TINY_K && sums_get(sums, SUM_ENTRIES) * share < ENOUGH_LARGE_WEIGHTS)
            edge = high;
    }
    return edge;
}

void sat_starved_warnings(const Histogram *histogram, Buffer *warnings)
{
    double edge = 0;
    for (int slice = 0; slice < histogram->slice_count; slice++)
        edge = fmax(edge, sat_starved_below(histogram, slice));
    if (edge > 0)
        sat_buffer_printf(
            warnings,
            "below k = %.3g, N rests on large weights that these cascades are too few "
            "to hold, so it may be low by more than its error; start --range there, "
            "or run one --stage at a time\n",
            edge);
}
