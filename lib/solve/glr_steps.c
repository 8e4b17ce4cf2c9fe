#include "solve/glr_steps.h"

#include "physics/equations.h"
#include "solve/initial.h"

/* At the default accuracy: steps grow with their distance from a kink, up to a longest step. */
static const double GROWTH = 0.25;
static const double LONGEST_TIMES_ALPHABAR = 0.025;
/* `fixed` starts as eta ln(eta); `frozen` has each of its kinks one derivative later. */
static const double FIRST_STEP = 2e-3, FIRST_STEP_FIXED = 5e-5;
static const double FIXED_REFINEMENT = 1.5;
static const double SOFT_KINK_STEP = 0.03;

double sat_delay_refinement(const GlrOptions *glr, const Mesh *mesh)
{
    const double for_accuracy = sat_refinement(glr->accuracy, 4);
    if (glr->constraint != SAT_CONSTRAINT_FIXED)
        return for_accuracy;
    /* The edge at delay = eta sweeps across N, so what is sharp in k becomes sharp in eta. */
    return FIXED_REFINEMENT * fmax(for_accuracy, sqrt(sat_mesh_per_decade(mesh) / BASE_PER_DECADE));
}

double sat_peak_delay_width(const GlrOptions *glr)
{
    return glr->constraint == SAT_CONSTRAINT_FIXED
               ? clamp(0.25 / trusted_range(glr).high, 2e-4, SOFT_KINK_STEP)
               : SOFT_KINK_STEP;
}

static double near_kink(double eta, double kink, double smallest)
{
    return fmax(smallest, GROWTH * fabs(eta - kink));
}

static double smooth_step(const GlrOptions *glr, double eta)
{
    const bool fixed = glr->constraint == SAT_CONSTRAINT_FIXED;
    double step = fmin(near_kink(eta, 0, fixed ? FIRST_STEP_FIXED : FIRST_STEP),
                       LONGEST_TIMES_ALPHABAR / fmax(glr_largest_alphabar(glr, 1), 0.1));
    if (glr->constraint != SAT_CONSTRAINT_NONE)
        step = fmin(step, near_kink(eta, M_LN2, sat_peak_delay_width(glr)));
    return fixed ? fmin(step, near_kink(eta, 2 * M_LN2, SOFT_KINK_STEP)) : step;
}

/* The corrector converges only while the step times the fastest rate of loss stays near 1. */
static double stable_step(const GlrOptions *glr, const Spectrum *start)
{
    double fastest = log(glr->uv_cutoff / glr->cutoff);
    for (int i = 0; i < start->mesh->count; i++)
        fastest = fmax(fastest, 2 * fabs(start->n[i]));
    return 1 / (glr_largest_alphabar(glr, 0) * fastest);
}

int sat_glr_steps(const GlrOptions *glr, const Spectrum *start, double *nodes)
{
    const double refinement = sat_delay_refinement(glr, start->mesh);
    const double longest = fmin(stable_step(glr, start), glr->eta_max / STENCIL_SIZE);
    int count = 1;
    for (double eta = 0; eta < glr->eta_max && count <= MAX_AXIS_NODES; count++) {
        const double step = fmin(smooth_step(glr, eta) / refinement, longest);
        /* The last few steps share what is left, so that none is a sliver. */
        const double left = glr->eta_max - eta, steps_left = ceil(left / step);
        eta = steps_left <= 1 ? glr->eta_max : eta + (steps_left <= 3 ? left / steps_left : step);
        if (nodes)
            nodes[count] = eta;
    }
    return count;
}
