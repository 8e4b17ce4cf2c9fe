#include "fit/dis_table.h"

#include "fit/diffraction.h"
#include "fit/ratios.h"
#include "fit/scores.h"
#include "grid/gluon.h"
#include "physics/equations.h"
#include "solve/cutoffs.h"
#include "stream/header.h"

typedef struct {
    int count;
    DisPoint *points;
    Structure *results;
    Pool pool;
} Evaluation;

static bool make_room(Evaluation *evaluation, int count, SatError *error)
{
    *evaluation = (Evaluation){.count = count};
    evaluation->points = POOL_NEW(&evaluation->pool, DisPoint, count);
    evaluation->results = POOL_NEW(&evaluation->pool, Structure, count);
    return sat_pool_ok(&evaluation->pool, error);
}

void sat_put_dis_header(const DisTable *table, bool diffractive)
{
    DisOptions dis = table->dis;
    FieldList list = {0};
    Buffer settings = {0};
    add_choice(&list, "dis.model", &dis.model, sat_model_names);
    add_field(&list, "dis.scale-factor", FIELD_REAL, &dis.scale_factor);
    add_field(&list, "dis.light-mass", FIELD_REAL, &dis.light_mass);
    add_field(&list, "dis.charm-mass", FIELD_REAL, &dis.charm_mass);
    add_field(&list, "dis.flavours", FIELD_COUNT, &dis.flavours);
    if (diffractive) {
        add_field(&list, "dis.qq-norm", FIELD_REAL, &dis.qq_norm);
        add_field(&list, "dis.qqg-norm", FIELD_REAL, &dis.qqg_norm);
        add_choice(&list, "dis.qqg-coupling", &dis.qqg_coupling, sat_qqg_coupling_names);
    }
    sat_header_write_settings(&(Header){.grid = table->grid}, &settings);
    sat_fields_write(&settings, list.fields, list.count);
    sat_put_origin(table->text, sat_buffer_text(&table->grid->history), sat_buffer_text(&settings));
    sat_buffer_free(&settings);
}

static void put_large_x_share(const DisTable *table, const Evaluation *evaluation)
{
    SatRange share = {1, 0};
    for (const Structure *at = evaluation->results; at < evaluation->results + evaluation->count;
         at++)
        share = (SatRange){fmin(share.low, at->above_x0 / at->f2),
                           fmax(share.high, at->above_x0 / at->f2)};
    if (has_large_x(table->grid))
        sat_buffer_printf(
            table->text,
            "# note: the gluon above x0 gives from %.1f to %.1f %% of F2 at these points\n",
            100 * share.low, 100 * share.high);
}

/* F2 draws on the gluons from about the saturation scale up to the photon's Q. */
static GridUse use_of_grid(const SatGrid *grid, const Evaluation *evaluation)
{
    GridUse use = {0};
    for (const DisPoint *point = evaluation->points; point < evaluation->points + evaluation->count;
         point++) {
        use.eta = fmax(use.eta, log(grid->glr.x0 / point->x));
        use.summed_to = fmax(use.summed_to, sqrt(point->q2 + 1));
    }
    const double scale = fmax(sat_saturation_scale(grid, use.eta, 0), grid->glr.cutoff);
    use.k = (SatRange){scale, fmax(scale, use.summed_to)};
    return use;
}

/* There are no points if all are diffractive. */
static bool evaluate(const DisTable *table, const Evaluation *evaluation, bool diffractive,
                     SatError *error)
{
    const SatGrid *grid = table->grid;
    const double area = sat_gluon_area(grid, table->mass_number) / table->mass_number;
    if (!sat_dis_check(&table->dis, error) ||
        !sat_check_between("--mass-number", table->mass_number, 1, 300, error) ||
        !sat_structure_functions(grid, &table->dis, area, evaluation->points, evaluation->count,
                                 evaluation->results, error))
        return false;
    sat_put_dis_header(table, diffractive);
    if (evaluation->count == 0)
        return true;
    sat_nucleon_gluon_warnings(grid, table->dis.model, table->mass_number, table->warnings);
    sat_structure_warnings(grid, evaluation->points, evaluation->results, evaluation->count,
                           table->warnings);
    sat_cutoff_warnings(grid, use_of_grid(grid, evaluation), table->warnings);
    put_large_x_share(table, evaluation);
    return true;
}

static void choose_defaults(const SatGrid *grid, RealList *xs, RealList *q2s)
{
    static const double USUAL_Q2[] = {2, 10, 50};
    for (int i = 0, given = q2s->count; given == 0 && i < COUNT_OF(USUAL_Q2); i++)
        q2s->values[q2s->count++] = USUAL_Q2[i];
    if (xs->count > 0)
        return;
    const double smallest = grid->glr.x0 * exp(-grid->glr.eta_max),
                 largest = clamp(VALENCE_X, smallest, grid->glr.x0);
    for (int i = (int)(2 * log10(largest / smallest)); i >= 0; i--)
        xs->values[xs->count++] = largest * pow(10, -i / 2.0);
}

bool sat_structure_table(const DisTable *table, RealList *xs, RealList *q2s, double y,
                         SatError *error)
{
    choose_defaults(table->grid, xs, q2s);
    Evaluation evaluation = {0};
    double largest_x = 0;
    bool ok = sat_check_between("--y", y, 0, 1, error) &&
              sat_check_between("the number of pairs", xs->count * q2s->count, 1, MAX_TABLE_ROWS,
                                error) &&
              make_room(&evaluation, xs->count * q2s->count, error);
    for (int i = 0; ok && i < evaluation.count; i++) {
        evaluation.points[i] = (DisPoint){xs->values[i % xs->count], q2s->values[i / xs->count]};
        largest_x = fmax(largest_x, evaluation.points[i].x);
        ok = sat_grid_covers_point(table->grid, evaluation.points[i], error);
    }
    sat_valence_warning(largest_x, table->warnings);
    ok = ok && evaluate(table, &evaluation, false, error);
    for (int i = 0; ok && i < evaluation.count; i++) {
        const Structure *at = &evaluation.results[i];
        if (i % xs->count == 0)
            sat_buffer_printf(table->text, "%s# x q2 y F2 FL F2c sigma_r\n", i > 0 ? "\n\n" : "");
        sat_buffer_printf(table->text, "%.10g %.10g %.10g %.6e %.6e %.6e %.6e\n",
                          evaluation.points[i].x, evaluation.points[i].q2, y, at->f2, at->fl,
                          at->f2_charm, reduced_cross_section(at->f2, at->fl, y));
    }
    sat_pool_free(&evaluation.pool);
    return ok;
}

static void start_data_block(const DataPoint *point, bool first, Buffer *text)
{
    sat_buffer_puts(text, first ? "# data: " : "\n\n# data: ");
    sat_put_data_name(point->file, text);
    sat_buffer_puts(text, "\n# quantity: ");
    if (point->quantity == QUANTITY_RATIO)
        sat_buffer_printf(text, "ratio %d/%d", point->numerator, point->denominator);
    else if (point->quantity == QUANTITY_DIFFRACTIVE)
        sat_buffer_printf(text, "diffractive\n# break-up: %.10g", point->break_up);
    else
        sat_buffer_puts(text, point->quantity == QUANTITY_CHARM ? "charm" : "inclusive");
    sat_buffer_printf(text, "\n# errors: absolute\n# %s q2 y sigma_r error prediction pull\n",
                      point->xpom > 0 ? "xpom beta" : "x");
}

static void put_data_row(const DataPoint *point, bool first, double prediction, Buffer *text)
{
    if (first || point->file != point[-1].file || point->quantity != point[-1].quantity ||
        point->numerator != point[-1].numerator || point->denominator != point[-1].denominator ||
        point->break_up != point[-1].break_up)
        start_data_block(point, first, text);
    if (point->xpom > 0)
        sat_buffer_printf(text, "%.10g ", point->xpom);
    sat_buffer_printf(text, "%.10g %.10g %.6g %.7g %.6g %.7g %.4f\n",
                      point->xpom > 0 ? point->x / point->xpom : point->x, point->q2, point->y,
                      point->value, point->error, prediction,
                      (prediction - point->value) / point->error);
}

bool sat_data_table(const DisTable *table, const DataSet *set, DataCuts cuts, SatError *error)
{
    Evaluation evaluation;
    bool ok = make_room(&evaluation, set->count, error) && sat_check_nuclei(set, error),
         has_protons = false;
    double *predictions = POOL_NEW(&evaluation.pool, double, set->count);
    evaluation.count = 0;
    for (int i = 0; ok && i < set->count; i++) {
        const DataPoint *point = &set->points[i];
        has_protons |= point->quantity != QUANTITY_RATIO;
        if (point->quantity == QUANTITY_DIFFRACTIVE)
            continue;
        evaluation.points[evaluation.count] = (DisPoint){point->x, point->q2};
        ok = (sat_grid_covers_point(table->grid, evaluation.points[evaluation.count++], error) &&
              (point->quantity != QUANTITY_CHARM || table->dis.flavours > 3 ||
               FAIL(error, "these are charm data; give --flavours 4"))) ||
             FAIL_IN(error, "%s:%d", point->file, point->line);
    }
    sat_large_x_warnings(set, table->warnings);
    ok = ok && sat_pool_ok(&evaluation.pool, error) &&
         evaluate(table, &evaluation, evaluation.count < set->count, error);
    if (ok)
        sat_describe_data(set, cuts, table->text);
    if (has_protons && grid_is_nuclear(table->grid))
        sat_buffer_puts(table->warnings, "the grid is a nucleus's, and the data count as per "
                                         "nucleon; for a proton's data, leave --target out\n");
    for (int i = 0, next = 0; ok && i < set->count; i++) {
        const DataPoint *point = &set->points[i];
        if (point->quantity == QUANTITY_DIFFRACTIVE)
            continue;
        const Structure *at = &evaluation.results[next++];
        predictions[i] = point->quantity == QUANTITY_CHARM
                             ? reduced_cross_section(at->f2_charm, at->fl_charm, point->y)
                             : reduced_cross_section(at->f2, at->fl, point->y);
    }
    ok =
        ok && sat_predict_ratios(table->grid, &table->dis, set, predictions, error) &&
        sat_predict_diffractive(table->grid, &table->dis, set, predictions, table->warnings, error);
    for (int i = 0; ok && i < set->count; i++)
        put_data_row(&set->points[i], i == 0, predictions[i], table->text);
    ok = ok && sat_put_scores(set, predictions, table->text, error);
    sat_pool_free(&evaluation.pool);
    return ok;
}
