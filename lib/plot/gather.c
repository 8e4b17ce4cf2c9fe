#include "plot/gather.h"

#include "histogram/closure_table.h"

#include <math.h>
#include <string.h>

static const AxesStyle OF_AMPLITUDE = {"kt.' (GeV)'", "'N'", SLICES_ETA_Q, .log_x = true,
                                       .log_y = true};

static bool add_point(Overlay *overlay, const Source *source, Point point, SatError *error)
{
    if (overlay->look.log_x && !(point.x.low > 0 && point.x.high > 0))
        return FAIL_AT(error, &source->text, point.line,
                       "this point is not on a logarithmic axis; mend the row");
    const SliceValues *slices = BUFFER_ITEMS(&overlay->slices, const SliceValues);
    const int count = slice_count(overlay);
    point.slice = overlay->as_written && count > 0 ? count - 1 : 0;
    while (point.slice < count && !(sat_coincide(slices[point.slice].first, point.at.first) &&
                                    sat_coincide(slices[point.slice].second, point.at.second)))
        point.slice++;
    if (point.slice == MAX_PLOT_SLICES && !overlay->as_written)
        return FAIL(error, "a picture can tell %d slices apart; make tables with fewer",
                    MAX_PLOT_SLICES);
    if (point.slice == count)
        sat_buffer_add(&overlay->slices, &point.at, sizeof point.at);
    point.source = source->index;
    point.ratio = point.ratio_error = NAN;
    sat_buffer_add(&overlay->points, &point, sizeof point);
    return sat_buffer_ok(&overlay->slices, error) && sat_buffer_ok(&overlay->points, error);
}

/* A point of a curve, which has no error. */
static Point exact_point(const Source *source, int row, SliceValues at, double x, double value)
{
    return (Point){at, {x, x}, value, 0, value, .line = table_line(&source->table, row)};
}

/* kt-hist's N(k), on its solution. */
static bool gather_closure(const Source *source, Buffer *warnings, Overlay *overlay,
                           SatError *error)
{
    overlay->look = OF_AMPLITUDE;
    overlay->look.binned = true;
    overlay->look.ratio_to_curve = overlay->as_written;
    ClosureTable closure;
    bool ok = sat_closure_table_init(&closure, &source->text, &source->table, warnings, error);
    bool is_empty = overlay->as_written;
    for (int i = 0; ok && i < closure.count; i++) {
        const ClosureBin *bin = &closure.bins[i];
        const SliceValues at = {bin->slice.eta, bin->slice.q};
        is_empty &= bin->n <= 0;
        ok = add_point(overlay, source,
                       (Point){at, bin->k, bin->n, bin->error, bin->solution, .line = bin->line},
                       error);
    }
    sat_pool_free(&closure.pool);
    return ok &&
           (!is_empty ||
            FAIL(error,
                 "every bin is empty, so there is nothing to draw; change kt-hist's --range"));
}

/* A table that has lost its comments takes the others' word for what it holds. */
static bool take_look(const Source *source, const Binning *binning, AxesStyle *look,
                      SatError *error)
{
    const char *label = binning->observable->label;
    if (look->x_label && strcmp(look->x_label, label) != 0)
        return FAIL(error, "%s holds %s, and an earlier table another observable; draw them apart",
                    source->text.name, binning->observable->name);
    look->log_x = look->log_y =
        sat_binning_is_logarithmic(binning) && (!look->x_label || look->log_x);
    look->x_label = label;
    return true;
}

/* The density of one of kt-hist's other observables. */
static bool gather_observable(const Source *source, Buffer *warnings, Overlay *overlay,
                              SatError *error)
{
    enum { AT_LOW, AT_HIGH, AT_VALUE, AT_ERROR };
    overlay->look.y_label = "'density'";
    overlay->look.binned = true;
    Histogram histogram;
    const Next next =
        sat_table_histogram(&source->text, &source->table, &histogram, warnings, error);
    bool ok = next == NEXT_NONE ||
              (next == NEXT_READY && take_look(source, &histogram.binning, &overlay->look, error));
    sat_histogram_free(&histogram);
    for (int i = 0; ok && i < source->table.rows; i++) {
        const double *row = table_row(&source->table, i);
        const SatRange bin = {row[AT_LOW], row[AT_HIGH]};
        ok = add_point(overlay, source,
                       (Point){{0, 0},
                               bin,
                               row[AT_VALUE],
                               row[AT_ERROR],
                               NAN,
                               .line = table_line(&source->table, i)},
                       error);
    }
    return ok;
}

/* grid-eval's N or Q_s. */
static bool gather_solution(const Source *source, Overlay *overlay, SatError *error)
{
    const Table *table = &source->table;
    const bool is_scale = table->layout == TABLE_SATURATION;
    overlay->look =
        is_scale ? (AxesStyle){"eta", "qs.' (GeV)'", SLICES_Q, .y_symbol = "qs"} : OF_AMPLITUDE;
    bool ok = true;
    for (int i = 0; ok && i < table->rows; i++) {
        const double *row = table_row(table, i);
        const SliceValues at = {is_scale ? 0 : row[COLUMN_ETA], row[COLUMN_Q]};
        const double x = row[is_scale ? COLUMN_ETA : table->columns - 2];
        ok = add_point(overlay, source, exact_point(source, i, at, x, row[table->columns - 1]),
                       error);
    }
    return ok;
}

static bool varies(const Table *table, int column, double from)
{
    for (int i = 0; i < table->rows; i++)
        if (!sat_coincide(from, table_row(table, i)[column]))
            return true;
    return false;
}

/* Which columns of dis-eval's tables make the curves. `first` is NO_CELL if one names a slice. */
typedef struct {
    int along, first, second, value;
} CurveColumns;

static bool gather_curves(const Sources *sources, CurveColumns columns, Overlay *overlay,
                          SatError *error)
{
    for (const Source *source = sources->items; source < sources->items + sources->count; source++)
        for (int i = 0; i < source->table.rows; i++) {
            const double *row = table_row(&source->table, i);
            const SliceValues at = {columns.first == NO_CELL ? 0 : row[columns.first],
                                    row[columns.second]};
            const Point point = exact_point(source, i, at, row[columns.along], row[columns.value]);
            if (!sat_check_dis_row(source, i, error) || !add_point(overlay, source, point, error))
                return false;
        }
    return true;
}

/* One of dis-eval's structure functions, against x, or against Q^2 if there is one x. */
static bool gather_structure(const Sources *sources, const PlotOptions *options, Overlay *overlay,
                             SatError *error)
{
    static const char *const MARKED_UP[] = {"'F_2'", "'F_L'", "'F@_2^c'", "'σ_r'"};
    static const char *const PLAIN[] = {"'F2'", "'FL'", "'F2c'", "'sigma_r'"};
    const Source *end = sources->items + sources->count;
    bool many_x = false, many_y = false;
    for (const Source *source = sources->items; source < end; source++) {
        many_x |= varies(&source->table, DIS_X, table_row(&source->table, 0)[DIS_X]);
        many_y |= varies(&source->table, DIS_Y, table_row(&sources->items[0].table, 0)[DIS_Y]);
    }
    if (many_y && options->column == SHOW_SIGMA_R)
        sat_buffer_puts(options->warnings,
                        "sigma_r depends on y, which is not the same in every row\n");
    overlay->look = (AxesStyle){many_x ? "'x'" : "q2.' ('.gev2.')'",
                                (options->picture ? MARKED_UP : PLAIN)[options->column],
                                many_x ? SLICES_Q2 : SLICES_X, .log_x = true};
    const CurveColumns columns = {many_x ? DIS_X : DIS_Q2, NO_CELL, many_x ? DIS_Q2 : DIS_X,
                                  DIS_FIRST_VALUE + (int)options->column};
    return gather_curves(sources, columns, overlay, error);
}

/* One of the diffractive ones, against the first of beta, x_P and Q^2 that varies. */
static bool gather_diffractive(const Sources *sources, const PlotOptions *options, Overlay *overlay,
                               SatError *error)
{
    enum { XPOM, BETA, Q2, FIRST_VALUE };
    static const char *const MARKED_UP[] = {"'x_P F@_2^D'", "'x_P F@_L^D'",
                                            "'x_P F@_2^D, two partons'",
                                            "'x_P F@_2^D, three partons'", "'coherent share'"};
    static const char *const PLAIN[] = {"'F2D'", "'FLD'", "'qq'", "'qqg'", "'coherent'"};
    static const struct {
        int along, first, second;
        const char *label;
        Slicing slicing;
    } VIEWS[] = {{BETA, XPOM, Q2, "beta", SLICES_XPOM_Q2},
                 {XPOM, BETA, Q2, "xpom", SLICES_BETA_Q2},
                 {Q2, XPOM, BETA, "q2.' ('.gev2.')'", SLICES_XPOM_BETA}};
    const Table *leading = &sources->items[0].table;
    const int column = options->column_given ? (int)options->column - SHOW_F2D : 0;
    int view = 0;
    while (view + 1 < COUNT_OF(VIEWS) &&
           !varies(leading, VIEWS[view].along, table_row(leading, 0)[VIEWS[view].along]))
        view++;
    overlay->look = (AxesStyle){VIEWS[view].label, (options->picture ? MARKED_UP : PLAIN)[column],
                                VIEWS[view].slicing, .log_x = VIEWS[view].along != BETA};
    const CurveColumns columns = {VIEWS[view].along, VIEWS[view].first, VIEWS[view].second,
                                  FIRST_VALUE + column};
    return gather_curves(sources, columns, overlay, error);
}

/* Diffraction's share of the cross section, or its coherent part, against M_X. */
static bool gather_masses(const Sources *sources, const PlotOptions *options, Overlay *overlay,
                          SatError *error)
{
    enum { MASS = DIS_FIRST_VALUE, SHARE };
    static const char *const MARKED_UP[] = {"'(1/σ) dσ_D/dM@_X^2'",
                                            "'(1/σ) dσ_{coherent}/dM@_X^2'"};
    static const char *const PLAIN[] = {"'share'", "'coherent share'"};
    const int coherent = options->column_given;
    overlay->look = (AxesStyle){options->picture ? "'M_X (GeV)'" : "'mx (GeV)'",
                                (options->picture ? MARKED_UP : PLAIN)[coherent], SLICES_X_Q2,
                                .log_x = true, .log_y = true};
    return gather_curves(sources, (CurveColumns){MASS, DIS_X, DIS_Q2, SHARE + coherent}, overlay,
                         error);
}

bool sat_overlay_gather(const Sources *sources, const PlotOptions *options, Overlay *overlay,
                        SatError *error)
{
    const int kind = sources->items[0].table.layout;
    if (kind == TABLE_STRUCTURE)
        return gather_structure(sources, options, overlay, error);
    if (kind == TABLE_DIFFRACTIVE)
        return gather_diffractive(sources, options, overlay, error);
    if (kind == TABLE_MASSES)
        return gather_masses(sources, options, overlay, error);
    overlay->as_written = !sources->labelled;
    bool ok = true;
    for (const Source *source = sources->items; ok && source < sources->items + sources->count;
         source++)
        ok = kind == TABLE_CLOSURE ? gather_closure(source, options->warnings, overlay, error)
             : kind == TABLE_OBSERVABLE
                 ? gather_observable(source, options->warnings, overlay, error)
                 : gather_solution(source, overlay, error);
    return ok;
}
