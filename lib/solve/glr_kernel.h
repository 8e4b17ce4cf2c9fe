/* The GLR kernel with its delay, but without the coupling. The delay depends on l/k alone, so
 * ln(l/k) is cut into panels. Within each, the delayed N is expanded in Legendre polynomials, and
 * each moment has a matrix. */
#ifndef SAT_SOLVE_GLR_KERNEL_H
#define SAT_SOLVE_GLR_KERNEL_H

#include "base/buffer.h"
#include "physics/solver_options.h"
#include "solve/ring_stencils.h"

enum { MOMENTS = 4, MAX_PANELS = 512 };

typedef struct {
    double moment[MOMENTS];
} Moments;

/* Rows are stored and applied in strips, one row to each lane of a vector. */
enum { STRIP = 8 };

/* The moments of N at each node of the mesh. */
typedef struct {
    double *moment[MOMENTS];
} MeshMoments;

typedef enum {
    PANEL_PROMPT,   /* the delay is negligible, or switched off */
    PANEL_RESOLVED, /* the moments follow the delay */
    PANEL_LATE,     /* every parent lies before eta = 0 */
} PanelKind;

typedef struct {
    PanelKind kind;
    SatRange log_ratio; /* ln(l/k) */
    Band *bands;        /* for each strip */
    size_t start;       /* of its entries in the kernel's: [strip][node][moment][row] */
} Panel;

typedef struct {
    const Mesh *mesh;
    int panel_count;
    Panel panels[MAX_PANELS];
    Buffer entries;
    Pool pool;
} GlrKernel;

/* Call sat_glr_kernel_free whether or not this succeeds. */
SAT_CHECKED bool sat_glr_kernel_init(GlrKernel *kernel, const GlrOptions *glr, const Mesh *mesh,
                                     SatError *error);
void sat_glr_kernel_free(GlrKernel *kernel);

/* The Legendre polynomials at ln(l/k), across the panel. */
Moments sat_panel_polynomials(const Panel *panel, double log_ratio);

static inline int panel_moments(const Panel *panel)
{
    return panel->kind == PANEL_RESOLVED ? MOMENTS : 1;
}

/* Adds one panel's part of the real emission to `inflow`, which has room for whole strips. */
void sat_panel_apply(const GlrKernel *kernel, const Panel *panel, const MeshMoments *n,
                     double *inflow);

#endif
