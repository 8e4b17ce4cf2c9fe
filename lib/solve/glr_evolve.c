#include "solve/glr_evolve.h"

#include "physics/equations.h"

#include <string.h>

enum { ADAMS_ORDER = 5, HISTORY_ORDER = 5, PIECE_ORDER = 4, MAX_CORRECTIONS = 100 };

/* The corrector stops when it changes N by less than this share of the accuracy. */
static const double CONVERGED = 0.01;

typedef struct {
    const GlrOptions *glr;
    const Solution *solution;
    const GlrKernel *kernel;
    GaussRule rule;
    double *slopes;             /* dN/d(eta), laid out like the solution */
    Moments *node_weights;      /* what each eta node adds to one panel's moments */
    Moments newest[MAX_PANELS]; /* what the node being solved for adds, in each panel */
    MeshMoments moments;
    double inflow[MAX_MESH_NODES];
    double settled_inflow[MAX_MESH_NODES]; /* the part that comes from earlier nodes */
} Evolution;

static double log_ratio_at(double delay)
{
    return log(expm1(delay)) / 2;
}

static double delay_at(double log_ratio)
{
    return glr_delay(exp(2 * log_ratio), 1);
}

/* Projects N(eta - delay) over one piece of a panel, within which it is one polynomial. With no
 * history, the piece lies before eta = 0. */
static void project_piece(Evolution *evolution, const Panel *panel, SatRange piece,
                          const Axis *history)
{
    const double share = (piece.high - piece.low) / (panel->log_ratio.high - panel->log_ratio.low);
    Stencil stencil = {0, 1, {1}};
    for (int i = 0; share > 0 && i < PIECE_ORDER; i++) {
        const double y = piece.low + (piece.high - piece.low) * evolution->rule.node[i];
        const Moments polynomials = sat_panel_polynomials(panel, y);
        if (history)
            stencil = sat_axis_stencil(history, HISTORY_ORDER, axis_top(history) - delay_at(y));
        for (int j = 0; j < stencil.count; j++)
            for (int m = 0; m < MOMENTS; m++)
                evolution->node_weights[stencil.first + j].moment[m] +=
                    (2 * m + 1) * share * evolution->rule.weight[i] * polynomials.moment[m] *
                    stencil.weight[j];
    }
}

/* Sets node_weights for the equation at eta node `now`. */
static void project_panel(Evolution *evolution, const Panel *panel, int now)
{
    const Axis history = {now + 1, evolution->solution->eta.nodes};
    const bool frozen = evolution->glr->constraint == SAT_CONSTRAINT_FROZEN;
    memset(evolution->node_weights, 0, (size_t)history.count * sizeof(Moments));
    if (panel->kind != PANEL_RESOLVED) {
        const bool prompt = panel->kind == PANEL_PROMPT;
        evolution->node_weights[prompt ? now : 0].moment[0] = prompt || frozen;
        return;
    }
    const double eta = axis_top(&history), end = panel->log_ratio.high;
    double y = panel->log_ratio.low;
    for (int node = sat_axis_find(&history, eta - delay_at(y)); node >= 0 && y < end; node--) {
        const double next = clamp(log_ratio_at(eta - history.nodes[node]), y, end);
        project_piece(evolution, panel, (SatRange){y, next}, &history);
        y = next;
    }
    if (frozen)
        project_piece(evolution, panel, (SatRange){y, end}, NULL);
}

ALWAYS_INLINE void add_moments_body(const Moments *weights, const double *n, int count,
                                    const MeshMoments *to)
{
    const Moments weight = *weights;
    const MeshMoments sum = *to;
    SIMD_LOOP
    for (int j = 0; j < count; j++)
        for (int m = 0; m < MOMENTS; m++)
            sum.moment[m][j] += weight.moment[m] * n[j];
}

DISPATCHED(add_moments, (const Moments *weights, const double *n, int count, const MeshMoments *to),
           (weights, n, count, to))

/* Adds to `inflow` what the eta nodes first to end - 1 give through one panel. */
static void add_inflow(Evolution *evolution, const Panel *panel, const Moments *weights, Band nodes,
                       double *inflow)
{
    const int count = evolution->solution->mesh.count;
    bool any = false;
    for (int node = nodes.first; node < nodes.end; node++) {
        const Moments *weight = &weights[node - nodes.first];
        if (weight->moment[0] == 0)
            continue;
        for (int m = 0; !any && m < MOMENTS; m++)
            memset(evolution->moments.moment[m], 0, (size_t)count * sizeof(double));
        any = true;
        add_moments(weight, solution_row(evolution->solution, 0, node), count, &evolution->moments);
    }
    if (any)
        sat_panel_apply(evolution->kernel, panel, &evolution->moments, inflow);
}

static void gather_history(Evolution *evolution, int now)
{
    memset(evolution->settled_inflow, 0, (size_t)evolution->solution->mesh.count * sizeof(double));
    for (int p = 0; p < evolution->kernel->panel_count; p++) {
        const Panel *panel = &evolution->kernel->panels[p];
        project_panel(evolution, panel, now);
        evolution->newest[p] = evolution->node_weights[now];
        add_inflow(evolution, panel, evolution->node_weights, (Band){0, now},
                   evolution->settled_inflow);
    }
}

static double *slope_row(const Evolution *evolution, int node)
{
    return evolution->slopes + (size_t)node * (size_t)evolution->solution->mesh.count;
}

/* The right-hand side of eq. (1): real emission, less Gamma N. */
static void glr_equation(Evolution *evolution, int now)
{
    const Mesh *mesh = &evolution->solution->mesh;
    const double *n = solution_row(evolution->solution, 0, now);
    double *slope = slope_row(evolution, now);
    memcpy(evolution->inflow, evolution->settled_inflow, (size_t)mesh->count * sizeof(double));
    for (int p = 0; p < evolution->kernel->panel_count; p++)
        add_inflow(evolution, &evolution->kernel->panels[p], &evolution->newest[p],
                   (Band){now, now + 1}, evolution->inflow);
    for (int i = 0; i < mesh->count; i++)
        slope[i] = glr_alphabar(evolution->glr, square(mesh->k[i])) * evolution->inflow[i] -
                   glr_loss_rate(evolution->glr, mesh->k[i], n[i]) * n[i];
}

/* The integral over the step to `now` of the polynomial through the slopes up to `last`. */
static Stencil adams_weights(const Evolution *evolution, int now, int last)
{
    const double *eta = evolution->solution->eta.nodes, step = eta[now] - eta[now - 1];
    const int count = min_int(ADAMS_ORDER, last + 1);
    Stencil sum = {last + 1 - count, count, {0}};
    for (int i = 0; i < PIECE_ORDER; i++) {
        const Stencil at =
            sat_lagrange(eta, sum.first, count, eta[now - 1] + step * evolution->rule.node[i]);
        for (int j = 0; j < count; j++)
            sum.weight[j] += step * evolution->rule.weight[i] * at.weight[j];
    }
    return sum;
}

/* Sets N at `now`, and returns the largest relative change. */
static double advance(Evolution *evolution, int now, const Stencil *adams)
{
    const Mesh *mesh = &evolution->solution->mesh;
    const double *before = solution_row(evolution->solution, 0, now - 1);
    double *n = solution_row(evolution->solution, 0, now), change = 0, peak = 0;
    for (int i = 0; i < mesh->count; i++) {
        double value = before[i];
        for (int j = 0; j < adams->count; j++)
            value += adams->weight[j] * slope_row(evolution, adams->first + j)[i];
        const double k2 = square(mesh->k[i]), k2_n = fabs(value) * k2;
        peak = k2_n > peak ? k2_n : peak;
        const double relative = fabs(value - n[i]) * k2 / (k2_n + 1e-6 * peak + 1e-300);
        change = relative <= change ? change : relative; /* keeps a NaN */
        n[i] = value;
    }
    return change;
}

static bool take_step(Evolution *evolution, int now, SatError *error)
{
    const Stencil predictor = adams_weights(evolution, now, now - 1);
    const Stencil corrector = adams_weights(evolution, now, now);
    gather_history(evolution, now);
    advance(evolution, now, &predictor);
    for (int i = 0; i < MAX_CORRECTIONS; i++) {
        glr_equation(evolution, now);
        if (advance(evolution, now, &corrector) < CONVERGED * evolution->glr->accuracy)
            return true;
    }
    return FAIL_AS(error, SAT_ERROR_NUMERICAL,
                   "the solution diverges at eta = %.3g; a negative N does that, so check the "
                   "initial condition",
                   evolution->solution->eta.nodes[now]);
}

bool sat_glr_evolve(const GlrKernel *kernel, const GlrOptions *glr, const Solution *solution,
                    SatError *error)
{
    Pool pool = {0};
    Evolution *evolution = POOL_NEW(&pool, Evolution, 1);
    if (!sat_pool_ok(&pool, error))
        return false;
    evolution->glr = glr;
    evolution->kernel = kernel;
    evolution->solution = solution;
    evolution->rule = sat_gauss_rule(PIECE_ORDER);
    evolution->slopes = POOL_NEW(&pool, double, solution->eta.count * solution->mesh.count);
    evolution->node_weights = POOL_NEW(&pool, Moments, solution->eta.count);
    for (int m = 0; m < MOMENTS; m++)
        evolution->moments.moment[m] = POOL_NEW(&pool, double, solution->mesh.count);
    bool ok = sat_pool_ok(&pool, error);
    if (ok) {
        gather_history(evolution, 0);
        glr_equation(evolution, 0);
    }
    for (int now = 1; ok && now < solution->eta.count; now++)
        ok = take_step(evolution, now, error);
    sat_pool_free(&pool);
    return ok;
}
