#include "shower/rates.h"

#include "physics/equations.h"

/* Steps for each unit of alphabar times the span. */
static const double STEPS_PER_EMISSION_LENGTH = 80;
enum { MIN_TIME_STEPS = 64, MAX_TIME_STEPS = 256 };

Rates sat_stage_rates(const SatGrid *grid, const SatShowerOptions *options, SatStage kind)
{
    const bool glr = kind == SAT_STAGE_GLR;
    Rates rates = {.grid = grid,
                   .kind = kind,
                   .span = glr ? options->eta : csrg_time(&grid->csrg, options->q),
                   .mesh = glr ? &grid->small_x.mesh : &grid->resummed.mesh};
    sat_quadrature_init(&rates.quadrature, 1);
    return rates;
}

int sat_rates_time_steps(const Rates *rates)
{
    const SatGrid *grid = rates->grid;
    /* The CS-RG rate itself grows with time, which bends its integral. */
    const double length =
        rates->kind == SAT_STAGE_GLR
            ? glr_largest_alphabar(&grid->glr, 1) * rates->span
            : 2 * csrg_alphabar(&grid->csrg, csrg_scale(&grid->csrg, rates->span)) * rates->span;
    int steps = MIN_TIME_STEPS;
    while (steps < MAX_TIME_STEPS && steps < STEPS_PER_EMISSION_LENGTH * length)
        steps *= 2;
    return steps;
}

bool sat_stage_table(const Rates *rates, int steps, int layers, Lookup *table, MeshRows *rows,
                     Pool *pool, SatError *error)
{
    *rows = (MeshRows){rates->mesh,
                       {steps + 1, POOL_NEW(pool, double, steps + 1)},
                       POOL_NEW(pool, double, rates->mesh->count *(steps + 1))};
    const bool ok =
        sat_lookup_init(table, rates->mesh->limits, rates->span, steps, layers, pool, error);
    for (int node = 0; ok && node <= steps; node++)
        rows->times.nodes[node] = table->time.span * square((double)node / steps);
    return ok;
}

void sat_amplitude_rows(const Rates *rates, double eta, double coherence, const MeshRows *rows)
{
    Spectrum spectrum;
    for (int t = 0; t < rows->times.count; t++) {
        if (rates->kind == SAT_STAGE_GLR)
            sat_layer_spectrum(rates->grid, rates->layer, rows->times.nodes[t], &spectrum);
        else
            sat_spectrum_at_coherence(rates->grid, eta, coherence,
                                      csrg_scale(&rates->grid->csrg, rows->times.nodes[t]),
                                      &spectrum);
        for (int i = 0; i < spectrum.mesh->count; i++)
            mesh_row(rows, t)[i] = spectrum.n[i];
    }
}

void sat_integrated_loss(const Rates *rates, const MeshRows *rows)
{
    const SatGrid *grid = rates->grid;
    const GaussRule *rule = &rates->quadrature.gauss[2];
    const bool glr = rates->kind == SAT_STAGE_GLR;
    double sum[MAX_MESH_NODES] = {0};
    Spectrum spectrum;
    for (int t = 0; t < rows->times.count; t++) {
        for (int g = 0; t > 0 && g < rule->order; g++) {
            const double step = rows->times.nodes[t] - rows->times.nodes[t - 1];
            const double time = rows->times.nodes[t - 1] + step * rule->node[g];
            if (glr)
                sat_layer_spectrum(grid, rates->layer, time, &spectrum);
            const double sudakov =
                glr ? 0
                    : csrg_loss_rate(&grid->csrg, grid->glr.cutoff, csrg_scale(&grid->csrg, time));
            for (int i = 0; i < rates->mesh->count; i++)
                sum[i] +=
                    step * rule->weight[g] *
                    (glr ? glr_loss_rate(&grid->glr, rates->mesh->k[i], spectrum.n[i]) : sudakov);
        }
        for (int i = 0; i < rates->mesh->count; i++)
            mesh_row(rows, t)[i] = sum[i];
    }
}

/* GLR: the variable is w = l/k_daughter, as a complex number, since the delay depends on |w|
 * alone. Then k_daughter = k/|1 + w|, and d^2l/l^2 = d^2w/(|w|^2 |1 + w|^2). */
typedef struct {
    const Rates *rates;
    Guide guide;
    double k;
    RingGeometry geometry;
    double rate, rate_times_delay; /* over the rings so far */
} GlrSum;

static GlrSum glr_sum(const Rates *rates, Guide guide, double k)
{
    const double a = k / rates->mesh->limits.low, b = k / rates->mesh->limits.high;
    const RingGeometry geometry = {.k = 1,
                                   .smallest = b,
                                   .kink_count = MAX_KINKS,
                                   .kinks = {1 / (a + 1), a + 1, a - 1, 1 / fmax(a - 1, 1e-30),
                                             1 - b, 1 / fmax(1 - b, 1e-30)}};
    return (GlrSum){.rates = rates, .guide = guide, .k = k, .geometry = geometry};
}

static void add_glr_ring(void *context, double ratio, double weight)
{
    GlrSum *sum = context;
    const SatRange limits = sum->rates->mesh->limits;
    const SatRange sides = {sum->k / limits.high * fmax(1, ratio),
                            sum->k / limits.low * fmin(1, ratio)};
    Ring ring;
    sat_ring_nodes(&sum->rates->quadrature, &sum->geometry, ratio, sides, &ring);
    double rate = 0;
    for (int i = 0; i < ring.count; i++) {
        const double inverse = 1 / ring.side[i];
        rate += 2 * weight * ring.weight[i] *
                (sum->guide == GUIDE_BFKL ? inverse : square(inverse)) *
                glr_alphabar(&sum->rates->grid->glr, square(sum->k * inverse));
    }
    sum->rate += rate;
    sum->rate_times_delay += rate * glr_delay(square(ratio), 1);
}

static void add_glr_shell(GlrSum *sum, double from, double to)
{
    const SatRange ratios = {fmax(from, sum->geometry.kinks[0]), fmin(to, sum->geometry.kinks[1])};
    sat_for_rings(&sum->rates->quadrature, &sum->geometry, ratios, add_glr_ring, sum);
}

void sat_integrated_rate_born_in_time(const Rates *rates, const MeshRows *rows)
{
    for (int i = 0; i < rates->mesh->count; i++) {
        GlrSum sum = glr_sum(rates, GUIDE_BFKL, rates->mesh->k[i]);
        double reached = 0;
        for (int t = 0; t < rows->times.count; t++) {
            const double left = rows->times.nodes[t], ratio = sqrt(expm1(left));
            add_glr_shell(&sum, reached, ratio);
            reached = ratio;
            mesh_row(rows, t)[i] = left * sum.rate - sum.rate_times_delay;
        }
    }
}

/* CS-RG: the guide is flat, so all that counts is how much of each ring stays on the mesh. */
typedef struct {
    const Rates *rates;
    RingGeometry geometry;
    double reached, logarithm;
} CsrgSum;

static double ring_share_within(double k, double l, double radius)
{
    const double cosine = (k * k + l * l - radius * radius) / (2 * k * l);
    return cosine >= 1 ? 0 : cosine <= -1 ? 1 : acos(cosine) / M_PI;
}

static void add_csrg_ring(void *context, double l, double weight)
{
    CsrgSum *sum = context;
    const SatRange limits = sum->rates->mesh->limits;
    sum->logarithm += weight * (ring_share_within(sum->geometry.k, l, limits.high) -
                                ring_share_within(sum->geometry.k, l, limits.low));
}

/* Calls must come in the order of time. */
static double csrg_real_rate(CsrgSum *sum, double time)
{
    const CsrgOptions *csrg = &sum->rates->grid->csrg;
    const double q = csrg_scale(csrg, time);
    sat_for_rings(&sum->rates->quadrature, &sum->geometry, (SatRange){sum->reached, q},
                  add_csrg_ring, sum);
    sum->reached = q;
    return csrg_alphabar(csrg, q) * sum->logarithm;
}

static void fill_real_rate(const Rates *rates, Guide guide, bool integrated, const MeshRows *rows)
{
    const Mesh *mesh = rates->mesh;
    for (int i = 0; i < mesh->count; i++) {
        GlrSum glr = glr_sum(rates, guide, mesh->k[i]);
        CsrgSum csrg = {rates, sat_ring_geometry(mesh->k[i], mesh->limits), mesh->limits.low, 0};
        if (rates->kind == SAT_STAGE_GLR)
            add_glr_shell(&glr, 0, INFINITY);
        double before = 0, integral = 0;
        for (int t = 0; t < rows->times.count; t++) {
            const double time = rows->times.nodes[t];
            const double rate =
                rates->kind == SAT_STAGE_GLR ? glr.rate : csrg_real_rate(&csrg, time);
            if (t > 0) /* R is all but linear in time */
                integral += (time - rows->times.nodes[t - 1]) * (rate + before) / 2;
            before = rate;
            mesh_row(rows, t)[i] = integrated ? integral : rate;
        }
    }
}

void sat_real_rate(const Rates *rates, Guide guide, const MeshRows *rows)
{
    fill_real_rate(rates, guide, false, rows);
}

void sat_integrated_real_rate(const Rates *rates, const MeshRows *rows)
{
    fill_real_rate(rates, rates->kind == SAT_STAGE_GLR ? GUIDE_BFKL : GUIDE_FLAT, true, rows);
}
