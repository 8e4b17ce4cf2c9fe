#include "process/structure.h"

#include "physics/options.h"

/* A share of F2 that is worth a warning. */
static const double NOTABLE = 0.01;
/* About what fits give; it only sizes that warning. */
static const double TYPICAL_LARGE_X = 9;

bool sat_grid_covers_point(const SatGrid *grid, DisPoint point, SatError *error)
{
    const double eta = log(grid->glr.x0 / point.x);
    if (!sat_check_between("x", point.x, 1e-30, 1, error) ||
        !sat_check_between("Q^2", point.q2, 1e-3, 1e7, error))
        return false;
    if (sat_grid_covers(grid, eta, 0, error))
        return true;
    if (eta > 0 && eta <= MAX_ETA && grid->origin == ORIGIN_SOLVED)
        return FAIL_AS(error, SAT_ERROR_OFF_GRID,
                       "x = %g is off the grid, which ends at %.4g; use glr-solve --eta-max %g",
                       point.x, grid_smallest_x(grid), ceil(10 * eta) / 10);
    return FAIL_IN(error, "x = %g", point.x);
}

double sat_smallest_x_at(const DisPoint *points, int count, int index)
{
    double x = 1;
    for (int i = 0; i < count; i++)
        x = points[i].q2 == points[index].q2 && points[i].x < x ? points[i].x : x;
    return x;
}

static Structure apply_kernel(const PhotonKernel *kernel, const SatGrid *grid, double area,
                              double x)
{
    GlrOptions continued = grid->glr;
    continued.large_x = has_large_x(grid) ? grid->glr.large_x : TYPICAL_LARGE_X;
    const int first_single = kernel->columns - grid->small_x.eta.count;
    Structure sum = {0};
    for (int row = 0; row < kernel->rows; row++) {
        const double eta = log(grid->glr.x0 / x) - row * DISTANCE_STEP;
        const Stencil in_eta = sat_eta_stencil(&continued, &grid->small_x.eta, eta);
        double part[PARTS], unshadowed = 0;
        const double coherence = sat_coherence_at(&grid->glr, eta);
        for (KernelPart p = 0; p < PARTS; p++) {
            const double *columns = kernel_row(kernel, row, p);
            const double singly = sat_stencil_apply(&in_eta, columns + first_single);
            unshadowed += p == PART_HELD ? 0 : area * singly;
            part[p] =
                area * (coherence * sat_stencil_apply(&in_eta, columns) + (1 - coherence) * singly);
        }
        const double charm = part[PART_CHARM_T] + part[PART_CHARM_L];
        const double f2 = part[PART_LIGHT_T] + part[PART_LIGHT_L] + charm;
        /* A row stands for the distances around it, but the first for none below it. */
        const double beyond = row == 0 ? eta < 0 : clamp(0.5 - eta / DISTANCE_STEP, 0, 1);
        const double kept = has_large_x(grid) ? 1 : 1 - beyond;
        sum.f2 += kept * f2;
        sum.fl += kept * (part[PART_LIGHT_L] + part[PART_CHARM_L]);
        sum.f2_charm += kept * charm;
        sum.fl_charm += kept * part[PART_CHARM_L];
        sum.singly += kept * unshadowed;
        sum.held += kept * part[PART_HELD];
        *(has_large_x(grid) ? &sum.above_x0 : &sum.missing) += beyond * f2;
    }
    return sum;
}

bool sat_structure_functions(const SatGrid *grid, const DisOptions *dis, double area,
                             const DisPoint *points, int count, Structure *results, SatError *error)
{
    for (int i = 0; i < count; i++)
        results[i].f2 = NAN;
    bool ok = true;
    for (int i = 0; ok && i < count; i++) {
        if (!isnan(results[i].f2))
            continue;
        Pool pool = {0};
        PhotonKernel kernel;
        ok = sat_photon_kernel_init(&kernel, grid, dis, points[i].q2,
                                    sat_smallest_x_at(points, count, i), 1, &pool, error);
        for (int j = i; ok && j < count; j++)
            if (points[j].q2 == points[i].q2)
                results[j] = apply_kernel(&kernel, grid, area, points[j].x);
        sat_pool_free(&pool);
    }
    return ok;
}

bool sat_check_valence(const GlrOptions *glr, const DisOptions *dis, SatError *error)
{
    return !has_valence(dis) || glr->target == 1 || glr->coherence ||
           FAIL(error, "in a nucleus, --valence on needs the shadowing to fade towards large x; "
                       "make the grid with --coherence on, or with --tune eic");
}

/* A valence quark is shadowed as the gluon's F2 is, as far as it is long enough. */
double sat_valence_shadowing(const GlrOptions *glr, double x, double shadowed, double singly)
{
    return singly > 0 ? 1 - sat_coherence_at(glr, log(glr->x0 / (2 * x))) * (1 - shadowed / singly)
                      : 1;
}

Valence sat_valence_at(const DisOptions *dis, DisPoint point)
{
    return has_valence(dis) ? sat_valence_quarks(valence_options(dis)->shape, point.x,
                                                 sat_valence_time(point.q2))
                            : (Valence){0, 0};
}

void sat_add_valence(const GlrOptions *glr, const DisOptions *dis, double proton_share,
                     DisPoint point, Structure *result)
{
    result->valence = valence_f2(sat_valence_at(dis, point), proton_share) *
                      sat_valence_shadowing(glr, point.x, result->f2, result->singly);
    result->f2 += result->valence;
}

static bool is_soft(DisPoint point)
{
    return point.q2 < (point.x > 0.003 ? 1.3 : 0.5);
}

static bool needs_z_exchange(DisPoint point)
{
    return point.q2 > 8000;
}

const Shortfall sat_shortfalls[SHORTFALLS] = {
    {is_soft, "the model can be over 15 % too high below Q^2 = 1.3 at x > 0.003, and below 0.5 at "
              "any x"},
    {needs_z_exchange, "the model has no Z exchange, and can be over 15 % off above Q^2 = 8000"}};

void sat_shortfall_warnings(const DisPoint *points, int count, Buffer *warnings)
{
    for (const Shortfall *known = sat_shortfalls; known < sat_shortfalls + SHORTFALLS; known++) {
        int i = 0;
        while (i < count && !known->holds_at(points[i]))
            i++;
        if (i < count)
            sat_buffer_printf(warnings, "%s, as at x = %g, Q^2 = %g\n", known->text, points[i].x,
                              points[i].q2);
    }
}

void sat_valence_warning(const DisOptions *dis, double largest_x, Buffer *warnings)
{
    if (!has_valence(dis) && largest_x > VALENCE_X)
        sat_buffer_printf(warnings,
                          "the model has no valence quarks, so it falls short at x = %g; keep to "
                          "x <= %g, or make the grid with --tune eic\n",
                          largest_x, VALENCE_X);
}

void sat_structure_warnings(const SatGrid *grid, const DisPoint *points, const Structure *results,
                            int count, Buffer *warnings)
{
    double missing = 0, held = 0;
    DisPoint most_missing = {0, 0}, most_held = {0, 0};
    for (int i = 0; i < count; i++) {
        const Structure *at = &results[i];
        if (at->missing / (at->f2 + at->missing) > missing) {
            missing = at->missing / (at->f2 + at->missing);
            most_missing = points[i];
        }
        if (at->held / at->f2 > held) {
            held = at->held / at->f2;
            most_held = points[i];
        }
    }
    if (missing > NOTABLE)
        sat_buffer_printf(warnings,
                          "the grid has no gluon above x0 = %g, so F2 lacks about %.0f %% at x = "
                          "%g, Q^2 = %g; make the grid with --large-x %g\n",
                          grid->glr.x0, 100 * missing, most_missing.x, most_missing.q2,
                          TYPICAL_LARGE_X);
    if (held > NOTABLE)
        sat_buffer_printf(warnings,
                          "%.0f %% of F2 at x = %g, Q^2 = %g has its scale held at the grid's top, "
                          "%g; raise csrg-solve's --q-max\n",
                          100 * held, most_held.x, most_held.q2, grid->csrg.q_max);
}
