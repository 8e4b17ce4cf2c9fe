#include "histogram/outside.h"
#include "histogram/text.h"
#include "process/settings.h"

#include <inttypes.h>
#include <math.h>

const Layout sat_table_layouts[TABLE_KINDS] = {
    [TABLE_CLOSURE] = {{"eta", "q", "k_low", "k_high", "k", "N", "error", "solution", "entries"}},
    [TABLE_OBSERVABLE] = {{"low", "high", "value", "error", "entries"}},
    [TABLE_CASCADES] = {{"event", "link", "x", "q", "kx", "ky", "kplus", "lx", "ly", "lplus"}},
    [TABLE_GRID] = {{"eta", "q", "k", "N"}},
    [TABLE_SATURATION] = {{"eta", "q", "Qs"}},
    [TABLE_STRUCTURE] = {{"x", "q2", "y", "F2", "FL", "F2c", "sigma_r"}},
    [TABLE_MASSES] = {{"x", "q2", "y", "mx", "share", "coherent_share"}},
    [TABLE_MEASURED] = {{"x", "q2", "y", "sigma_r", "error", "prediction", "pull"}},
    [TABLE_DIFFRACTIVE] = {{"xpom", "beta", "q2", "F2D", "FLD", "qq", "qqg", "coherent"}},
    [TABLE_MEASURED_DIFFRACTIVE] = {{"xpom", "beta", "q2", "y", "sigma_r", "error", "prediction",
                                     "pull"}},
};

void sat_binning_fields(Binning *binning, Field *fields)
{
    const Field all[BINNING_FIELDS] = {
        {"observable", FIELD_CUSTOM, &binning->observable, &sat_observable_syntax},
        {"range", FIELD_RANGE, &binning->range, NULL},
        {"bins", FIELD_COUNT, &binning->bins, NULL},
        {"kt", FIELD_RANGE, &binning->kt, NULL},
        {"beam-energy", FIELD_REAL, &binning->beam_energy, NULL}};
    for (int i = 0; i < BINNING_FIELDS; i++)
        fields[i] = all[i];
}

static void put_sums(const Sums *sums, Buffer *text)
{
    for (SumIndex i = 0; i < SUM_COUNT; i++)
        sat_buffer_printf(text, " %.17g", sums_get(sums, i));
    sat_buffer_puts(text, "\n");
}

static void put_sample(const Provenance *provenance, Buffer *text)
{
    const EventSpan *spans = BUFFER_ITEMS(&provenance->spans, const EventSpan);
    for (int i = 0; i < BUFFER_COUNT(&provenance->spans, EventSpan); i++)
        sat_buffer_printf(
            text, "# cascades: %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 "\n",
            spans[i].seed, spans[i].total, spans[i].shards, spans[i].first, spans[i].end);
    const Bias bias = provenance->bias;
    if (bias.overestimates_exceeded > 0 || bias.abandoned > 0)
        sat_buffer_printf(text, "# bias: %" PRIu64 " %" PRIu64 "\n", bias.overestimates_exceeded,
                          bias.abandoned);
    Buffer notes = {0};
    sat_bias_warnings(bias, provenance->events, &notes);
    sat_provenance_list_missing(provenance, &notes);
    sat_buffer_add_lines(text, "# note: ", sat_buffer_text(&notes));
    sat_buffer_free(&notes);
}

/* A note and no setting, since tables merge only if their settings agree, and older ones lack it.
 */
static void put_cross_section_scope(const char *settings, Buffer *text)
{
    char name[PROCESS_NAME_SIZE];
    if (sat_hard_process_name(settings, name) && sat_process_named(name))
        sat_buffer_add_lines(text, "# note: ", sat_cross_section_scope(sat_process_named(name)));
}

static void put_comments(const Histogram *histogram, Buffer *text)
{
    sat_buffer_printf(text, "# satshower-histogram: %d\n", HISTOGRAM_VERSION);
    sat_put_origin(text, sat_buffer_text(&histogram->provenance.history),
                   sat_buffer_text(&histogram->provenance.settings));
    put_cross_section_scope(sat_buffer_text(&histogram->provenance.settings), text);
    Binning binning = histogram->binning;
    Field fields[BINNING_FIELDS];
    Buffer lines = {0};
    sat_binning_fields(&binning, fields);
    sat_fields_write(&lines, fields, BINNING_FIELDS);
    sat_buffer_add_lines(text, "# binning: ", sat_buffer_text(&lines));
    sat_buffer_free(&lines);
    put_sample(&histogram->provenance, text);
    for (int s = 0; s < histogram->slice_count; s++)
        sat_buffer_printf(text, "# slice: %.17g %.17g\n", histogram->slices[s].eta,
                          histogram->slices[s].q);
    for (int cell = 0; cell < histogram_cell(histogram, histogram->slice_count, 0); cell++) {
        sat_buffer_printf(text, "# sums: %d %.17g", cell, histogram->solution[cell]);
        put_sums(&histogram->sums[cell], text);
    }
    sat_put_outside_sums(histogram, text);
    sat_buffer_puts(text, "# selected:");
    put_sums(&histogram->selected, text);
}

static bool put_block(const Histogram *histogram, int slice, Buffer *text)
{
    const bool closure = is_closure(&histogram->binning);
    sat_buffer_puts(text, slice > 0 ? "\n\n" : "");
    sat_put_outside_note(histogram, slice, text);
    sat_buffer_puts(text, "#");
    for (const char *const *name =
             sat_table_layouts[closure ? TABLE_CLOSURE : TABLE_OBSERVABLE].columns;
         *name; name++)
        sat_buffer_printf(text, " %s", *name);
    sat_buffer_puts(text, "\n");
    bool finite = true;
    for (int bin = 0; bin < (int)histogram->binning.bins; bin++) {
        const int cell = histogram_cell(histogram, slice, bin);
        const double low = sat_bin_edge(&histogram->binning, bin),
                     high = sat_bin_edge(&histogram->binning, bin + 1);
        const Estimate estimate = sat_histogram_estimate(histogram, slice, bin);
        finite &= isfinite(estimate.value + estimate.error +
                           sums_get(&histogram->sums[cell], SUM_FOURTH_POWER)) != 0;
        if (closure)
            sat_buffer_printf(text, "%.10g %.10g %.10g %.10g %.10g %.8e %.8e %.8e",
                              histogram->slices[slice].eta, histogram->slices[slice].q, low, high,
                              sqrt(low * high), estimate.value, estimate.error,
                              histogram->solution[cell]);
        else
            sat_buffer_printf(text, "%.10g %.10g %.8e %.8e", low, high, estimate.value,
                              estimate.error);
        sat_buffer_printf(text, " %.0f\n", sums_get(&histogram->sums[cell], SUM_ENTRIES));
    }
    return finite;
}

bool sat_histogram_write(const Histogram *histogram, Buffer *text, SatError *error)
{
    const double selected = sums_get(&histogram->selected, SUM_WEIGHT);
    if (!is_closure(&histogram->binning) && !(selected > 0))
        return FAIL(error, "no event is selected; widen --kt, or make more cascades");
    put_comments(histogram, text);
    if (histogram->binning.observable->each_emission)
        sat_buffer_printf(text, "# note: %.6g emissions an event, with those outside the range\n",
                          sums_get(&histogram->selected, SUM_ALL_ENTRIES) / selected);
    for (int slice = 0; slice < histogram->slice_count; slice++)
        if (!put_block(histogram, slice, text))
            return FAIL_AS(
                error, SAT_ERROR_NUMERICAL,
                "a weight overflows; choose slices nearer the hard end, or the guided scheme");
    sat_buffer_puts(text, "# end\n");
    return sat_buffer_ok(text, error);
}
