#include "solve/initial.h"

#include "base/number.h"
#include "physics/options.h"
#include "solve/initial_table.h"

#include <math.h>

enum { MAX_REFINEMENTS = 3 };

static const double DEFAULT_ACCURACY = 1e-4;
static const double REFINEMENT_STEP = 1.5;
/* The share of the error that interpolating the initial condition may use up. */
static const double INITIAL_SHARE = 0.3;
/* The first step of evolution buries a tail that is below this share of a 1/k^2 fall-off. */
static const double BURIED_TAIL = 0.01;

double sat_refinement(double accuracy, int order)
{
    return pow(DEFAULT_ACCURACY / accuracy, 1.0 / order);
}

void sat_amplitude_init(Amplitude *amplitude, Curve curve, bool is_dipole, double smallest_k)
{
    amplitude->curve = curve;
    amplitude->is_dipole = is_dipole;
    if (is_dipole)
        sat_dipole_transform_init(&amplitude->transform, smallest_k);
}

static double amplitude_at(const Amplitude *amplitude, double k)
{
    return amplitude->is_dipole ? sat_dipole_transform(&amplitude->transform, amplitude->curve, k)
                                : amplitude->curve.at(amplitude->curve.context, k);
}

void sat_amplitude_fill(const Amplitude *amplitude, const Mesh *mesh, double *n)
{
    for (int i = 0; i < mesh->count; i++)
        n[i] = amplitude_at(amplitude, mesh->k[i]);
}

/* The error of a midpoint is 5/1024 of the sixth difference around it. */
static double interpolation_error(const Spectrum *spectrum, SatRange trusted)
{
    static const double SIXTH_DIFFERENCE[] = {1, -6, 15, -20, 15, -6, 1};
    const Mesh *mesh = spectrum->mesh;
    double worst = 0, peak = 0;
    for (int i = 3; i < mesh->count - 3 && mesh->k[i] <= trusted.high; i++) {
        double difference = 0;
        for (int j = -3; j <= 3; j++)
            difference +=
                SIXTH_DIFFERENCE[j + 3] * spectrum->n[i + j] * mesh_flattening(mesh->k[i + j]);
        const double k2 = square(mesh->k[i]);
        peak = fmax(peak, spectrum->n[i] * k2);
        const double size = fmax(fabs(spectrum->n[i]), BURIED_TAIL * peak / k2);
        worst = fmax(worst, 5.0 / 1024 * fabs(difference) / (size * mesh_flattening(mesh->k[i])));
    }
    return worst;
}

bool sat_fit_mesh(const Amplitude *amplitude, SatGrid *grid, Spectrum *spectrum, SatError *error)
{
    const double accuracy = grid->glr.accuracy;
    double per_decade = BASE_PER_DECADE * sat_refinement(accuracy, 5), roughness = 0;
    spectrum->mesh = &grid->small_x.mesh;
    for (int i = 0; i <= MAX_REFINEMENTS; i++) {
        if (!sat_mesh_init(&grid->small_x.mesh, grid_limits(grid), per_decade, &grid->pool, error))
            return false;
        sat_amplitude_fill(amplitude, spectrum->mesh, spectrum->n);
        roughness = interpolation_error(spectrum, trusted_range(&grid->glr));
        if (roughness <= INITIAL_SHARE * accuracy)
            break;
        per_decade *= REFINEMENT_STEP;
    }
    if (roughness > accuracy)
        sat_buffer_printf(&grid->warnings,
                          "the input is rough, and the finest mesh follows it to %.1g only; if it "
                          "is a table, give more points and more digits\n",
                          roughness);
    return true;
}

static bool fit_curve(Curve curve, bool is_dipole, SatGrid *grid, Spectrum *spectrum,
                      SatError *error)
{
    Amplitude amplitude;
    sat_amplitude_init(&amplitude, curve, is_dipole, grid->glr.cutoff);
    return sat_fit_mesh(&amplitude, grid, spectrum, error);
}

bool sat_initial_condition(SatGrid *grid, Spectrum *spectrum, SatError *error)
{
    SatGlrOptions *glr = &grid->glr;
    TabulatedCurve curve = {0};
    bool ok = glr->initial != SAT_INITIAL_FILE || sat_read_initial_table(glr, &curve, error);
    glr->initial_file = glr->initial_columns = NULL; /* the caller's strings may not last */
    glr->x0 = isnan(glr->x0) ? DEFAULT_X0 : glr->x0;
    sat_settle_amplitude(glr,
                         glr->initial == SAT_INITIAL_FILE && glr->initial_kind == SAT_TABLE_DIPOLE);
    ok = ok && sat_glr_check(glr, error);
    if (ok && glr->initial == SAT_INITIAL_FILE) {
        grid->table_checksum = curve.checksum;
        sat_tabulated_warn(&curve, trusted_range(glr), &grid->warnings);
        ok = fit_curve(sat_tabulated_curve(&curve), curve.is_dipole, grid, spectrum, error);
    } else if (ok && glr->initial == SAT_INITIAL_GBW && glr->gamma == 1) {
        ok = fit_curve((Curve){sat_gbw_amplitude, glr}, false, grid, spectrum, error);
    } else if (ok) {
        const Curve dipole = {glr->initial == SAT_INITIAL_MV ? sat_mv_dipole : sat_gbw_dipole, glr};
        ok = fit_curve(dipole, true, grid, spectrum, error);
    }
    sat_tabulated_free(&curve);
    return ok;
}

void sat_warn_if_negative(SatGrid *grid)
{
    double eta, k;
    if (sat_grid_turns_negative(grid, &eta, &k))
        sat_buffer_printf(&grid->warnings,
                          "N turns negative above k = %.3g at eta = %.3g, so no shower will take "
                          "this grid; --uv-cutoff %g avoids it\n",
                          k, eta, sat_cutoff_below(k));
}
