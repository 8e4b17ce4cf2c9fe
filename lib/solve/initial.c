#include "solve/initial.h"

#include "base/number.h"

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

bool sat_choose_mesh(const Amplitude *amplitude, SatGrid *grid, Spectrum *spectrum, SatError *error)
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

typedef struct {
    Curve proton;
    int nucleons;
} NucleonStack;

static double stacked_dipole(const void *context, double r)
{
    const NucleonStack *stack = context;
    const double d = stack->proton.at(stack->proton.context, r);
    return d < 1 ? -expm1(stack->nucleons * log1p(-d)) : 1;
}

/* MV or GBW. It keeps `glr`. */
static void model_amplitude(const GlrOptions *glr, Amplitude *amplitude)
{
    const bool closed_form = glr->initial == SAT_INITIAL_GBW && glr->gamma == 1;
    const Curve curve = {closed_form                      ? sat_gbw_amplitude
                         : glr->initial == SAT_INITIAL_MV ? sat_mv_dipole
                                                          : sat_gbw_dipole,
                         glr};
    sat_amplitude_init(amplitude, curve, !closed_form, glr->cutoff);
}

/* n nucleons have 1 - (1 - D)^n, which in a model is n times the opacity (Q_s^2 r^2)^gamma. */
void sat_model_layer(const GlrOptions *glr, int layer, const Mesh *mesh, Spectrum *start)
{
    GlrOptions denser = *glr;
    denser.qs2 *= pow(layer + 1, 1 / glr->gamma);
    Amplitude amplitude;
    model_amplitude(&denser, &amplitude);
    start->mesh = mesh;
    sat_amplitude_fill(&amplitude, mesh, start->n);
}

static bool stack_nucleons(SatGrid *grid, const Amplitude *proton, Spectrum *starts,
                           SatError *error)
{
    const bool table = grid->glr.initial == SAT_INITIAL_FILE;
    if (table && !proton->is_dipole)
        return FAIL(
            error,
            "--target stacks dipole amplitudes, and this table has N(k); give a table of D(r)");
    if (!sat_overlaps_init(&grid->overlaps, &grid->glr, error))
        return false;
    Amplitude stacked = *proton;
    for (int n = 2; n <= grid->overlaps.count; n++) {
        const NucleonStack stack = {proton->curve, n};
        stacked.curve = (Curve){stacked_dipole, &stack};
        starts[n - 1].mesh = starts->mesh;
        if (table)
            sat_amplitude_fill(&stacked, starts->mesh, starts[n - 1].n);
        else
            sat_model_layer(&grid->glr, n - 1, starts->mesh, &starts[n - 1]);
    }
    return true;
}

/* Takes the file's lowest rapidity, and what the file decides: perhaps x0, and the amplitude. */
static bool read_initial_table(SatGrid *grid, TabulatedCurve *curve, bool *published,
                               SatError *error)
{
    Text text;
    AmplitudeTable table = {0};
    const bool ok = sat_text_load(&text, grid->glr.initial_file, error) &&
                    sat_amplitude_table_read(&text, &grid->glr, &table, error) &&
                    sat_tabulated_init(curve, &text, &table, 0, error);
    grid->glr.x0 = table.x0;
    *published = table.published || grid->glr.initial_kind == SAT_TABLE_DIPOLE;
    sat_buffer_puts(&grid->warnings, sat_buffer_text(&table.warnings));
    sat_amplitude_table_free(&table);
    sat_text_free(&text);
    return ok;
}

bool sat_initial_condition(SatGrid *grid, Spectrum *starts, SatError *error)
{
    GlrOptions *glr = &grid->glr;
    TabulatedCurve curve = {0};
    bool published = false;
    bool ok =
        glr->initial != SAT_INITIAL_FILE || read_initial_table(grid, &curve, &published, error);
    glr->initial_file = glr->initial_columns = NULL; /* the caller's strings may not last */
    glr->x0 = isnan(glr->x0) ? DEFAULT_X0 : glr->x0;
    sat_settle_amplitude(glr, published);
    ok = ok && sat_glr_check(glr, error);
    Amplitude amplitude;
    if (ok && glr->initial == SAT_INITIAL_FILE) {
        grid->glr.table_checksum = curve.checksum;
        sat_tabulated_warn(&curve, trusted_range(glr), &grid->warnings);
        sat_amplitude_init(&amplitude, sat_tabulated_curve(&curve), curve.is_dipole, glr->cutoff);
    } else if (ok) {
        model_amplitude(glr, &amplitude);
    }
    ok = ok && sat_choose_mesh(&amplitude, grid, starts, error) &&
         (!grid_is_nuclear(grid) || stack_nucleons(grid, &amplitude, starts, error));
    sat_tabulated_free(&curve);
    return ok;
}

void sat_warn_if_negative(SatGrid *grid)
{
    double eta, k;
    if (sat_grid_turns_negative(grid, (SatRange){0, grid->glr.eta_max}, &eta, &k))
        sat_buffer_printf(&grid->warnings,
                          "N turns negative above k = %.3g at eta = %.3g, so no shower will take "
                          "this grid%s; --uv-cutoff %g avoids it\n",
                          k, eta, grid->origin == ORIGIN_SOLVED ? "" : " there",
                          sat_cutoff_below(k));
}
