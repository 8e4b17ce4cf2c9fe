#include "solve/glr_kernel.h"

#include "base/simd.h"
#include "solve/glr_steps.h"
#include "solve/initial.h"

/* The widest panel in ln(l/k), and how wide one may be beside its distance from l = k. */
static const double WIDEST_PANEL = 1.2, PANEL_GROWTH = 1.2;
/* A delay below this share of the accuracy is neglected. */
static const double NEGLIGIBLE_DELAY = 0.01;

/* Room for this many entries in each row of each panel spares most kernels a copy as they grow. */
enum { ROOMY_BAND = 32 };

static void add_panel(GlrKernel *kernel, PanelKind kind, double low, double high)
{
    kernel->panels[kernel->panel_count++] = (Panel){.kind = kind, .log_ratio = {low, high}};
}

static void lay_panels(GlrKernel *kernel, const GlrOptions *glr)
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
    RingStencils ring;
    Moments *row;   /* for the flattened N */
    Moments *strip; /* [row][node] */
} RowBuilder;

typedef struct {
    double row[STRIP];
} StripColumn;

static int count_strips(const Mesh *mesh)
{
    return (mesh->count + STRIP - 1) / STRIP;
}

ALWAYS_INLINE void add_to_row_body(const RingStencils *restrict ring, const Moments *factors,
                                   Moments *restrict row)
{
    const Moments factor = *factors;
    for (int i = 0; i < ring->count; i++) {
        Moments *entries = row + ring->first[i];
        for (int j = 0; j < STENCIL_SIZE; j++) {
            KEEP_SCALAR; /* the moments make the vector */
            for (int m = 0; m < MOMENTS; m++)
                entries[j].moment[m] += ring->weight[j][i] * factor.moment[m];
        }
    }
}

DISPATCHED(add_to_row, (const RingStencils *ring, const Moments *factors, Moments *row),
           (ring, factors, row))

/* K d^2l is alphabar times 2 dln(l), times the mean over the ring. */
static void add_ring_moments(void *context, double l, double weight)
{
    RowBuilder *builder = context;
    Moments factors = sat_panel_polynomials(builder->panel, log(l / builder->geometry.k));
    for (int m = 0; m < MOMENTS; m++)
        factors.moment[m] *= 2 * weight;
    sat_ring_stencils(builder->quadrature, &builder->geometry, builder->mesh, l, &builder->ring);
    add_to_row(&builder->ring, &factors, builder->row);
    builder->band = band_union(builder->band, builder->ring.band);
}

static void build_row(RowBuilder *builder, int row)
{
    const Mesh *mesh = builder->mesh;
    const Panel *panel = builder->panel;
    const SatRange radii = {fmax(mesh->k[row] * exp(panel->log_ratio.low), mesh->limits.low),
                            fmin(mesh->k[row] * exp(panel->log_ratio.high), mesh->limits.high)};
    builder->geometry = sat_ring_geometry(mesh->k[row], mesh->limits);
    builder->row = builder->strip + row % STRIP * mesh->count;
    sat_for_rings(builder->quadrature, &builder->geometry, radii, add_ring_moments, builder);
}

static Band build_strip(RowBuilder *builder, int strip, Buffer *entries)
{
    const Mesh *mesh = builder->mesh;
    builder->band = EMPTY_BAND;
    for (int row = strip * STRIP; row < min_int((strip + 1) * STRIP, mesh->count); row++)
        build_row(builder, row);
    for (int j = builder->band.first; j < builder->band.end; j++) {
        StripColumn columns[MOMENTS];
        for (int row = 0; row < STRIP; row++) {
            Moments *entry = &builder->strip[row * mesh->count + j];
            for (int m = 0; m < MOMENTS; m++)
                columns[m].row[row] = entry->moment[m] * mesh_flattening(mesh->k[j]);
            *entry = (Moments){{0}};
        }
        sat_buffer_add(entries, columns, (size_t)panel_moments(builder->panel) * sizeof *columns);
    }
    return builder->band;
}

bool sat_glr_kernel_init(GlrKernel *kernel, const GlrOptions *glr, const Mesh *mesh,
                         SatError *error)
{
    *kernel = (GlrKernel){.mesh = mesh};
    lay_panels(kernel, glr);
    const int rows = kernel->panel_count * mesh->count, strips = count_strips(mesh);
    RowBuilder *builder = POOL_NEW(&kernel->pool, RowBuilder, 1);
    Band *bands = POOL_NEW(&kernel->pool, Band, kernel->panel_count * strips);
    Moments *strip = POOL_NEW(&kernel->pool, Moments, STRIP * mesh->count);
    sat_buffer_reserve(&kernel->entries, (size_t)rows * ROOMY_BAND * sizeof(Moments));
    if (!sat_pool_ok(&kernel->pool, error))
        return false;
    Quadrature quadrature;
    sat_quadrature_init(&quadrature, fmax(1, sat_mesh_per_decade(mesh) / BASE_PER_DECADE));
    builder->quadrature = &quadrature;
    builder->mesh = mesh;
    builder->strip = strip;
    for (int p = 0; p < kernel->panel_count; p++) {
        Panel *panel = &kernel->panels[p];
        builder->panel = panel;
        panel->bands = bands + p * strips;
        panel->start = kernel->entries.size / sizeof(StripColumn);
        for (int s = 0; s < strips; s++)
            panel->bands[s] = build_strip(builder, s, &kernel->entries);
    }
    return sat_buffer_ok(&kernel->entries, error);
}

void sat_glr_kernel_free(GlrKernel *kernel)
{
    sat_buffer_free(&kernel->entries);
    sat_pool_free(&kernel->pool);
}

/* Each moment has a sum of its own, so that one addition need not wait for the last. */
ALWAYS_INLINE void apply_strips(const GlrKernel *kernel, const Panel *panel, int moments,
                                MeshMoments n, double *inflow)
{
    const StripColumn *column = BUFFER_ITEMS(&kernel->entries, const StripColumn) + panel->start;
    for (int strip = 0; strip < count_strips(kernel->mesh); strip++, inflow += STRIP) {
        StripColumn sums[MOMENTS] = {0};
        for (int j = panel->bands[strip].first; j < panel->bands[strip].end; j++) {
            KEEP_SCALAR; /* the rows make the vector */
            for (int m = 0; m < moments; m++, column++)
                for (int row = 0; row < STRIP; row++)
                    sums[m].row[row] += column->row[row] * n.moment[m][j];
        }
        /* Unrolled, this has gcc 12 split the sums above into scalars. */
        for (int m = 0; m < moments; m++)
#pragma GCC unroll 1
            for (int row = 0; row < STRIP; row++)
                inflow[row] += sums[m].row[row];
    }
}

ALWAYS_INLINE void apply_panel_body(const GlrKernel *kernel, const Panel *panel,
                                    const MeshMoments *n, double *inflow)
{
    if (panel_moments(panel) == MOMENTS)
        apply_strips(kernel, panel, MOMENTS, *n, inflow);
    else
        apply_strips(kernel, panel, 1, *n, inflow);
}

DISPATCHED(apply_panel,
           (const GlrKernel *kernel, const Panel *panel, const MeshMoments *n, double *inflow),
           (kernel, panel, n, inflow))

void sat_panel_apply(const GlrKernel *kernel, const Panel *panel, const MeshMoments *n,
                     double *inflow)
{
    apply_panel(kernel, panel, n, inflow);
}
