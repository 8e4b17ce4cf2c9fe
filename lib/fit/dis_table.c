#include "fit/dis_table.h"

#include "fit/diffraction.h"
#include "fit/ratios.h"
#include "fit/scores.h"
#include "grid/gluon.h"
#include "physics/isotope.h"
#include "process/diffractive_structure.h"
#include "solve/cutoffs.h"
#include "stream/header.h"

enum { MAX_TABLE_ROWS = 1000000 };
static const double USUAL_Q2[] = {2, 10, 50};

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

/* The history and the settings, with those of diffraction if they count. */
static void put_header(const DisTable *table, bool diffractive)
{
    SettingList list = {.use = IN_STREAMS, .without = EVENTS_ONLY};
    sat_bind(&list, sat_dis_settings, &table->dis);
    for (const OwnOptions *own = table->dis.own; own < table->dis.own + MAX_OWNERS; own++)
        if (diffractive || own->rows != sat_diffractive_settings)
            sat_bind(&list, own->rows, &own->values);
    Buffer settings = {0};
    sat_header_write_settings(&(Header){.grid = table->grid}, &settings);
    sat_write_settings(&list, "dis.", &settings);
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

static bool add_valence(const DisTable *table, const Evaluation *evaluation, SatError *error)
{
    const GlrOptions *glr = &table->grid->glr;
    double proton_share;
    if (!has_valence(&table->dis))
        return true;
    if (!sat_check_valence(glr, &table->dis, error) ||
        !sat_proton_share(table->nucleon ? *table->nucleon : NUCLEON_MIX, glr,
                          table->nucleon ? table->mass_number : glr->target, &proton_share, error))
        return false;
    for (int i = 0; i < evaluation->count; i++)
        sat_add_valence(glr, &table->dis, proton_share, evaluation->points[i],
                        &evaluation->results[i]);
    return true;
}

/* There are no points if all are diffractive. */
static bool evaluate(const DisTable *table, const Evaluation *evaluation, bool diffractive,
                     SatError *error)
{
    const SatGrid *grid = table->grid;
    const double area = sat_gluon_area(grid, table->mass_number) / table->mass_number;
    if (!sat_dis_check(&table->dis, error) ||
        !sat_check_between("--mass-number", table->mass_number, 1, HEAVIEST_NUCLEUS, error) ||
        !sat_structure_functions(grid, &table->dis, area, evaluation->points, evaluation->count,
                                 evaluation->results, error) ||
        !add_valence(table, evaluation, error))
        return false;
    put_header(table, diffractive);
    if (evaluation->count == 0)
        return true;
    sat_nucleon_gluon_warnings(grid, table->dis.model, table->mass_number, table->warnings);
    sat_structure_warnings(grid, evaluation->points, evaluation->results, evaluation->count,
                           table->warnings);
    sat_cutoff_warnings(grid, use_of_grid(grid, evaluation), table->warnings);
    put_large_x_share(table, evaluation);
    return true;
}

static void fill_if_empty(RealList *list, const double *values, int count)
{
    for (int i = 0, given = list->count; given == 0 && i < count; i++)
        list->values[list->count++] = values[i];
}

static void choose_defaults(const DisTable *table, RealList *xs, RealList *q2s)
{
    static const double LARGE_X[] = {0.03, 0.1, 0.2, 0.4, 0.6};
    const SatGrid *grid = table->grid;
    fill_if_empty(q2s, USUAL_Q2, COUNT_OF(USUAL_Q2));
    if (xs->count > 0)
        return;
    const double smallest = grid_smallest_x(grid),
                 largest = clamp(VALENCE_X, smallest, grid->glr.x0);
    for (int i = (int)(2 * log10(largest / smallest)); i >= 0; i--)
        xs->values[xs->count++] = largest * pow(10, -i / 2.0);
    for (int i = 0; has_valence(&table->dis) && i < COUNT_OF(LARGE_X); i++)
        if (LARGE_X[i] > largest)
            xs->values[xs->count++] = LARGE_X[i];
}

static bool evaluate_covered(const DisTable *table, const Evaluation *evaluation, bool diffractive,
                             SatError *error)
{
    double largest_x = 0;
    for (int i = 0; i < evaluation->count; i++) {
        largest_x = fmax(largest_x, evaluation->points[i].x);
        if (!sat_grid_covers_point(table->grid, evaluation->points[i], error))
            return false;
    }
    sat_valence_warning(&table->dis, largest_x, table->warnings);
    if (has_valence(&table->dis))
        sat_shortfall_warnings(evaluation->points, evaluation->count, table->warnings);
    return evaluate(table, evaluation, diffractive, error);
}

/* At every pair, with x varying faster. */
static bool evaluate_pairs(const DisTable *table, const RealList *xs, const RealList *q2s, double y,
                           bool diffractive, Evaluation *evaluation, SatError *error)
{
    const bool ok = sat_check_between("--y", y, 0, 1, error) &&
                    sat_check_between("the number of pairs", xs->count * q2s->count, 1,
                                      MAX_TABLE_ROWS, error) &&
                    make_room(evaluation, xs->count * q2s->count, error);
    for (int i = 0; ok && i < evaluation->count; i++)
        evaluation->points[i] = (DisPoint){xs->values[i % xs->count], q2s->values[i / xs->count]};
    return ok && evaluate_covered(table, evaluation, diffractive, error);
}

bool sat_structure_at(const DisTable *table, size_t count, const double *x, const double *q2,
                      SatStructure *results, SatError *error)
{
    Evaluation evaluation = {0};
    bool ok = sat_check_between("the number of points", (double)count, 1, MAX_TABLE_ROWS, error) &&
              make_room(&evaluation, (int)count, error);
    for (size_t i = 0; ok && i < count; i++)
        evaluation.points[i] = (DisPoint){x[i], q2[i]};
    ok = ok && evaluate_covered(table, &evaluation, false, error);
    for (size_t i = 0; ok && i < count; i++) {
        const Structure *at = &evaluation.results[i];
        results[i] = (SatStructure){at->f2, at->fl, at->f2_charm, at->fl_charm};
    }
    sat_pool_free(&evaluation.pool);
    return ok;
}

bool sat_structure_table(const DisTable *table, RealList *xs, RealList *q2s, double y,
                         SatError *error)
{
    choose_defaults(table, xs, q2s);
    Evaluation evaluation = {0};
    const bool ok = evaluate_pairs(table, xs, q2s, y, false, &evaluation, error);
    for (int i = 0; ok && i < evaluation.count; i++) {
        const Structure *at = &evaluation.results[i];
        if (i % xs->count == 0)
            sat_buffer_printf(table->text, "%s# x q2 y F2 FL F2c sigma_r%s\n", i > 0 ? "\n\n" : "",
                              has_valence(&table->dis) ? " valence" : "");
        sat_buffer_printf(table->text, "%.10g %.10g %.10g %.6e %.6e %.6e %.6e",
                          evaluation.points[i].x, evaluation.points[i].q2, y, at->f2, at->fl,
                          at->f2_charm, reduced_cross_section(at->f2, at->fl, y));
        if (has_valence(&table->dis))
            sat_buffer_printf(table->text, " %.6e", at->valence);
        sat_buffer_puts(table->text, "\n");
    }
    sat_pool_free(&evaluation.pool);
    return ok;
}

static void put_diffractive_row(DiffractivePoint point, const DiffractiveStructure *at,
                                const SatGrid *grid, Buffer *text)
{
    const double qq = polarised_sum(at->qq), qqg = polarised_sum(at->qqg), f2 = qq + qqg;
    sat_buffer_printf(text, "%.10g %.10g %.10g %.6e %.6e %.6e %.6e %.6g\n", point.xpom, point.beta,
                      point.q2, f2, at->qq.longitudinal + at->qqg.longitudinal, qq, qqg,
                      f2 > 0 ? polarised_sum(at->coherent) / f2 : !grid_is_nuclear(grid));
}

bool sat_diffractive_table(const DisTable *table, RealList *xpoms, RealList *betas, RealList *q2s,
                           SatError *error)
{
    static const double USUAL_XPOM[] = {1e-3};
    static const double USUAL_BETA[] = {0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3,
                                        0.4,  0.5,  0.6,  0.7, 0.8,  0.9, 0.95};
    fill_if_empty(xpoms, USUAL_XPOM, COUNT_OF(USUAL_XPOM));
    fill_if_empty(betas, USUAL_BETA, COUNT_OF(USUAL_BETA));
    fill_if_empty(q2s, USUAL_Q2, COUNT_OF(USUAL_Q2));
    if (!sat_dis_check(&table->dis, error) ||
        !sat_check_between("the number of points", 1.0 * xpoms->count * betas->count * q2s->count,
                           1, MAX_TABLE_ROWS, error))
        return false;
    const int count = xpoms->count * betas->count * q2s->count;
    Pool pool = {0};
    DiffractivePoint *points = POOL_NEW(&pool, DiffractivePoint, count);
    DiffractiveStructure *results = POOL_NEW(&pool, DiffractiveStructure, count);
    bool ok = sat_pool_ok(&pool, error);
    for (int i = 0; ok && i < count; i++) {
        const int block = i / betas->count;
        points[i] =
            (DiffractivePoint){xpoms->values[block / q2s->count], betas->values[i % betas->count],
                               q2s->values[block % q2s->count]};
        ok = sat_grid_covers_diffractive(table->grid, points[i], error);
    }
    ok = ok && sat_diffractive_structure(table->grid, &table->dis, points, count, results,
                                         table->warnings, error);
    if (ok)
        put_header(table, true);
    for (int i = 0; ok && i < count; i++) {
        if (i % betas->count == 0)
            sat_buffer_printf(table->text, "%s# xpom beta q2 F2D FLD qq qqg coherent\n",
                              i > 0 ? "\n\n" : "");
        put_diffractive_row(points[i], &results[i], table->grid, table->text);
    }
    sat_pool_free(&pool);
    return ok;
}

/* d ln x_P is dM_X^2/(Q^2 + M_X^2). */
static void put_mass_row(DisPoint point, double y, double mass, const Structure *all,
                         const DiffractiveStructure *at, Buffer *text)
{
    const double sum = point.q2 + square(mass),
                 total = sum * reduced_cross_section(all->f2, all->fl, y);
    sat_buffer_printf(text, "%.10g %.10g %.10g %.10g %.10g %.6e %.6e %.6e %.6e\n", point.x,
                      point.q2, y, mass, point.x * sum / point.q2,
                      polarised_sum(at->qq) + polarised_sum(at->qqg), all->f2,
                      (reduced_from(at->qq, y) + reduced_from(at->qqg, y)) / total,
                      reduced_from(at->coherent, y) / total);
}

bool sat_mass_table(const DisTable *table, RealList *xs, RealList *q2s, double y,
                    const RealList *masses, SatError *error)
{
    fill_if_empty(xs, &(double){1e-3}, 1);
    fill_if_empty(q2s, USUAL_Q2, COUNT_OF(USUAL_Q2));
    if (!sat_check_between("the number of points", 1.0 * xs->count * q2s->count * masses->count, 1,
                           MAX_TABLE_ROWS, error))
        return false;
    const int count = xs->count * q2s->count * masses->count;
    Evaluation inclusive = {0};
    bool ok = evaluate_pairs(table, xs, q2s, y, true, &inclusive, error);
    DiffractivePoint *points = POOL_NEW(&inclusive.pool, DiffractivePoint, count);
    DiffractiveStructure *results = POOL_NEW(&inclusive.pool, DiffractiveStructure, count);
    ok = ok && sat_pool_ok(&inclusive.pool, error);
    for (int i = 0; ok && i < count; i++) {
        const DisPoint pair = inclusive.points[i / masses->count];
        const double mass = masses->values[i % masses->count],
                     beta = pair.q2 / (pair.q2 + square(mass));
        points[i] = (DiffractivePoint){pair.x / beta, beta, pair.q2};
        ok = sat_check_between("--mx", mass, 0, INFINITY, error) &&
             (sat_grid_covers_diffractive(table->grid, points[i], error) ||
              FAIL_IN(error, "x = %g, Q^2 = %g, M_X = %g", pair.x, pair.q2, mass));
    }
    ok = ok && sat_diffractive_structure(table->grid, &table->dis, points, count, results,
                                         table->warnings, error);
    for (int i = 0; ok && i < count; i++) {
        const int pair = i / masses->count;
        if (i % masses->count == 0)
            sat_buffer_printf(table->text, "%s# x q2 y mx xpom F2D F2 share coherent_share\n",
                              i > 0 ? "\n\n" : "");
        put_mass_row(inclusive.points[pair], y, masses->values[i % masses->count],
                     &inclusive.results[pair], &results[i], table->text);
    }
    sat_pool_free(&inclusive.pool);
    return ok;
}

/* When the table is read again, a window holds until another is stated. */
static void put_t_range(const DataPoint *point, const DataSet *set, Buffer *text)
{
    bool any = false;
    for (int i = 0; i < set->count; i++)
        any |= has_t_window(&set->points[i]);
    if (has_t_window(point))
        sat_buffer_printf(text, "\n# t-range: %.10g:%.10g", point->t_range.low,
                          point->t_range.high);
    else if (any && point->quantity == QUANTITY_DIFFRACTIVE)
        sat_buffer_puts(text, "\n# t-range: all");
}

static void start_data_block(const DataPoint *point, const DataSet *set, Buffer *text)
{
    sat_buffer_puts(text, point == set->points ? "# data: " : "\n\n# data: ");
    sat_put_data_name(point->file, text);
    sat_buffer_puts(text, "\n# quantity: ");
    if (point->quantity == QUANTITY_RATIO)
        sat_buffer_printf(text, "ratio %d/%d", point->numerator, point->denominator);
    else if (point->quantity == QUANTITY_DIFFRACTIVE)
        sat_buffer_printf(text, "diffractive\n# break-up: %.10g", point->break_up);
    else
        sat_buffer_puts(text, point->quantity == QUANTITY_CHARM ? "charm" : "inclusive");
    put_t_range(point, set, text);
    sat_buffer_printf(text, "\n# errors: absolute\n# %s q2 y sigma_r error prediction pull\n",
                      point->xpom > 0 ? "xpom beta" : "x");
}

static void put_data_row(const DataPoint *point, const DataSet *set, double prediction,
                         Buffer *text)
{
    if (point == set->points || point->file != point[-1].file ||
        point->quantity != point[-1].quantity || point->numerator != point[-1].numerator ||
        point->denominator != point[-1].denominator || point->break_up != point[-1].break_up ||
        !same_t_range(point, point - 1))
        start_data_block(point, set, text);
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
    sat_large_x_warnings(set, &table->dis, table->warnings);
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
        put_data_row(&set->points[i], set, predictions[i], table->text);
    ok = ok && sat_put_scores(set, predictions, table->text, error);
    sat_pool_free(&evaluation.pool);
    return ok;
}
