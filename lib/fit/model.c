#include "fit/model.h"

#include "base/simd.h"
#include "fit/diffraction.h"
#include "fit/ratios.h"
#include "physics/equations.h"
#include "solve/csrg.h"
#include "solve/glr.h"
#include "solve/initial.h"

#include <stdlib.h>

enum { CHAINS = 8, CACHED_ROWS = 16 };

struct Model {
    const DataSet *set;
    DisPoint *points;
    double smallest_x;
    SatGrid *start; /* has the mesh */
    GlrKernel glr_kernel;
    Pool pool;

    Tune kernels_for; /* what the photon's kernels were made for */
    PhotonKernel *kernels;
    int *kernel_of;
    Pool kernel_pool;

    GlrOptions sums_for; /* what the sums were made for */
    Solution solution;
    Pool solution_pool;
    int etas;       /* N is kept at this many multiples of DISTANCE_STEP */
    int layers;     /* and for up to this many nucleons behind one another */
    double *even_n; /* [layer][eta][k] */
    /* [point][layer][row]: sigma_r for a unit area, without the factor of --large-x */
    double *terms;
    int most_rows;

    ValenceShape quarks_for; /* what the valence quarks were made for */
    Valence *quarks;         /* at each point */
    double *of_proton;       /* the gluon's part of sigma_r there */

    SatGrid *proton; /* for diffraction; kept while only the norms or the masses change */
};

static bool prepare(Model *model, const Tune *start, SatError *error)
{
    const DataSet *set = model->set;
    model->points = POOL_NEW(&model->pool, DisPoint, set->count);
    model->kernels = POOL_NEW(&model->pool, PhotonKernel, set->count);
    model->kernel_of = POOL_NEW(&model->pool, int, set->count);
    model->quarks = POOL_NEW(&model->pool, Valence, set->count);
    model->of_proton = POOL_NEW(&model->pool, double, set->count);
    if (!sat_pool_ok(&model->pool, error))
        return false;
    model->smallest_x = 1;
    for (int i = 0; i < set->count; i++) {
        model->points[i] = (DisPoint){set->points[i].x, set->points[i].q2};
        model->smallest_x = fmin(model->smallest_x, set->points[i].x);
    }
    GlrOptions glr = start->glr;
    glr.eta_max = 0;
    model->start = sat_solve_glr(&glr, error);
    glr.eta_max = DISTANCE_STEP * 3 - log(model->smallest_x); /* enough for any x0 */
    return model->start &&
           sat_glr_kernel_init(&model->glr_kernel, &glr, &model->start->small_x.mesh, error);
}

Model *sat_model_new(const Tune *start, const DataSet *set, SatError *error)
{
    Model *model = calloc(1, sizeof *model);
    if (model)
        model->set = set;
    if (model ? prepare(model, start, error) : FAIL_MEMORY(error))
        return model;
    sat_model_free(model);
    return NULL;
}

void sat_model_free(Model *model)
{
    if (!model)
        return;
    sat_grid_free(model->start);
    sat_grid_free(model->proton);
    sat_glr_kernel_free(&model->glr_kernel);
    sat_pool_free(&model->pool);
    sat_pool_free(&model->kernel_pool);
    sat_pool_free(&model->solution_pool);
    free(model);
}

/* Makes a grid whose "etas" are the nodes in k, so that the kernels' columns act on N there. */
static bool make_unit_grid(SatGrid *units, const Model *model, const Tune *tune, SatError *error)
{
    *units =
        (SatGrid){.glr = model->start->glr, .csrg = tune->csrg, .small_x = model->start->small_x};
    return tune->hard.dis.model == MODEL_KT
               ? sat_csrg_propagate_nodes(units, error)
               : sat_unit_solution(&units->small_x, &units->pool, error);
}

static bool make_kernels(Model *model, const Tune *tune, SatError *error)
{
    const int count = model->set->count;
    SatGrid units;
    sat_pool_free(&model->kernel_pool);
    bool ok = make_unit_grid(&units, model, tune, error);
    model->most_rows = 0;
    for (int i = 0; ok && i < count; i++) {
        int first = 0;
        while (model->points[first].q2 != model->points[i].q2)
            first++;
        model->kernel_of[i] = first;
        ok = first < i ||
             sat_photon_kernel_init(&model->kernels[i], &units, &tune->hard.dis,
                                    model->points[i].q2, sat_smallest_x_at(model->points, count, i),
                                    1, &model->kernel_pool, error);
        model->most_rows = max_int(model->most_rows, model->kernels[first].rows);
    }
    sat_pool_free(&units.pool);
    model->kernels_for = ok ? *tune : (Tune){0};
    return ok;
}

static double *even_row(const Model *model, int layer, int eta)
{
    return model->even_n +
           (ptrdiff_t)(layer * model->etas + eta) * model->start->small_x.mesh.count;
}

static double *terms_of(const Model *model, int point, int layer)
{
    return model->terms + (ptrdiff_t)(point * model->layers + layer) * model->most_rows;
}

static bool solve(Model *model, GlrOptions glr, SatError *error)
{
    Pool *pool = &model->solution_pool;
    sat_pool_free(pool);
    model->etas = (int)(fmax(log(glr.x0 / model->smallest_x), 0) / DISTANCE_STEP) + 2;
    glr.eta_max = (model->etas - 1) * DISTANCE_STEP;
    const Mesh *mesh = &model->start->small_x.mesh;
    Spectrum *starts = POOL_NEW(pool, Spectrum, model->layers);
    model->even_n = POOL_NEW(pool, double, model->layers * model->etas * mesh->count);
    model->terms = POOL_NEW(pool, double, model->set->count * model->layers * model->most_rows);
    if (!sat_pool_ok(pool, error))
        return false;
    for (int layer = 0; layer < model->layers; layer++)
        sat_model_layer(&glr, layer, mesh, &starts[layer]);
    if (!sat_glr_solve_from(&model->glr_kernel, &glr, starts, model->layers, &model->solution, pool,
                            error))
        return false;
    for (int e = 0; e < model->etas; e++) {
        const Stencil in_eta =
            sat_axis_stencil(&model->solution.eta, STENCIL_SIZE, e * DISTANCE_STEP);
        for (int layer = 0; layer < model->layers; layer++)
            for (int j = 0; j < in_eta.count; j++)
                for (int i = 0; i < mesh->count; i++)
                    even_row(model, layer, e)[i] +=
                        in_eta.weight[j] *
                        solution_row(&model->solution, layer, in_eta.first + j)[i];
    }
    return true;
}

/* One row of the kernel, as the point's sigma_r, on N between two rows. */
ALWAYS_INLINE double row_times_n(const PhotonKernel *kernel, int row, const DataPoint *point,
                                 const double *n, double upper)
{
    const double light = point->quantity != QUANTITY_CHARM,
                 kept = reduced_cross_section(1, 1, point->y);
    const double *light_t = kernel_row(kernel, row, PART_LIGHT_T),
                 *light_l = kernel_row(kernel, row, PART_LIGHT_L);
    const double *charm_t = kernel_row(kernel, row, PART_CHARM_T),
                 *charm_l = kernel_row(kernel, row, PART_CHARM_L);
    const int count = kernel->columns;
    double terms[MAX_MESH_NODES + CHAINS], sums[CHAINS] = {0}, sum = 0;
    for (int i = 0; i < count; i++)
        terms[i] = (light * (light_t[i] + kept * light_l[i]) + charm_t[i] + kept * charm_l[i]) *
                   (n[i] + upper * (n[count + i] - n[i]));
    for (int i = 0; i < CHAINS; i++)
        terms[count + i] = 0;
    for (int i = 0; i < count; i += CHAINS)
        for (int chain = 0; chain < CHAINS; chain++)
            sums[chain] += terms[i + chain];
    for (int chain = 0; chain < CHAINS; chain++)
        sum += sums[chain];
    return sum;
}

ALWAYS_INLINE void find_terms(Model *model, double x0, int i, int first_row)
{
    const DataPoint *point = &model->set->points[i];
    const PhotonKernel *kernel = &model->kernels[model->kernel_of[i]];
    const double place = log(x0 / point->x) / DISTANCE_STEP, upper = place - floor(place);
    const int end = min_int(min_int(kernel->rows, first_row + CACHED_ROWS),
                            (int)(-log(point->x) / DISTANCE_STEP) + 1);
    for (int layer = 0; layer < (point->quantity == QUANTITY_RATIO ? model->layers : 1); layer++)
        for (int row = first_row, e = (int)floor(place) - row; row < end; row++, e--)
            terms_of(model, i, layer)[row] = row_times_n(
                kernel, row, point, even_row(model, layer, max_int(e, 0)), e < 0 ? 0 : upper);
}

/* A few rows of one kernel at a time, so that they stay in the cache for all its points. */
ALWAYS_INLINE void sum_rows_body(Model *model, double x0)
{
    for (int first = 0; first < model->set->count; first++)
        for (int row = 0; model->kernel_of[first] == first && row < model->kernels[first].rows;
             row += CACHED_ROWS)
            for (int i = first; i < model->set->count; i++)
                if (model->kernel_of[i] == first)
                    find_terms(model, x0, i, row);
}

DISPATCHED(sum_rows, (Model * model, double x0), (model, x0))

static bool same_kernels(const Tune *a, const Tune *b)
{
    return a->csrg.q0 == b->csrg.q0 && a->csrg.alphabar == b->csrg.alphabar &&
           a->hard.dis.scale_factor == b->hard.dis.scale_factor &&
           a->hard.dis.light_mass == b->hard.dis.light_mass &&
           a->hard.dis.charm_mass == b->hard.dis.charm_mass;
}

static bool same_solution(const GlrOptions *a, const GlrOptions *b)
{
    return a->qs2 == b->qs2 && a->lambda == b->lambda && a->gamma == b->gamma && a->ec == b->ec &&
           a->alphabar == b->alphabar && a->damping == b->damping && a->x0 == b->x0;
}

/* A fit may try an area at which too many nucleons overlap, and must then step back. */
static bool find_overlaps(GlrOptions *glr, int target, Overlaps *overlaps, SatError *error)
{
    glr->target = target;
    *overlaps = (Overlaps){1, {glr->area}};
    if (target == 1 || sat_overlaps_init(overlaps, glr, error))
        return true;
    error->code = SAT_ERROR_NUMERICAL;
    return false;
}

static bool update_terms(Model *model, const Tune *tune, SatError *error)
{
    GlrOptions heaviest = tune->glr;
    Overlaps overlaps;
    if (!find_overlaps(&heaviest, sat_heaviest_target(model->set), &overlaps, error))
        return false;
    const bool new_kernels = !same_kernels(&model->kernels_for, tune);
    if (!new_kernels && same_solution(&model->sums_for, &tune->glr) &&
        overlaps.count <= model->layers)
        return true;
    model->sums_for = (GlrOptions){0};
    model->layers = overlaps.count;
    if ((new_kernels && !make_kernels(model, tune, error)) || !solve(model, tune->glr, error))
        return false;
    sum_rows(model, tune->glr.x0);
    model->sums_for = tune->glr;
    return true;
}

/* For each nucleon of glr->target. */
static double cross_section(const Model *model, const GlrOptions *glr, const Overlaps *overlaps,
                            int point)
{
    const double top = log(glr->x0 / model->points[point].x);
    double sum = 0;
    for (int row = 0; row < model->most_rows; row++) {
        if (terms_of(model, point, 0)[row] == 0)
            continue;
        const double eta = top - row * DISTANCE_STEP, coherence = sat_coherence_at(glr, eta);
        double term = 0;
        for (int layer = 0; layer < overlaps->count; layer++)
            term += sat_layer_area(overlaps, glr, layer, coherence) / (glr->target * glr->area) *
                    terms_of(model, point, layer)[row];
        sum += eta < 0 ? term * large_x_factor(glr, eta) : term;
    }
    return glr->area / MILLIBARN_GEV2 * sum;
}

static void update_quarks(Model *model, const DisOptions *dis)
{
    const ValenceShape shape = valence_options(dis)->shape;
    if (shape.power == model->quarks_for.power && shape.slope == model->quarks_for.slope)
        return;
    for (int i = 0; i < model->set->count; i++)
        model->quarks[i] = sat_valence_at(dis, model->points[i]);
    model->quarks_for = shape;
}

/* The proton comes first, since the shadowing of the valence quarks needs it. */
static bool predict_inclusive(Model *model, const Tune *tune, double *predictions, SatError *error)
{
    const DataSet *set = model->set;
    if (!update_terms(model, tune, error))
        return false;
    update_quarks(model, &tune->hard.dis);
    for (int i = 0; i < set->count; i++)
        predictions[i] = 1;
    for (int target = 1; target > 0; target = sat_next_target(set, target)) {
        GlrOptions glr = tune->glr;
        Overlaps overlaps;
        if (!find_overlaps(&glr, target, &overlaps, error) ||
            !sat_check_valence(&glr, &tune->hard.dis, error))
            return false;
        for (int i = 0; i < set->count; i++) {
            const DataPoint *point = &set->points[i];
            if (target > 1 && !needs_target(point, target))
                continue;
            const double of_gluon = cross_section(model, &glr, &overlaps, i);
            if (target == 1)
                model->of_proton[i] = of_gluon;
            predictions[i] *= sat_target_factor(
                point, target, of_gluon, model->quarks[i],
                sat_valence_shadowing(&glr, point->x, of_gluon, model->of_proton[i]));
        }
    }
    return true;
}

static bool predict_diffractive(Model *model, const Tune *tune, double *predictions,
                                SatError *error)
{
    const GlrOptions *solved = model->proton ? &model->proton->glr : NULL;
    if (!solved || !same_solution(solved, &tune->glr) || solved->area != tune->glr.area ||
        solved->large_x != tune->glr.large_x || solved->eta_max != tune->glr.eta_max) {
        sat_grid_free(model->proton);
        model->proton = sat_solve_glr(&tune->glr, error);
    }
    return model->proton && sat_predict_diffractive(model->proton, &tune->hard.dis, model->set,
                                                    predictions, NULL, error);
}

bool sat_model_predict(Model *model, const Tune *tune, double *predictions, SatError *error)
{
    const int diffractive = data_count(model->set, QUANTITY_DIFFRACTIVE);
    return (diffractive == model->set->count ||
            predict_inclusive(model, tune, predictions, error)) &&
           (diffractive == 0 || predict_diffractive(model, tune, predictions, error));
}
