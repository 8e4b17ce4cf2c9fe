#include "plot/plot.h"

#include "plot/closure.h"
#include "plot/curves.h"
#include "plot/observable.h"
#include "plot/reduced.h"
#include "plot/script.h"
#include "plot/structure.h"

static bool check_options(const Sources *sources, const PlotOptions *options, SatError *error)
{
    const int kind = sources->items[0].table.layout;
    if (options->event != FIRST_EVENT && kind != TABLE_CASCADES)
        return FAIL(error, "--event needs the text of cascade-export; leave it out");
    if (options->column_given && kind != TABLE_STRUCTURE)
        return FAIL(error, "--column needs a table of dis-eval without --data; leave it out");
    if (options->labels && kind == TABLE_CASCADES)
        return FAIL(error, "--labels has no effect on a cascade; leave it out");
    if (options->ratio_only && sources->count == 1 && kind != TABLE_MEASURED)
        return FAIL(error,
                    "--ratio needs a second table, or one with data; give one, or leave it out");
    return true;
}

static bool plot_alone(const Source *source, const PlotOptions *options, Buffer *script,
                       SatError *error)
{
    sat_put_terminal(options->picture, (PictureSize){1, 1}, script);
    if (options->title) {
        sat_buffer_puts(script, "set title ");
        sat_put_text(options->title, script);
        sat_buffer_puts(script, "\n");
    }
    switch (source->table.layout) {
    case TABLE_CASCADES:
        return sat_plot_cascade(&source->text, &source->table, options->event, script, error);
    case TABLE_CLOSURE:
        return sat_plot_closure(source, options, script, error);
    case TABLE_OBSERVABLE:
        return sat_plot_observable(source, options, script, error);
    default:
        sat_plot_curves(&source->table, script);
        return true;
    }
}

static bool gather(const Sources *sources, const PlotOptions *options, Overlay *overlay,
                   SatError *error)
{
    const int kind = sources->items[0].table.layout;
    if (kind == TABLE_STRUCTURE)
        return sat_structure_points(sources, options, overlay, error);
    bool ok = true;
    for (const Source *source = sources->items; ok && source < sources->items + sources->count;
         source++)
        ok = kind == TABLE_CLOSURE      ? sat_closure_points(source, options, overlay, error)
             : kind == TABLE_OBSERVABLE ? sat_observable_points(source, options, overlay, error)
                                        : sat_curve_points(source, overlay, error);
    return ok;
}

static bool plot_sources(Sources *sources, const PlotOptions *options, Buffer *script,
                         SatError *error)
{
    const int kind = sources->items[0].table.layout;
    if (kind == TABLE_MEASURED)
        return sat_plot_reduced(sources, options, script, error);
    if (kind != TABLE_STRUCTURE && !sources->labelled)
        return plot_alone(sources->items, options, script, error);
    Overlay overlay = {0};
    const bool ok = gather(sources, options, &overlay, error) &&
                    sat_plot_overlay(&overlay, sources, options, script, error);
    sat_buffer_free(&overlay.points);
    return ok;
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
