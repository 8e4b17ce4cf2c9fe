#include "plot/source.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

/* An export of cascades can be any size, and only one of them is drawn. */
enum { TABLE_START = 1 << 24 };

/* The key has room for this much of a path's end. */
enum { LONGEST_NAME = 60 };

static const double PRINTED = 1e-5;

static const char *const KIND_NAMES[TABLE_KINDS] = {
    [TABLE_CLOSURE] = "kt-hist's N",
    [TABLE_OBSERVABLE] = "an observable",
    [TABLE_CASCADES] = "cascades",
    [TABLE_GRID] = "grid-eval's N",
    [TABLE_SATURATION] = "a saturation scale",
    [TABLE_STRUCTURE] = "structure functions",
    [TABLE_MASSES] = "diffractive shares",
    [TABLE_MEASURED] = "data with predictions",
    [TABLE_DIFFRACTIVE] = "diffractive structure functions",
    [TABLE_MEASURED_DIFFRACTIVE] = "diffractive data"};

static bool load(Source *source, const char *path, SatError *error)
{
    const TableRequest request = {
        sat_table_layouts, TABLE_KINDS, NO_LAYOUT,
        "give a table from kt-hist, grid-eval, dis-eval or cascade-export", NULL};
    Text *text = &source->text;
    if (!sat_text_load_start(text, path, TABLE_START, error))
        return false;
    sat_buffer_add(&source->unread.content, sat_buffer_text(&text->content), text->content.size);
    return sat_buffer_ok(&source->unread.content, error) &&
           sat_table_read(text, &request, &source->table, error) &&
           (!text->shortened || source->table.layout == TABLE_CASCADES ||
            FAIL(error, "%s is beyond the limit of %d MiB for a plot; take fewer points",
                 text->name, TABLE_START >> 20));
}

static bool check_kind(const Source *first, const Source *source, SatError *error)
{
    if (source->table.layout != first->table.layout)
        return FAIL(error, "%s holds %s, but %s holds %s; overlay only tables of one kind",
                    first->text.name, KIND_NAMES[first->table.layout], source->text.name,
                    KIND_NAMES[source->table.layout]);
    return source->table.layout != TABLE_CASCADES ||
           FAIL(error, "cascades cannot be overlaid; draw one file at a time");
}

/* A file's name may hold bytes that an SVG may not. */
static void set_label(Source *source, const char *text, size_t size)
{
    for (const char *end = text + size; text < end;) {
        const size_t length = iscntrl((unsigned char)*text) ? 0 : sat_utf8_length(text);
        sat_buffer_add(&source->label, length ? text : "?", length ? length : 1);
        text += length ? length : 1;
    }
}

static bool name_sources(Sources *sources, const char *labels, SatError *error)
{
    int given = 1;
    for (const char *c = labels; c && *c; c++)
        given += *c == ',';
    if (labels && given != sources->count)
        return FAIL(error, "--labels has %d for %d table%s; give one for each, parted by commas",
                    given, sources->count, sources->count > 1 ? "s" : "");
    sources->labelled = labels || sources->count > 1;
    for (Source *source = sources->items; source < sources->items + sources->count; source++) {
        const char *label = labels ? labels + strspn(labels, " ") : source->text.name;
        const size_t size = strcspn(label, labels ? "," : "");
        if (size == 0)
            return FAIL(error, "--labels has an empty label; name every table");
        const size_t cut = !labels && size > LONGEST_NAME ? size - LONGEST_NAME : 0;
        sat_buffer_puts(&source->label, cut ? "..." : "");
        set_label(source, label + cut, size - cut);
        labels = labels ? label + size + 1 : NULL;
        if (!sat_buffer_ok(&source->label, error))
            return false;
    }
    return true;
}

bool sat_sources_load(Sources *sources, const char *first_path, const PlotOptions *options,
                      SatError *error)
{
    *sources = (Sources){0};
    if (options->overlaid_count >= MAX_SOURCES)
        return FAIL(error, "a picture can tell %d tables apart; give fewer", MAX_SOURCES);
    sources->count = 1 + options->overlaid_count;
    for (int i = 0; i < sources->count; i++) {
        Source *source = &sources->items[i];
        source->index = i;
        if (!load(source, i ? options->overlaid[i - 1] : first_path, error) ||
            (i > 0 && !check_kind(sources->items, source, error)))
            return false;
    }
    return name_sources(sources, options->labels, error);
}

void sat_sources_free(Sources *sources)
{
    for (Source *source = sources->items; source < sources->items + sources->count; source++) {
        sat_text_free(&source->text);
        sat_text_free(&source->unread);
        sat_table_free(&source->table);
        sat_buffer_free(&source->label);
    }
}

bool sat_check_dis_row(const Source *source, int row, SatError *error)
{
    const double *values = table_row(&source->table, row);
    if (source->table.layout >= TABLE_DIFFRACTIVE)
        return (values[AT_XPOM] > 0 && values[AFTER_XPOM + DIS_X] > 0 &&
                values[AFTER_XPOM + DIS_Q2] > 0) ||
               FAIL_AT(error, &source->text, table_line(&source->table, row),
                       "a point needs xpom, beta and q2 above 0; mend the row");
    return (values[DIS_X] > 0 && values[DIS_Q2] > 0 && values[DIS_Y] >= 0) ||
           FAIL_AT(error, &source->text, table_line(&source->table, row),
                   "a point needs x > 0, q2 > 0 and y >= 0; mend the row");
}

bool sat_coincide(double a, double b)
{
    return fabs(a - b) <= PRINTED * fabs(a);
}

void sat_warn_of_no_ratio(const Source *source, int points, Buffer *warnings)
{
    if (points > 0)
        sat_buffer_printf(
            warnings, "%d of the %d points of %s are not in the first table, and have no ratio\n",
            points, source->table.rows, sat_buffer_text(&source->label));
}
