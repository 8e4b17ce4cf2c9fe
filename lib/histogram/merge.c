#include "histogram/text.h"

#include <math.h>
#include <string.h>

static void describe(const Histogram *histogram, Buffer *lines)
{
    Binning binning = histogram->binning;
    Field fields[BINNING_FIELDS];
    sat_binning_fields(&binning, fields);
    sat_fields_write(lines, fields, BINNING_FIELDS);
    for (int s = 0; s < histogram->slice_count; s++)
        sat_buffer_printf(lines, "slice %d=(eta %.15g, q %.15g)\n", s, histogram->slices[s].eta,
                          histogram->slices[s].q);
}

static bool check_alike(const Histogram *total, const Histogram *part, SatError *error)
{
    Buffer first = {0}, second = {0};
    describe(total, &first);
    describe(part, &second);
    const bool ok =
        sat_buffer_ok(&first, error) && sat_buffer_ok(&second, error) &&
        (sat_lines_agree(first.data, second.data, error) ||
         FAIL_IN(error, "only tables made with the same kt-hist options can be merged"));
    sat_buffer_free(&first);
    sat_buffer_free(&second);
    return ok;
}

static bool add_histogram(Histogram *total, const Histogram *part, SatError *error)
{
    const int cells = histogram_cell(part, part->slice_count, 0);
    if (!total->sums) {
        total->binning = part->binning;
        total->knows_outside = true;
        total->slice_count = part->slice_count;
        memcpy(total->slices, part->slices, sizeof part->slices);
        if (!sat_histogram_allocate(total, error))
            return false;
        memcpy(total->solution, part->solution, (size_t)cells * sizeof(double));
    }
    const Provenance *from = &part->provenance;
    if (!sat_provenance_admit(&total->provenance, sat_buffer_text(&from->settings),
                              sat_buffer_text(&from->history), error) ||
        !check_alike(total, part, error))
        return false;
    for (int i = 0; i < BUFFER_COUNT(&from->spans, EventSpan); i++)
        if (!sat_provenance_add(&total->provenance, BUFFER_ITEMS(&from->spans, const EventSpan)[i],
                                error))
            return false;
    for (int cell = 0; cell < cells + part->slice_count; cell++)
        sums_add(&total->sums[cell], part->sums[cell].value);
    total->knows_outside &= part->knows_outside;
    if (isnan(part->highest) || part->highest > total->highest)
        total->highest = part->highest;
    total->provenance.bias = bias_sum(total->provenance.bias, from->bias);
    sums_add(&total->selected, part->selected.value);
    return true;
}

static bool add_table(Histogram *total, const Table *table, SatError *error)
{
    const char *comments = sat_buffer_text(&table->comments);
    int rows = 0;
    for (Next next = NEXT_READY; next == NEXT_READY;) {
        Histogram part;
        next = sat_histogram_read(&comments, &part, error);
        const bool ok =
            next == NEXT_NONE || (next == NEXT_READY && add_histogram(total, &part, error));
        rows += next == NEXT_READY ? histogram_cell(&part, part.slice_count, 0) : 0;
        sat_histogram_free(&part);
        if (!ok)
            return false;
    }
    return rows == table->rows || FAIL(error,
                                       "it has %d rows, but its comments hold the sums of %d; use "
                                       "the table as kt-hist wrote it",
                                       table->rows, rows);
}

bool sat_histogram_merge_file(Histogram *total, const char *path, SatError *error)
{
    static const TableRequest REQUEST = {sat_table_layouts, TABLE_OBSERVABLE + 1, NO_LAYOUT,
                                         "give a table that kt-hist wrote", NULL};
    Text text;
    Table table = {0};
    const bool ok = sat_text_load(&text, path, error) &&
                    sat_table_read(&text, &REQUEST, &table, error) &&
                    (add_table(total, &table, error) || FAIL_IN(error, "%s", text.name));
    sat_table_free(&table);
    sat_text_free(&text);
    return ok;
}
