#include "fit/ratios.h"

#include "grid/gluon.h"
#include "solve/csrg.h"
#include "solve/glr.h"

/* Measured nuclei are corrected to as many neutrons as protons. */
static double side_of_ratio(int mass_number, int target, double of_gluon, Valence quarks,
                            double shadowing)
{
    return target_for(mass_number) == target
               ? of_gluon + shadowing * valence_f2(quarks, mass_number == 1 ? 1 : 0.5)
               : 1;
}

double sat_target_factor(const DataPoint *point, int target, double of_gluon, Valence quarks,
                         double shadowing)
{
    if (point->quantity != QUANTITY_RATIO)
        return of_gluon + (point->quantity == QUANTITY_INCLUSIVE ? valence_f2(quarks, 1) : 0);
    return side_of_ratio(point->numerator, target, of_gluon, quarks, shadowing) /
           side_of_ratio(point->denominator, target, of_gluon, quarks, shadowing);
}

int sat_next_target(const DataSet *set, int target)
{
    int next = 0;
    for (const DataPoint *point = set->points; point < set->points + set->count; point++) {
        const int own[] = {target_for(point->numerator), target_for(point->denominator)};
        for (int i = 0; i < COUNT_OF(own); i++)
            next = own[i] > target && (next == 0 || own[i] < next) ? own[i] : next;
    }
    return next;
}

int sat_heaviest_target(const DataSet *set)
{
    int target = 1;
    while (sat_next_target(set, target) > 0)
        target = sat_next_target(set, target);
    return target;
}

bool sat_check_nuclei(const DataSet *set, SatError *error)
{
    const int lightest = sat_next_target(set, 1);
    for (const DataPoint *point = set->points; point < set->points + set->count; point++)
        if (lightest > 0 && lightest < LIGHTEST_NUCLEUS && needs_target(point, lightest))
            return FAIL(error,
                        "%s:%d: mass number %d is too light for a Woods-Saxon shape; keep to the "
                        "proton, deuterium and mass numbers from %d",
                        point->file, point->line, lightest, LIGHTEST_NUCLEUS);
    return true;
}

void sat_large_x_warnings(const DataSet *set, const DisOptions *dis, Buffer *warnings)
{
    double of_ratios = 0, of_others = 0;
    for (const DataPoint *point = set->points; point < set->points + set->count; point++) {
        double *largest = point->quantity == QUANTITY_RATIO ? &of_ratios : &of_others;
        *largest = fmax(*largest, point->x);
    }
    sat_valence_warning(dis, of_others, warnings);
    if (has_valence(dis) && of_ratios > VALENCE_RATIO_X_MAX)
        sat_buffer_printf(warnings,
                          "the model has no antishadowing, EMC effect or Fermi motion, so its "
                          "ratios are wrong at x = %g; keep to x <= %g\n",
                          of_ratios, VALENCE_RATIO_X_MAX);
    if (!has_valence(dis) && of_ratios > RATIO_X_MAX)
        sat_buffer_printf(warnings,
                          "the model has no valence quarks and no antishadowing, so its ratios are "
                          "too low at x = %g; keep to x <= %g\n",
                          of_ratios, RATIO_X_MAX);
}

/* The layers of the heaviest nucleus, as far as the ratios need them. */
static SatGrid *solve_layers(const SatGrid *grid, const DataSet *set, SatError *error)
{
    GlrOptions glr = grid->glr;
    glr.eta_max = 0;
    glr.target = max_int(sat_heaviest_target(set), LIGHTEST_NUCLEUS);
    for (const DataPoint *point = set->points; point < set->points + set->count; point++)
        if (point->quantity == QUANTITY_RATIO)
            glr.eta_max = fmax(glr.eta_max, ceil(10 * log(glr.x0 / point->x)) / 10);
    glr.eta_max = fmin(glr.eta_max, grid->glr.eta_max);
    const bool ok =
        (!isnan(glr.area) ||
         FAIL(error, "ratios need the area of a nucleon; make the grid with --area or a tune")) &&
        (glr.initial != SAT_INITIAL_FILE ||
         FAIL(error,
              "the nuclei of these ratios cannot be built from a grid that started from a "
              "table; make it with glr-solve --target %d",
              glr.target));
    return ok ? sat_solve_glr(&glr, error) : NULL;
}

/* Multiplies in what one target gives to each ratio. */
static bool add_target(const SatGrid *grid, const DisOptions *dis, const DataSet *set,
                       double *predictions, SatError *error)
{
    const int target = grid->glr.target;
    Pool pool = {0};
    DisPoint *points = POOL_NEW(&pool, DisPoint, set->count);
    Structure *results = POOL_NEW(&pool, Structure, set->count);
    int *index = POOL_NEW(&pool, int, set->count), count = 0;
    bool ok = sat_pool_ok(&pool, error) && sat_check_valence(&grid->glr, dis, error);
    for (int i = 0; ok && i < set->count; i++)
        if (set->points[i].quantity == QUANTITY_RATIO && needs_target(&set->points[i], target)) {
            points[count] = (DisPoint){set->points[i].x, set->points[i].q2};
            index[count++] = i;
        }
    ok = ok && sat_structure_functions(grid, dis, sat_gluon_area(grid, target) / target, points,
                                       count, results, error);
    for (int i = 0; ok && i < count; i++) {
        const DataPoint *point = &set->points[index[i]];
        const double sigma = reduced_cross_section(results[i].f2, results[i].fl, point->y);
        predictions[index[i]] *= sat_target_factor(
            point, target, sigma, sat_valence_at(dis, points[i]),
            sat_valence_shadowing(&grid->glr, point->x, results[i].f2, results[i].singly));
        ok = sigma > 0 ||
             FAIL(error, "%s:%d: the grid has no gluon for x = %g; make it with --large-x",
                  point->file, point->line, point->x);
    }
    sat_pool_free(&pool);
    return ok;
}

bool sat_predict_ratios(const SatGrid *grid, const DisOptions *dis, const DataSet *set,
                        double *predictions, SatError *error)
{
    if (sat_next_target(set, 0) == 0)
        return true;
    for (int i = 0; i < set->count; i++)
        predictions[i] = set->points[i].quantity == QUANTITY_RATIO ? 1 : predictions[i];
    const bool has_layers = grid_is_nuclear(grid) && grid->glr.target >= sat_heaviest_target(set);
    SatGrid *solved = has_layers ? NULL : solve_layers(grid, set, error);
    bool ok = has_layers || solved;
    for (int target = 0; ok && (target = sat_next_target(set, target)) > 0;) {
        SatGrid *small_x = sat_lighter_target(has_layers ? grid : solved, target, error);
        const bool resums = small_x && grid_is_resummed(grid) && dis->model == MODEL_KT;
        SatGrid *resummed = resums ? sat_solve_csrg(small_x, &grid->csrg, error) : NULL;
        const SatGrid *own = resums ? resummed : small_x;
        ok = own && add_target(own, dis, set, predictions, error);
        sat_grid_free(small_x);
        sat_grid_free(resummed);
    }
    sat_grid_free(solved);
    return ok;
}
