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
} Parse;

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

static bool damaged(const char *line, SatError *error)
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

static bool read_span(Parse *parse, const char *line, const char *rest, SatError *error)
{
    uint64_t n[SPAN_NUMBERS];
    if (!read_counts(rest, SPAN_NUMBERS, n))
        return damaged(line, error);
    const Span span = {n[0], n[1], n[2], n[3], n[4]};
    if (!(span.total <= MAX_EVENTS && span.shards >= 1 && span.shards <= span.total &&
          span.first < span.end && span.end <= span.total))
        return damaged(line, error);
    return sat_provenance_add(&parse->histogram->provenance, span, error);
}

static bool read_sums(Parse *parse, const char *line, const char *rest, SatError *error)
{
    Histogram *histogram = parse->histogram;
    if (!histogram->sums) {
        Field fields[BINNING_FIELDS];
        sat_binning_fields(&histogram->binning, fields);
        if (!sat_fields_read(sat_buffer_text(&parse->binning), fields, BINNING_FIELDS, error) ||
            !sat_histogram_allocate(histogram, error))
            return false;
    }
    double numbers[2 + SUM_COUNT];
    if (!read_numbers(rest, COUNT_OF(numbers), numbers) || numbers[0] != parse->cells ||
        parse->cells >= histogram_cell(histogram, histogram->slice_count, 0))
        return damaged(line, error);
    histogram->solution[parse->cells] = numbers[1];
    sums_add(&histogram->sums[parse->cells++], numbers + 2);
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

static bool read_outside(Parse *parse, const char *rest)
{
    Histogram *histogram = parse->histogram;
    double numbers[2];
    if (!histogram->sums || !read_numbers(rest, COUNT_OF(numbers), numbers) ||
        numbers[0] != parse->outsides || parse->outsides == histogram->slice_count)
        return false;
    histogram->sums[histogram_outside_cell(histogram, parse->outsides++)].value[SUM_WEIGHT] =
        numbers[1];
    histogram->knows_outside = parse->outsides == histogram->slice_count;
    return true;
}

static bool read_comment(Parse *parse, const char *line, SatError *error)
{
    const char *rest;
    if ((rest = after_tag(line, "sums:")))
        return read_sums(parse, line, rest, error);
    if ((rest = after_tag(line, "cascades:")))
        return read_span(parse, line, rest, error);
    if ((rest = after_tag(line, "bias:")))
        return read_bias(&parse->histogram->provenance, rest) || damaged(line, error);
    if ((rest = after_tag(line, "slice:")))
        return read_slice(parse->histogram, rest) || damaged(line, error);
    if ((rest = after_tag(line, "outside:")))
        return read_outside(parse, rest) || damaged(line, error);
    if ((rest = after_tag(line, "highest:")))
        return read_numbers(rest, 1, &parse->histogram->highest) || damaged(line, error);
    if ((rest = after_tag(line, "selected:")))
        return (parse->selected =
                    read_numbers(rest, SUM_COUNT, parse->histogram->selected.value)) ||
               damaged(line, error);
    if ((rest = after_tag(line, HISTORY_TAG)))
        add_rest(rest, "", &parse->history);
    else if ((rest = after_tag(line, SETTING_TAG)))
        add_setting(rest, &parse->settings);
    else if ((rest = after_tag(line, "binning:")))
        add_setting(rest, &parse->binning);
    return true;
}

static bool is_end(const char *line)
{
    const char *rest = after_tag(line, "end");
    return rest && (*rest == '\n' || *rest == '"');
}

static bool read_to_end(Parse *parse, const char **comments, SatError *error)
{
    Histogram *histogram = parse->histogram;
    const char *line = sat_next_line(*comments);
    for (; *line && !is_end(line) && !after_tag(line, "satshower-histogram:");
         line = sat_next_line(line))
        if (!read_comment(parse, line, error))
            return false;
    *comments = line;
    if (!is_end(line) || !parse->selected || !histogram->sums ||
        histogram->provenance.events == 0 ||
        parse->cells != histogram_cell(histogram, histogram->slice_count, 0))
        return FAIL(error, "the table is cut off, or has lost some of its comments; make it again");
    return sat_provenance_admit(&histogram->provenance, sat_buffer_text(&parse->settings),
                                sat_buffer_text(&parse->history), error);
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
    Parse parse = {.histogram = histogram};
    const bool ok = read_to_end(&parse, comments, error);
    sat_buffer_free(&parse.history);
    sat_buffer_free(&parse.settings);
    sat_buffer_free(&parse.binning);
    return ok ? NEXT_READY : NEXT_FAILED;
}
