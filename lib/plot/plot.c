#include "plot/plot.h"

#include "plot/script.h"
#include "plot/source.h"

static bool has_data(int kind)
{
    return kind == TABLE_MEASURED || kind == TABLE_MEASURED_DIFFRACTIVE;
}

static bool check_column(int kind, ShownColumn column, SatError *error)
{
    static const struct {
        ShownColumn first, last;
        const char *names;
    } COLUMNS[TABLE_KINDS] = {
        [TABLE_STRUCTURE] = {SHOW_F2, SHOW_SIGMA_R, "F2, FL, F2c or sigma_r"},
        [TABLE_MASSES] = {SHOW_COHERENT, SHOW_COHERENT, "coherent, or none"},
        [TABLE_DIFFRACTIVE] = {SHOW_F2D, SHOW_COHERENT, "F2D, FLD, qq, qqg or coherent"}};
    if (!COLUMNS[kind].names)
        return FAIL(error, "--column needs a table of dis-eval without --data; leave it out");
    return (column >= COLUMNS[kind].first && column <= COLUMNS[kind].last) ||
           FAIL(error, "the table has no such --column; give %s", COLUMNS[kind].names);
}

static bool check_options(const Sources *sources, const PlotOptions *options, SatError *error)
{
    const int kind = sources->items[0].table.layout;
    if (options->event != FIRST_EVENT && kind != TABLE_CASCADES)
        return FAIL(error, "--event needs the text of cascade-export; leave it out");
    if (options->column_given && !check_column(kind, options->column, error))
        return false;
    if (options->labels && kind == TABLE_CASCADES)
        return FAIL(error, "--labels has no effect on a cascade; leave it out");
    if (options->ratio_only && sources->count == 1 && !has_data(kind))
        return FAIL(error,
                    "--ratio needs a second table, or one with data; give one, or leave it out");
    return true;
}

static bool plot_sources(Sources *sources, const PlotOptions *options, Buffer *script,
                         SatError *error)
{
    const int kind = sources->items[0].table.layout;
    if (has_data(kind))
        return sat_plot_reduced(sources, options, script, error);
    return kind == TABLE_CASCADES ? sat_plot_cascade(sources->items, options, script, error)
                                  : sat_plot_overlay(sources, options, script, error);
}

bool sat_plot_script(const char *table_path, const PlotOptions *options, Buffer *script,
                     SatError *error)
{
    Sources sources = {0};
    const bool ok = sat_check_format(options->picture, error) &&
                    sat_sources_load(&sources, table_path, options, error) &&
                    check_options(&sources, options, error) &&
                    plot_sources(&sources, options, script, error) && sat_buffer_ok(script, error);
    sat_sources_free(&sources);
    return ok;
}
