/* The GLR kernel with its delay, but without the coupling. The delay depends on l/k alone, so
 * ln(l/k) is cut into panels. Within each, the delayed N is expanded in Legendre polynomials, and
 * each moment has a matrix. */
#ifndef SAT_SOLVE_GLR_KERNEL_H
#define SAT_SOLVE_GLR_KERNEL_H

#include "base/buffer.h"
#include "solve/kernel.h"

enum { MOMENTS = 4, MAX_PANELS = 512 };

typedef struct {
    double moment[MOMENTS];
} Moments;

typedef enum {
    PANEL_PROMPT,   /* the delay is negligible, or switched off */
    PANEL_RESOLVED, /* the moments follow the delay */
    PANEL_LATE,     /* every parent lies before eta = 0 */
} PanelKind;

typedef struct {
    PanelKind kind;
    SatRange log_ratio; /* ln(l/k) */
    Band *bands;        /* for each row */
    Buffer entries;     /* Moments, band after band */
} Panel;

typedef struct {
    const Mesh *mesh;
    int panel_count;
    Panel panels[MAX_PANELS];
    Pool pool;
} GlrKernel;

/* Call sat_glr_kernel_free whether or not this succeeds. */
SAT_CHECKED bool sat_glr_kernel_init(GlrKernel *kernel, const SatGlrOptions *glr, const Mesh *mesh,
                                     SatError *error);
void sat_glr_kernel_free(GlrKernel *kernel);

/* The Legendre polynomials at ln(l/k), across the panel. */
Moments sat_panel_polynomials(const Panel *panel, double log_ratio);

/* Adds one panel's part of the real emission to `inflow`, given the moments of N at each node. */
void sat_panel_apply(const GlrKernel *kernel, const Panel *panel, const Moments *n, double *inflow);

#endif
