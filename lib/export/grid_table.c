#include "export/grid_table.h"

#include "diffraction/dipoles.h"
#include "diffraction/polarisation.h"
#include "numerics/round_values.h"
#include "physics/equations.h"
#include "solve/cutoffs.h"

enum { SLICE_INTERVALS = 4, SCALE_INTERVALS = 20, POINTS_PER_DECADE = 10 };
static const SatRange USUAL_K = {0.1, 100};

static void default_ks(const SatGrid *grid, RealList *ks)
{
    const bool overlap =
        grid->glr.cutoff < USUAL_K.high / 10 && grid->glr.uv_cutoff > USUAL_K.low * 10;
    const double low = overlap ? fmax(USUAL_K.low, grid->glr.cutoff) : grid->glr.cutoff;
    const double high = overlap ? fmin(USUAL_K.high, grid->glr.uv_cutoff) : grid->glr.uv_cutoff;
    for (int i = (int)ceil(POINTS_PER_DECADE * log10(low) - 1e-9);
         i <= POINTS_PER_DECADE * log10(high) + 1e-9; i++)
        ks->values[ks->count++] = pow(10, (double)i / POINTS_PER_DECADE);
}

static bool settle(const SatGrid *grid, GridRequest *request, SatError *error)
{
    if (request->saturation_scale && request->ks.count > 0)
        return FAIL(error, "--saturation-scale finds its own k; leave out --kt");
    if (request->saturation_scale && request->polarisation)
        return FAIL(error, "--polarisation is a column beside N; leave out --saturation-scale");
    if (request->etas.count == 0)
        sat_round_values(grid->glr.eta_max,
                         request->saturation_scale ? SCALE_INTERVALS : SLICE_INTERVALS,
                         &request->etas);
    if (request->qs.count == 0)
        request->qs.values[request->qs.count++] =
            grid_is_resummed(grid) && !request->saturation_scale ? grid->csrg.q_max : 0;
    if (request->ks.count == 0)
        default_ks(grid, &request->ks);
    bool ok = true;
    for (int i = 0; ok && i < request->etas.count; i++)
        ok = sat_grid_covers(grid, request->etas.values[i], 0, error);
    for (int i = 0; ok && i < request->qs.count; i++)
        ok = sat_grid_covers(grid, 0, request->qs.values[i], error);
    for (int i = 0; ok && i < request->ks.count; i++)
        ok = sat_grid_covers_k(grid, request->ks.values[i], error);
    return ok;
}

static bool find_quark_scales(const SatGrid *grid, const RealList *etas, double *scales2,
                              SatError *error)
{
    SizeTransform transform;
    sat_size_transform_init(&transform, grid, BLACK_RADIUS);
    bool ok = true;
    for (int i = 0; ok && i < etas->count; i++)
        ok = sat_quark_saturation_scale2(&transform, etas->values[i], &scales2[i], error);
    return ok;
}

/* A row without a number would stop every reader, so an eta without a crossing gets none. */
static bool put_saturation_scales(const SatGrid *grid, const GridRequest *request, Buffer *text,
                                  Buffer *warnings, SatError *error)
{
    int rows = 0;
    double quark_scales2[COUNT_OF(request->etas.values)];
    if (grid_is_gaussian(grid) && !find_quark_scales(grid, &request->etas, quark_scales2, error))
        return false;
    Buffer notes = {0};
    for (int j = 0; j < request->qs.count; j++) {
        const double q = request->qs.values[j];
        Buffer misses = {0};
        sat_buffer_printf(text, "%s# eta q Qs%s\n", j > 0 ? "\n\n" : "",
                          grid_is_gaussian(grid) ? " Qs2_quark" : "");
        for (int i = 0; i < request->etas.count; i++) {
            const double eta = request->etas.values[i];
            double scale;
            if (sat_find_saturation_scale(grid, eta, q, &scale, error)) {
                sat_buffer_printf(text, "%.10g %.10g %.9e", eta, q, scale);
                if (grid_is_gaussian(grid))
                    sat_buffer_printf(text, " %.4e", quark_scales2[i]);
                sat_buffer_puts(text, "\n");
                rows++;
            } else {
                sat_buffer_printf(&misses, "%s%.10g", misses.size > 0 ? ", " : "", eta);
            }
        }
        if (misses.size > 0)
            sat_buffer_printf(
                &notes,
                "there is no row for eta = %s at q = %g, where N does not fall through "
                "%g between the cutoffs; widen them\n",
                sat_buffer_text(&misses), q, SATURATION_LEVEL);
        sat_buffer_free(&misses);
    }
    sat_buffer_add_lines(text, "# warning: ", sat_buffer_text(&notes));
    sat_buffer_puts(warnings, sat_buffer_text(&notes));
    sat_buffer_free(&notes);
    return rows > 0;
}

/* `curve` may be NULL. */
static void put_slice(const SatGrid *grid, double eta, double q, const RealList *ks,
                      const PolarisationCurve *curve, Buffer *text)
{
    sat_buffer_printf(text, "# eta q k N%s\n", curve ? " polarisation" : "");
    for (const double *k = ks->values; k < ks->values + ks->count; k++) {
        sat_buffer_printf(text, "%.10g %.10g %.10g %.9e", eta, q, *k,
                          sat_grid_value(grid, eta, q, *k));
        if (curve)
            sat_buffer_printf(text, " %.4f", sat_polarisation_at(curve, *k));
        sat_buffer_puts(text, "\n");
    }
}

static bool put_slices(const SatGrid *grid, const GridRequest *request, Buffer *text,
                       Output *output, SatError *error)
{
    const bool polarised = request->polarisation;
    PolarisationTransform transform;
    GluonProfile profile;
    PolarisationCurve curve;
    bool ok = !polarised || sat_polarisation_transform_init(&transform, grid, error);
    for (int i = 0; ok && i < request->etas.count; i++) {
        const double eta = request->etas.values[i];
        ok = !polarised || sat_find_gluon_profile(&transform, eta, &profile, error);
        for (int j = 0; ok && j < request->qs.count; j++) {
            if (polarised) {
                double factors[DIPOLE_SIZES];
                sat_resummation_factors(&transform, request->qs.values[j], factors);
                sat_polarisation_curve(&transform, &profile, factors, &curve);
            }
            sat_buffer_puts(text, i + j > 0 ? "\n\n" : "");
            put_slice(grid, eta, request->qs.values[j], &request->ks, polarised ? &curve : NULL,
                      text);
            ok = sat_output_drain(output, text, error);
        }
    }
    return ok;
}

static SatRange span_of(const RealList *list)
{
    SatRange span = {INFINITY, -INFINITY};
    for (int i = 0; i < list->count; i++)
        span = (SatRange){fmin(span.low, list->values[i]), fmax(span.high, list->values[i])};
    return span;
}

bool sat_grid_table(SatGrid *grid, const GridRequest *request, Output *output, Buffer *warnings,
                    SatError *error)
{
    GridRequest settled = *request;
    if (!settle(grid, &settled, error))
        return false;
    const SatRange ks = settled.saturation_scale ? (SatRange){0, 0} : span_of(&settled.ks);
    sat_cutoff_warnings(
        grid, (GridUse){span_of(&settled.etas).high, ks, span_of(&settled.qs).high, 0}, warnings);
    if (settled.polarisation)
        sat_polarisation_warnings(grid, warnings);
    Buffer settings = {0}, text = {0};
    sat_header_write_settings(&(Header){.grid = grid}, &settings);
    sat_put_origin(&text, sat_buffer_text(&grid->history), sat_buffer_text(&settings));
    const bool ok =
        (settled.saturation_scale ? put_saturation_scales(grid, &settled, &text, warnings, error)
                                  : put_slices(grid, &settled, &text, output, error)) &&
        sat_output_drain(output, &text, error);
    sat_buffer_free(&settings);
    sat_buffer_free(&text);
    return ok;
}
