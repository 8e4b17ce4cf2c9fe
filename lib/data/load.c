#include "data/load.h"

#include "base/input.h"
#include "data/sheet.h"

#include <math.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <zlib.h>

/* A format is known by how one of its lines starts. */
static bool read_any_format(Sheet *sheet, SatError *error)
{
    static const struct {
        const char *start;
        bool (*read)(Sheet *sheet, SatError *error);
        const char *unread; /* the name of a format that has no reader */
    } MARKS[] = {
        {"&data", sat_read_xfitter, NULL},      {"#: table_doi:", sat_read_hepdata, NULL},
        {"#: name:", sat_read_hepdata, NULL},   {"#: keyword ", sat_read_hepdata, NULL},
        {"#: RE,", sat_read_hepdata, NULL},     {"#: SQRT(S)", sat_read_hepdata, NULL},
        {"dependent_variables:", NULL, "YAML"}, {"data_file:", NULL, "YAML"},
        {"BEGIN YODA_", NULL, "YODA"},          {"# BEGIN YODA_", NULL, "YODA"},
    };
    for (const char *line = sat_buffer_text(&sheet->text->content); *line;
         line = sat_next_line(line)) {
        for (int i = 0; i < COUNT_OF(MARKS); i++)
            if (!strncasecmp(line + strspn(line, " \t\""), MARKS[i].start, strlen(MARKS[i].start)))
                return MARKS[i].read
                           ? MARKS[i].read(sheet, error)
                           : FAIL(
                                 error,
                                 "%s is HEPData's %s, which is not read; download the table as CSV",
                                 sheet->text->name, MARKS[i].unread);
        char start[MAX_CELLS * 2];
        snprintf(start, sizeof start, "%.*s", (int)strcspn(line, "\n"), line);
        if (sat_is_jam_header(start))
            return sat_read_jam(sheet, error);
    }
    return sat_read_plain_data(sheet, error);
}

static bool read_file(DataSet *set, const char *path, Sheet *sheet, SatError *error)
{
    DataFile *file = &set->files[set->file_count++];
    const int first = BUFFER_COUNT(&sheet->points, DataPoint);
    Text text;
    memset((char *)sheet + offsetof(Sheet, text), 0, sizeof *sheet - offsetof(Sheet, text));
    sheet->text = &text;
    sheet->file = file;
    file->name = sat_input_name(path);
    const bool ok = sat_text_load(&text, path, error) && read_any_format(sheet, error) &&
                    sat_sheet_close(sheet, error);
    sat_text_free(&text);
    sheet->text = NULL;
    const int count = BUFFER_COUNT(&sheet->points, DataPoint);
    file->points_read = file->points_kept = count - first;
    return ok &&
           (count > first ||
            FAIL(error, "%s has no rows of data; give a table of x, Q2, y, sigma_r and errors",
                 file->name)) &&
           sat_check_repeats(BUFFER_ITEMS(&sheet->points, const DataPoint), first, count, error);
}

static uLong add_to_crc(uLong crc, double number)
{
    number += 0.0; /* -0 is 0 */
    return crc32(crc, (const Bytef *)&number, sizeof number);
}

/* Sums of CRCs, which the order of rows and files does not change. */
static uint32_t checksum_of(const DataSet *set, const ErrorSource *sources, int index)
{
    const DataPoint *p = &set->points[index];
    const double numbers[] = {p->x, p->q2, p->y, p->value, p->uncorrelated, p->quantity};
    uLong crc = 0;
    for (int i = 0; i < COUNT_OF(numbers); i++)
        crc = add_to_crc(crc, numbers[i]);
    if (p->quantity == QUANTITY_RATIO)
        crc = add_to_crc(add_to_crc(crc, p->numerator), p->denominator);
    if (p->quantity == QUANTITY_DIFFRACTIVE)
        crc = add_to_crc(add_to_crc(crc, p->xpom), p->break_up);
    if (has_t_window(p))
        crc = add_to_crc(add_to_crc(crc, p->t_range.low), p->t_range.high);
    uint32_t sum = (uint32_t)crc;
    for (int source = 0; source < set->source_count; source++) {
        const char *name = sources[source].name;
        const double shift = data_shifts(set, index)[source];
        if (shift != 0)
            sum += (uint32_t)crc32(add_to_crc(crc, shift), (const Bytef *)name, (uInt)strlen(name));
    }
    return sum;
}

static bool assemble(DataSet *set, const Sheet *sheet, SatError *error)
{
    set->count = BUFFER_COUNT(&sheet->points, DataPoint);
    set->source_count = BUFFER_COUNT(&sheet->sources, ErrorSource);
    set->points = POOL_NEW(&set->pool, DataPoint, set->count);
    set->shifts = POOL_NEW(&set->pool, double, (set->count * set->source_count));
    if (!sat_pool_ok(&set->pool, error))
        return false;
    memcpy(set->points, sheet->points.data, sheet->points.size);
    const PointShift *shifts = BUFFER_ITEMS(&sheet->shifts, const PointShift);
    for (int i = 0; i < BUFFER_COUNT(&sheet->shifts, PointShift); i++)
        data_shifts(set, shifts[i].point)[shifts[i].source] = shifts[i].size;
    for (int file = 0, point = 0; file < set->file_count; file++)
        for (int i = 0; i < set->files[file].points_read; i++)
            set->files[file].checksum +=
                checksum_of(set, BUFFER_ITEMS(&sheet->sources, const ErrorSource), point++);
    return true;
}

bool sat_data_load(DataSet *set, const char *const *paths, int path_count,
                   const DataOptions *options, SatError *error)
{
    *set = (DataSet){0};
    if (path_count < 1)
        return FAIL(error, "there are no data; name a file of them");
    if (!(options->sqrt_s >= 0 && isfinite(options->sqrt_s)))
        return FAIL(error, "--sqrt-s %g is no energy; give a positive one, in GeV",
                    options->sqrt_s);
    if (options->break_up != 0 && !sat_check_break_up(options->break_up, error))
        return FAIL_IN(error, "--break-up");
    for (int i = 0; i < path_count; i++)
        for (int earlier = 0; earlier < i; earlier++)
            if (strcmp(paths[i], paths[earlier]) == 0)
                return FAIL(error, "%s is given twice; give each file once", paths[i]);
    set->files = POOL_NEW(&set->pool, DataFile, path_count);
    Sheet sheet = {.options = options, .is_only_file = path_count == 1};
    bool ok = sat_pool_ok(&set->pool, error);
    for (int i = 0; ok && i < path_count; i++)
        ok = read_file(set, paths[i], &sheet, error);
    ok = ok && assemble(set, &sheet, error);
    sat_buffer_free(&sheet.points);
    sat_buffer_free(&sheet.shifts);
    sat_buffer_free(&sheet.sources);
    return ok;
}

static bool passes(const DataPoint *point, DataCuts cuts)
{
    const bool is_ratio = point->quantity == QUANTITY_RATIO;
    return point->q2 >= (is_ratio ? cuts.ratio_q2_min : cuts.q2_min) && point->q2 <= cuts.q2_max &&
           fmax(point->x, point->xpom) <= (is_ratio ? cuts.ratio_x_max : cuts.x_max);
}

bool sat_data_select(DataSet *set, DataCuts cuts, SatError *error)
{
    int first = 0;
    while (first < set->count && !passes(&set->points[first], cuts))
        first++;
    const bool is_ratio = set->points->quantity == QUANTITY_RATIO;
    if (first == set->count)
        return FAIL(
            error,
            "none of the %d points has Q2 from %g to %g and %s up to %g; widen --q2-range or "
            "--x-max",
            set->count, is_ratio ? cuts.ratio_q2_min : cuts.q2_min, cuts.q2_max,
            set->points->xpom > 0 ? "x_P" : "x", is_ratio ? cuts.ratio_x_max : cuts.x_max);
    set->count = 0;
    for (int file = 0, from = 0; file < set->file_count; file++) {
        const int end = from + set->files[file].points_kept, kept_before = set->count;
        for (; from < end; from++)
            if (passes(&set->points[from], cuts)) {
                memmove(data_shifts(set, set->count), data_shifts(set, from),
                        (size_t)set->source_count * sizeof(double));
                set->points[set->count++] = set->points[from];
            }
        set->files[file].points_kept = set->count - kept_before;
    }
    return true;
}

void sat_data_free(DataSet *set)
{
    for (int i = 0; i < set->file_count; i++)
        sat_buffer_free(&set->files[i].errors_counted);
    sat_pool_free(&set->pool);
    *set = (DataSet){0};
}
