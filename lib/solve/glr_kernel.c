#include "solve/glr_kernel.h"

#include "base/simd.h"
#include "physics/equations.h"
#include "solve/glr_steps.h"
#include "solve/initial.h"

#include <string.h>

/* The widest panel in ln(l/k), and how wide one may be beside its distance from l = k. */
static const double WIDEST_PANEL = 1.2, PANEL_GROWTH = 1.2;
/* A delay below this share of the accuracy is neglected. */
static const double NEGLIGIBLE_DELAY = 0.01;

/* Room for this many entries a row spares most panels a copy as they grow. */
enum { ROOMY_BAND = 48 };

static void add_panel(GlrKernel *kernel, PanelKind kind, double low, double high)
{
    kernel->panels[kernel->panel_count++] = (Panel){.kind = kind, .log_ratio = {low, high}};
}

static void lay_panels(GlrKernel *kernel, const SatGlrOptions *glr)
{
    if (glr->constraint == SAT_CONSTRAINT_NONE) {
        add_panel(kernel, PANEL_PROMPT, -INFINITY, INFINITY);
        return;
    }
    const double shrink = 1 / sat_delay_refinement(glr, kernel->mesh);
    const double last = fmin(log(expm1(glr->eta_max)) / 2, log(glr->uv_cutoff / glr->cutoff));
    double edge = fmin(log(NEGLIGIBLE_DELAY * glr->accuracy) / 2, last - 1);
    add_panel(kernel, PANEL_PROMPT, -INFINITY, edge);
    while (edge < last) {
        const double growth = PANEL_GROWTH * shrink;
        const double graded = edge < 0 ? -edge * growth / (1 + growth) : edge * growth;
        const double width =
            clamp(graded, sat_peak_delay_width(glr) * shrink, WIDEST_PANEL * shrink);
        add_panel(kernel, PANEL_RESOLVED, edge, edge + width);
        edge += width;
    }
    add_panel(kernel, PANEL_LATE, edge, INFINITY);
}

Moments sat_panel_polynomials(const Panel *panel, double log_ratio)
{
    if (panel->kind != PANEL_RESOLVED)
        return (Moments){{1}};
    const SatRange y = panel->log_ratio;
    const double x = (2 * log_ratio - y.low - y.high) / (y.high - y.low);
    return (Moments){{1, x, 1.5 * x * x - 0.5, x * (2.5 * x * x - 1.5)}};
}

typedef struct {
    const Quadrature *quadrature;
    const Mesh *mesh;
    const Panel *panel;
    RingGeometry geometry;
    Band band;
    double ring[MAX_MESH_NODES];
    Moments row[MAX_MESH_NODES];
} RowBuilder;

/* K d^2l is alphabar times 2 dln(l), times the mean over the ring. */
static void add_ring_moments(void *context, double l, double weight)
{
    RowBuilder *builder = context;
    const Band band = sat_add_ring(builder->quadrature, &builder->geometry, builder->mesh, l,
                                   2 * weight, builder->ring);
    const Moments polynomials = sat_panel_polynomials(builder->panel, log(l / builder->geometry.k));
    for (int j = band.first; j < band.end; j++) {
        for (int m = 0; m < MOMENTS; m++)
            builder->row[j].moment[m] += builder->ring[j] * polynomials.moment[m];
        builder->ring[j] = 0;
    }
    builder->band = band_union(builder->band, band);
}

static void build_row(RowBuilder *builder, Panel *panel, int row)
{
    const double k = builder->geometry.k;
    const SatRange limits = builder->mesh->limits;
    const SatRange radii = {fmax(k * exp(panel->log_ratio.low), limits.low),
                            fmin(k * exp(panel->log_ratio.high), limits.high)};
    builder->panel = panel;
    builder->band = EMPTY_BAND;
    sat_for_rings(builder->quadrature, &builder->geometry, radii, add_ring_moments, builder);
    const Band band = builder->band;
    if (band.end <= band.first)
        return;
    const size_t size = (size_t)(band.end - band.first) * sizeof(Moments);
    panel->bands[row] = band;
    sat_buffer_add(&panel->entries, builder->row + band.first, size);
    memset(builder->row + band.first, 0, size);
}

bool sat_glr_kernel_init(GlrKernel *kernel, const SatGlrOptions *glr, const Mesh *mesh,
                         SatError *error)
{
    *kernel = (GlrKernel){.mesh = mesh};
    lay_panels(kernel, glr);
    RowBuilder *builder = POOL_NEW(&kernel->pool, RowBuilder, 1);
    for (int p = 0; p < kernel->panel_count; p++) {
        kernel->panels[p].bands = POOL_NEW(&kernel->pool, Band, mesh->count);
        sat_buffer_reserve(&kernel->panels[p].entries,
                           (size_t)mesh->count * ROOMY_BAND * sizeof(Moments));
    }
    if (!sat_pool_ok(&kernel->pool, error))
        return false;
    Quadrature quadrature;
    sat_quadrature_init(&quadrature, fmax(1, sat_mesh_per_decade(mesh) / BASE_PER_DECADE));
    builder->quadrature = &quadrature;
    builder->mesh = mesh;
    for (int row = 0; row < mesh->count; row++) {
        builder->geometry = sat_ring_geometry(mesh->k[row], mesh->limits);
        for (int p = 0; p < kernel->panel_count; p++)
            build_row(builder, &kernel->panels[p], row);
    }
    for (int p = 0; p < kernel->panel_count; p++)
        if (!sat_buffer_ok(&kernel->panels[p].entries, error))
            return false;
    return true;
}

void sat_glr_kernel_free(GlrKernel *kernel)
{
    for (int p = 0; p < kernel->panel_count; p++)
        sat_buffer_free(&kernel->panels[p].entries);
    sat_pool_free(&kernel->pool);
}

ALWAYS_INLINE void add_product(Moments *sum, const Moments *entry, const Moments *n)
{
    for (int m = 0; m < MOMENTS; m++)
        sum->moment[m] += entry->moment[m] * n->moment[m];
}

/* Two sums, so that one addition need not wait for the last. */
ALWAYS_INLINE void apply_panel_body(const Panel *panel, int rows, const Moments *n, double *inflow)
{
    const Moments *entry = BUFFER_ITEMS(&panel->entries, const Moments);
    for (int row = 0; row < rows; row++) {
        const Band band = panel->bands[row];
        Moments even = {{0}}, odd = {{0}};
        int j = band.first;
        for (; j + 1 < band.end; j += 2) {
            KEEP_SCALAR; /* the moments make the vector */
            add_product(&even, entry++, &n[j]);
            add_product(&odd, entry++, &n[j + 1]);
        }
        if (j < band.end)
            add_product(&even, entry++, &n[j]);
        for (int m = 0; m < MOMENTS; m++)
            even.moment[m] += odd.moment[m];
        inflow[row] += (even.moment[0] + even.moment[1]) + (even.moment[2] + even.moment[3]);
    }
}

DISPATCHED(apply_panel, (const Panel *panel, int rows, const Moments *n, double *inflow),
           (panel, rows, n, inflow))

void sat_panel_apply(const GlrKernel *kernel, const Panel *panel, const Moments *n, double *inflow)
{
    apply_panel(panel, kernel->mesh->count, n, inflow);
}
