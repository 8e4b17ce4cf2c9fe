#include "plot/closure.h"

#include "histogram/closure_table.h"
#include "plot/script.h"

#include <math.h>

static void put_closure_data(const ClosureTable *closure, SatRange *shown, Buffer *script)
{
    *shown = (SatRange){INFINITY, 0};
    sat_buffer_puts(script, "$data << END\n");
    for (int first = 0, end; first < closure->count; first = end) {
        end = sat_slice_end(closure, first);
        for (const ClosureBin *bin = closure->bins + first; bin < closure->bins + end; bin++) {
            sat_buffer_printf(script, "%.9g %.9g %.9g %.9g\n", sqrt(bin->k.low * bin->k.high),
                              bin->n, bin->error, bin->solution);
            if (bin->n > 0)
                *shown = (SatRange){fmin(shown->low, bin->n), fmax(shown->high, bin->n)};
        }
        sat_buffer_puts(script, "\n\n");
    }
    sat_buffer_puts(script, "END\n");
}

static bool put_closure(const ClosureTable *closure, bool in_characters, Buffer *script,
                        SatError *error)
{
    SatRange shown, k = {INFINITY, 0};
    put_closure_data(closure, &shown, script);
    if (shown.high == 0)
        return FAIL(error,
                    "every bin is empty, so there is nothing to draw; change kt-hist's --range");
    for (int i = 0; i < closure->count; i++)
        k = (SatRange){fmin(k.low, closure->bins[i].k.low), fmax(k.high, closure->bins[i].k.high)};
    sat_buffer_printf(script,
                      "set multiplot\nset lmargin at screen 0.14\nset rmargin at screen 0.96\nset "
                      "bmargin at screen 0.35\n"
                      "set logscale xy\nset xrange [%.9g:%.9g]\nset yrange [%g:%g]\nset format x "
                      "''\nset format y power\n"
                      "set ylabel 'N'\nset key bottom left Left reverse\nplot ",
                      k.low, k.high, shown.low / 2, shown.high * 2);
    int slices = 0;
    for (int first = 0; first < closure->count; first = sat_slice_end(closure, first), slices++) {
        sat_buffer_printf(script,
                          "%s$data index %d using 1:4 with lines linetype %d notitle, $data index "
                          "%d using 1:2:3 with %s linetype %d",
                          slices ? ", " : "", slices, slices + 1, slices,
                          in_characters ? "points" : "yerrorbars", slices + 1);
        sat_put_slice_title(closure->bins[first].slice.eta, closure->bins[first].slice.q, script);
    }
    sat_buffer_printf(script,
                      "\nunset title\nunset logscale y\nset tmargin at screen 0.33\nset bmargin at "
                      "screen 0.12\nset format xy '%%g'\n"
                      "set yrange [0.5<*<0.999:1.001<*<1.5]\nset xlabel kt.' (GeV)'\nset ylabel "
                      "'%s'\n"
                      "plot 1 linecolor 'gray' notitle, for [i=0:%d] $data index i using "
                      "1:($2/$4):($3/$4) with %s linetype i+1 notitle\n"
                      "unset multiplot\n",
                      in_characters ? "ratio" : "shower / solution", slices - 1,
                      in_characters ? "points" : "yerrorbars");
    return true;
}

bool sat_plot_closure(const Source *source, const PlotOptions *options, Buffer *script,
                      SatError *error)
{
    const Text *text = &source->text;
    const Table *table = &source->table;
    ClosureTable closure;
    const bool ok = sat_closure_table_init(&closure, text, table, options->warnings, error) &&
                    put_closure(&closure, !options->picture, script, error);
    sat_pool_free(&closure.pool);
    return ok;
}

bool sat_closure_points(const Source *source, const PlotOptions *options, Overlay *overlay,
                        SatError *error)
{
    overlay->look =
        (Look){"kt.' (GeV)'", "'N'", SLICES_ETA_Q, .log_x = true, .log_y = true, .binned = true};
    ClosureTable closure;
    bool ok =
        sat_closure_table_init(&closure, &source->text, &source->table, options->warnings, error);
    for (int i = 0; ok && i < closure.count; i++) {
        const ClosureBin *bin = &closure.bins[i];
        const Point point = {{bin->slice.eta, bin->slice.q},
                             bin->k,
                             bin->n,
                             bin->error,
                             bin->solution,
                             .line = bin->line};
        ok = sat_overlay_add(overlay, source, point, error);
    }
    sat_pool_free(&closure.pool);
    return ok;
}
