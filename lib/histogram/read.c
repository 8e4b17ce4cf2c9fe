#include "base/number.h"
#include "histogram/text.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SPAN_NUMBERS = 5, COMMENT_SIZE = 512 };

typedef struct {
    Histogram *histogram;
    Buffer history, settings, binning;
    int cells;    /* whose sums have been read */
    int outsides; /* slices whose weight outside the range has been read */
    bool selected;
} Reading;

/* The text after the tag, if the line has that tag. */
static const char *after_tag(const char *line, const char *tag)
{
    const size_t length = strcspn(tag, " ");
    line += strspn(line, ",;");
    return strncmp(line, tag, length) == 0 ? line + length + strspn(line + length, " \t,;") : NULL;
}

/* Without what a spreadsheet leaves at the end of a line. */
static void add_rest(const char *rest, const char *padding, Buffer *lines)
{
    size_t length = strcspn(rest, "\n");
    while (length > 0 && strchr(padding, rest[length - 1]))
        length--;
    sat_buffer_add(lines, rest, length);
    sat_buffer_puts(lines, "\n");
}

/* No setting holds a comma, unless all the table's points were turned into decimal commas. */
static void add_setting(const char *rest, Buffer *lines)
{
    const size_t start = lines->size;
    add_rest(rest, "\",; \t", lines);
    for (size_t i = start; i < lines->size; i++)
        if (lines->data[i] == ',')
            lines->data[i] = '.';
}

static bool split_rest(const char *rest, int count, Cells *cells)
{
    char line[COMMENT_SIZE];
    snprintf(line, sizeof line, "%.*s", (int)strcspn(rest, "\"\n"), rest);
    sat_split_cells(line, cells);
    return cells->count == count;
}

static bool read_numbers(const char *rest, int count, double *numbers)
{
    Cells cells;
    bool ok = split_rest(rest, count, &cells);
    for (int i = 0; ok && i < count; i++)
        ok = sat_cell_number(cells.text[i], &numbers[i]);
    return ok;
}

static bool fail_as_damaged(const char *line, SatError *error)
{
    return FAIL(error,
                "its comment '%.*s' is damaged or out of place; use the table as kt-hist wrote it",
                min_int((int)strcspn(line, "\n"), 60), line);
}

static bool read_counts(const char *rest, int count, uint64_t *counts)
{
    Cells cells;
    bool ok = split_rest(rest, count, &cells);
    for (int i = 0; ok && i < count; i++)
        ok = sat_parse_count(cells.text[i], &counts[i]);
    return ok;
}

static bool read_bias(Provenance *provenance, const char *rest)
{
    uint64_t counts[2];
    const bool ok = read_counts(rest, COUNT_OF(counts), counts);
    if (ok)
        provenance->bias = (Bias){counts[0], counts[1]};
    return ok;
}

static bool read_span(Reading *reading, const char *line, const char *rest, SatError *error)
{
    uint64_t n[SPAN_NUMBERS];
    if (!read_counts(rest, SPAN_NUMBERS, n))
        return fail_as_damaged(line, error);
    const EventSpan span = {n[0], n[1], n[2], n[3], n[4]};
    if (!(span.total <= MAX_EVENTS && span.shards >= 1 && span.shards <= span.total &&
          span.first < span.end && span.end <= span.total))
        return fail_as_damaged(line, error);
    return sat_provenance_add(&reading->histogram->provenance, span, error);
}

static bool read_sums(Reading *reading, const char *line, const char *rest, SatError *error)
{
    Histogram *histogram = reading->histogram;
    if (!histogram->sums) {
        Field fields[BINNING_FIELDS];
        sat_binning_fields(&histogram->binning, fields);
        if (!sat_fields_read(sat_buffer_text(&reading->binning), fields, BINNING_FIELDS, error) ||
            !sat_histogram_allocate(histogram, error))
            return false;
    }
    double numbers[2 + SUM_COUNT];
    if (!read_numbers(rest, COUNT_OF(numbers), numbers) || numbers[0] != reading->cells ||
        reading->cells >= histogram_cell(histogram, histogram->slice_count, 0))
        return fail_as_damaged(line, error);
    histogram->solution[reading->cells] = numbers[1];
    sums_add(&histogram->sums[reading->cells++], numbers + 2);
    return true;
}

static bool read_slice(Histogram *histogram, const char *rest)
{
    double numbers[2];
    if (histogram->sums || histogram->slice_count == MAX_SLICES ||
        !read_numbers(rest, COUNT_OF(numbers), numbers))
        return false;
    histogram->slices[histogram->slice_count++] = (EtaQ){numbers[0], numbers[1]};
    return true;
}

static bool read_outside(Reading *reading, const char *rest)
{
    Histogram *histogram = reading->histogram;
    double numbers[2];
    if (!histogram->sums || !read_numbers(rest, COUNT_OF(numbers), numbers) ||
        numbers[0] != reading->outsides || reading->outsides == histogram->slice_count)
        return false;
    histogram->sums[histogram_outside_cell(histogram, reading->outsides++)].value[SUM_WEIGHT] =
        numbers[1];
    histogram->knows_outside = reading->outsides == histogram->slice_count;
    return true;
}

static bool read_comment(Reading *reading, const char *line, SatError *error)
{
    const char *rest;
    if ((rest = after_tag(line, "sums:")))
        return read_sums(reading, line, rest, error);
    if ((rest = after_tag(line, "cascades:")))
        return read_span(reading, line, rest, error);
    if ((rest = after_tag(line, "bias:")))
        return read_bias(&reading->histogram->provenance, rest) || fail_as_damaged(line, error);
    if ((rest = after_tag(line, "slice:")))
        return read_slice(reading->histogram, rest) || fail_as_damaged(line, error);
    if ((rest = after_tag(line, "outside:")))
        return read_outside(reading, rest) || fail_as_damaged(line, error);
    if ((rest = after_tag(line, "highest:")))
        return read_numbers(rest, 1, &reading->histogram->highest) || fail_as_damaged(line, error);
    if ((rest = after_tag(line, "selected:")))
        return (reading->selected =
                    read_numbers(rest, SUM_COUNT, reading->histogram->selected.value)) ||
               fail_as_damaged(line, error);
    if ((rest = after_tag(line, HISTORY_TAG)))
        add_rest(rest, "", &reading->history);
    else if ((rest = after_tag(line, SETTING_TAG)))
        add_setting(rest, &reading->settings);
    else if ((rest = after_tag(line, "binning:")))
        add_setting(rest, &reading->binning);
    return true;
}

static bool is_end(const char *line)
{
    const char *rest = after_tag(line, "end");
    return rest && (*rest == '\n' || *rest == '"');
}

static bool read_to_end(Reading *reading, const char **comments, SatError *error)
{
    Histogram *histogram = reading->histogram;
    const char *line = sat_next_line(*comments);
    for (; *line && !is_end(line) && !after_tag(line, "satshower-histogram:");
         line = sat_next_line(line))
        if (!read_comment(reading, line, error))
            return false;
    *comments = line;
    if (!is_end(line) || !reading->selected || !histogram->sums ||
        histogram->provenance.events == 0 ||
        reading->cells != histogram_cell(histogram, histogram->slice_count, 0))
        return FAIL(error, "the table is cut off, or has lost some of its comments; make it again");
    return sat_provenance_admit(&histogram->provenance, sat_buffer_text(&reading->settings),
                                sat_buffer_text(&reading->history), error);
}

Next sat_histogram_read(const char **comments, Histogram *histogram, SatError *error)
{
    *histogram = (Histogram){.highest = NAN};
    const char *rest = NULL;
    while (**comments && !(rest = after_tag(*comments, "satshower-histogram:")))
        *comments = sat_next_line(*comments);
    if (!rest)
        return NEXT_NONE;
    double version;
    if (!read_numbers(rest, 1, &version) || version != HISTOGRAM_VERSION) {
        sat_error_raise(
            error, SAT_ERROR_VERSION,
            "the table has version %.*s, and this satshower reads version %d; use a newer one",
            min_int((int)strcspn(rest, "\n"), 20), rest, HISTOGRAM_VERSION);
        return NEXT_FAILED;
    }
    Reading reading = {.histogram = histogram};
    const bool ok = read_to_end(&reading, comments, error);
    sat_buffer_free(&reading.history);
    sat_buffer_free(&reading.settings);
    sat_buffer_free(&reading.binning);
    return ok ? NEXT_READY : NEXT_FAILED;
}
