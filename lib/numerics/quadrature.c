#include "numerics/quadrature.h"

#include "base/number.h"
#include "numerics/vectormath.h"

#include <gsl/gsl_integration.h>
#include <math.h>

enum { PANEL_ORDER = 5, KINK_ORDER = 8, ARC_ORDER = 6 };

/* N is flat, up to a logarithm, below this fraction of k and of 1 GeV. */
static const double FLAT_FRACTION = 0.02;
/* A panel may be this many times as wide as its distance from a peak. */
static const double PANEL_GROWTH = 1.5;
static const double ARC_GROWTH = 2.5;

GaussRule sat_gauss_rule(int order)
{
    GaussRule rule = {.order = order};
    /* From order 2 to 20 GSL returns a table of its own, so this cannot fail. */
    gsl_integration_glfixed_table *table = gsl_integration_glfixed_table_alloc((size_t)order);
    for (int i = 0; i < order; i++)
        gsl_integration_glfixed_point(0, 1, (size_t)i, &rule.node[i], &rule.weight[i], table);
    gsl_integration_glfixed_table_free(table);
    return rule;
}

void sat_quadrature_init(Quadrature *quadrature, double fineness)
{
    quadrature->fineness = fineness;
    for (int order = 2; order <= MAX_GAUSS_ORDER; order++) {
        quadrature->gauss[order] = sat_gauss_rule(order);
        for (int i = 0; i < order; i++)
            quadrature->even_cosine[order][i] = cos(M_PI * (i + 0.5) / order);
    }
}

RingGeometry sat_ring_geometry(double k, SatRange limits)
{
    return (RingGeometry){.k = k,
                          .smallest = greater(limits.low, FLAT_FRACTION * lesser(k, 1)),
                          .kink_count = 3,
                          .kinks = {k - limits.low, k + limits.low, limits.high - k}};
}

static double distance_to(double point, SatRange panel)
{
    return point < panel.low ? panel.low - point : point > panel.high ? point - panel.high : 0;
}

/* Narrow panels, such as those between a caller's own edges, need few nodes. */
static int order_for(double relative_width)
{
    return relative_width < 0.04 ? 2 : relative_width < 0.25 ? 3 : PANEL_ORDER;
}

static void visit_panel(const Quadrature *quadrature, SatRange panel, int order, RingVisitor *visit,
                        void *context)
{
    const GaussRule *rule = &quadrature->gauss[order];
    const double width = log(panel.high / panel.low);
    for (int i = 0; i < order; i++) {
        double x = rule->node[i], weight = rule->weight[i];
        if (order == KINK_ORDER) { /* straightens a square root at either end */
            weight *= 6 * x * (1 - x);
            x = x * x * (3 - 2 * x);
        }
        visit(context, panel.low * exp(width * x), width * weight);
    }
}

void sat_for_rings(const Quadrature *quadrature, const RingGeometry *geometry, SatRange radii,
                   RingVisitor *visit, void *context)
{
    if (!(radii.high > radii.low))
        return;
    const double width = (radii.high - radii.low) * quadrature->fineness;
    const double peak = greater(distance_to(geometry->k, radii), geometry->smallest);
    double split = 0, nearest_kink = INFINITY;
    for (int i = 0; i < geometry->kink_count; i++) {
        if (geometry->kinks[i] > radii.low && geometry->kinks[i] < radii.high)
            split = geometry->kinks[i];
        nearest_kink = lesser(nearest_kink, distance_to(geometry->kinks[i], radii));
    }
    /* Well inside k the integrand is all but constant in ln(radius). */
    const double longest = radii.high < 0.1 * lesser(geometry->k, nearest_kink) ? 10 : PANEL_GROWTH;
    if (split == 0 && (width > PANEL_GROWTH * peak || width > longest * radii.low))
        split = sqrt(radii.low * radii.high);
    if (split > radii.low && split < radii.high) {
        sat_for_rings(quadrature, geometry, (SatRange){radii.low, split}, visit, context);
        sat_for_rings(quadrature, geometry, (SatRange){split, radii.high}, visit, context);
        return;
    }
    const double smooth_over = lesser(lesser(peak, radii.low), nearest_kink);
    const int order = nearest_kink < 0.1 * width ? KINK_ORDER : order_for(width / smooth_over);
    visit_panel(quadrature, radii, order, visit, context);
}

/* On a whole ring far from the peak, equal angles converge fastest. 0 if they do not serve. */
static int even_order(double ratio)
{
    return ratio < 0.01 ? 2 : ratio < 0.12 ? 4 : ratio < 0.35 ? 8 : 0;
}

/* The variable along a ring is t = tan(angle/4), which needs no trigonometry. */
static double arc_position(double side, double gap, double product)
{
    const double sine2 = clamp((side - gap) * (side + gap) / (4 * product), 0, 1);
    return sqrt(sine2) / (1 + sqrt(1 - sine2));
}

/* For now each side holds its t. */
static void add_arc(const GaussRule *restrict rule, SatRange arc, Ring *restrict ring)
{
    for (int i = 0; i < ARC_ORDER; i++) {
        ring->side[ring->count + i] = arc.low + (arc.high - arc.low) * rule->node[i];
        ring->weight[ring->count + i] = (arc.high - arc.low) * rule->weight[i];
    }
    ring->count += ARC_ORDER;
}

static void pad(Ring *ring)
{
    for (int i = 0; i < DOUBLES_IN_VECTOR; i++) {
        ring->side[ring->count + i] = 1;
        ring->weight[ring->count + i] = 0;
    }
}

ALWAYS_INLINE void find_sides_body(Ring *ring, double gap, double product)
{
    const int count = whole_vectors(ring->count);
    for (int i = 0; i < count; i++) {
        const double t = ring->side[i], inverse = 1 / (1 + t * t);
        ring->side[i] = sqrt(gap * gap + 16 * product * square(t * inverse));
        ring->weight[i] *= inverse * (4 / M_PI);
    }
}

DISPATCHED(find_sides, (Ring * ring, double gap, double product), (ring, gap, product))

void sat_ring_nodes(const Quadrature *quadrature, const RingGeometry *geometry, double radius,
                    SatRange limits, Ring *ring)
{
    const double k = geometry->k, gap = fabs(k - radius), product = k * radius;
    const double larger = greater(k, radius), smaller = lesser(k, radius);
    const double room = lesser(larger, limits.high - larger);
    const int even =
        room > 0 && gap >= limits.low ? even_order(smaller / room * quadrature->fineness) : 0;
    ring->count = even;
    for (int i = 0; i < even; i++) {
        const double cosine = quadrature->even_cosine[even][i];
        ring->side[i] = sqrt(k * k + radius * radius + 2 * product * cosine);
        ring->weight[i] = 1.0 / even;
    }
    if (even) {
        pad(ring);
        return;
    }
    const double end = arc_position(limits.high, gap, product);
    const double peak_width = greater(gap, geometry->smallest) / (4 * sqrt(product));
    const double longest = 1 / quadrature->fineness;
    for (double t = arc_position(limits.low, gap, product); t < end;) {
        const double step = lesser(ARC_GROWTH * greater(t, 0.5 * peak_width), 1) * longest;
        const bool last = t + 1.2 * step >= end ||
                          ring->count + 2 * ARC_ORDER + DOUBLES_IN_VECTOR > MAX_RING_NODES;
        const double next = last ? end : t + step;
        add_arc(&quadrature->gauss[ARC_ORDER], (SatRange){t, next}, ring);
        t = next;
    }
    pad(ring);
    find_sides(ring, gap, product);
}
