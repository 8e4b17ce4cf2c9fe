#include "fit/meson_table.h"

#include "meson/production.h"
#include "physics/equations.h"
#include "solve/cutoffs.h"
#include "stream/header.h"

enum { MOST_ROWS = 1000000 };
static const double NANOBARN_GEV2 = 1e6 * MILLIBARN_GEV2;
/* In GeV^2. The rings of a nucleus resolve its form factor up to here. */
static const double LARGEST_T = 10;

typedef struct {
    const MesonRequest *request;
    MesonTarget target;
    MesonTable table;
    double (*form_factors)[MAX_OVERLAPS]; /* of a nucleus, at each t */
} Evaluation;

static double xpom_of(const Meson *meson, double w, double q2)
{
    return (q2 + square(meson->mass)) / (square(w) + q2 - square(NUCLEON_MASS));
}

static double both(const double *polarised)
{
    return NANOBARN_GEV2 * (polarised[TRANSVERSE] + polarised[LONGITUDINAL]);
}

static bool check_point(const SatGrid *grid, const Meson *meson, double w, double q2,
                        SatError *error)
{
    if (!sat_check_between("--q2", q2, 0, HIGHEST_MESON_Q2, error))
        return false;
    if (!(w > meson->mass + NUCLEON_MASS))
        return FAIL(error, "W = %g is below the %s's threshold of %.4g GeV; raise --w", w,
                    meson->name, meson->mass + NUCLEON_MASS);
    return sat_grid_covers_xpom(grid, xpom_of(meson, w, q2), error) ||
           FAIL_IN(error, "W = %g, Q^2 = %g", w, q2);
}

static bool prepare(Evaluation *evaluation, const DisTable *table, Pool *pool, SatError *error)
{
    const SatGrid *grid = table->grid;
    const MesonRequest *request = evaluation->request;
    const Meson *meson = &sat_mesons[request->meson];
    SatRange q2 = {INFINITY, 0};
    double xpom = 1;
    for (int i = 0; i < request->ws.count * request->q2s->count; i++) {
        const double w = request->ws.values[i % request->ws.count],
                     at = request->q2s->values[i / request->ws.count];
        if (!check_point(grid, meson, w, at, error))
            return false;
        q2 = (SatRange){fmin(q2.low, at), fmax(q2.high, at)};
        xpom = fmin(xpom, xpom_of(meson, w, at));
    }
    ImpactTable *impact = POOL_NEW(pool, ImpactTable, 1);
    evaluation->form_factors =
        sat_pool_alloc(pool, (size_t)request->ts.count + 1, sizeof *evaluation->form_factors);
    if (!sat_pool_ok(pool, error) ||
        !sat_meson_target_init(&evaluation->target, grid, xpom, pool, error) ||
        !sat_meson_table_init(&evaluation->table, &evaluation->target, meson, &table->dis, q2, pool,
                              error))
        return false;
    if (grid_is_nuclear(grid))
        sat_impact_table_init(impact, &grid->glr, grid->overlaps.count);
    for (int i = 0; i < request->ts.count; i++) {
        if (!sat_check_between("--t, which is |t|,", request->ts.values[i], 0, LARGEST_T, error))
            return false;
        if (grid_is_nuclear(grid))
            sat_layer_form_factors(impact, grid, sqrt(request->ts.values[i]),
                                   evaluation->form_factors[i]);
    }
    sat_soft_meson_warning(meson, q2.low, table->warnings);
    sat_dipole_warnings(grid, evaluation->target.reached, table->warnings);
    const double hardest = sqrt(q2.high + square(meson->mass));
    sat_cutoff_warnings(grid,
                        (GridUse){log(grid->glr.x0 / xpom), {meson->mass, hardest}, 0, hardest},
                        table->warnings);
    return true;
}

/* A proton's elastic events count as coherent. */
static void put_total(const Evaluation *evaluation, double w, double q2, Buffer *text)
{
    const MesonTable *table = &evaluation->table;
    const MesonRates at = sat_meson_rates(table, xpom_of(table->wave.meson, w, q2), q2);
    const bool nuclear = grid_is_nuclear(evaluation->target.grid);
    sat_buffer_printf(text, "%.10g %.10g %.6e %.6e %.5f %.6e %.6e\n", w, q2,
                      NANOBARN_GEV2 * (at.coherent[TRANSVERSE] + at.nucleon[TRANSVERSE]),
                      NANOBARN_GEV2 * (at.coherent[LONGITUDINAL] + at.nucleon[LONGITUDINAL]),
                      at.slope, both(nuclear ? at.coherent : at.nucleon),
                      nuclear ? both(at.nucleon) : 0);
}

static void put_spectrum(const Evaluation *evaluation, double w, double q2, Buffer *text)
{
    const MesonTable *table = &evaluation->table;
    const SatGrid *grid = evaluation->target.grid;
    const RealList *ts = &evaluation->request->ts;
    const double xpom = xpom_of(table->wave.meson, w, q2);
    const MesonRates at = sat_meson_rates(table, xpom, q2);
    float layers[POLARISATIONS][MAX_OVERLAPS];
    for (Polarisation p = 0; p < POLARISATIONS; p++)
        sat_meson_layers(table, xpom, q2, p, layers[p]);
    for (int i = 0; i < ts->count; i++) {
        double whole[POLARISATIONS];
        for (Polarisation p = 0; p < POLARISATIONS; p++) {
            double amplitude = 0;
            for (int n = 0; n < grid_layers(grid); n++)
                amplitude += layers[p][n] * evaluation->form_factors[i][n] / MILLIBARN_GEV2;
            whole[p] = at.coherence * square(amplitude) / (16 * M_PI);
        }
        const double nucleon = both(at.nucleon) * at.slope * exp(-at.slope * ts->values[i]);
        sat_buffer_printf(text, "%.10g %.10g %.10g %.6e %.6e\n", w, q2, ts->values[i],
                          grid_is_nuclear(grid) ? both(whole) : nucleon,
                          grid_is_nuclear(grid) ? nucleon : 0);
    }
}

static void put_header(const DisTable *table, const MesonWave *wave)
{
    Buffer settings = {0};
    sat_header_write_settings(&(Header){.grid = table->grid}, &settings);
    sat_buffer_printf(&settings, "meson=%s\nquark-mass=%.10g\n", wave->meson->name,
                      wave->quark_mass);
    sat_put_origin(table->text, sat_buffer_text(&table->grid->history), sat_buffer_text(&settings));
    sat_buffer_free(&settings);
    sat_buffer_printf(table->text,
                      "# note: the wave function has N_T = %.4f, N_L = %.4f and R^2 = %.4f\n",
                      wave->norm[TRANSVERSE], wave->norm[LONGITUDINAL], wave->radius2);
}

static bool fill_if_empty(RealList *list, const char *usual, SatError *error)
{
    return list->count > 0 || sat_field_parse(&(Field){"", FIELD_LIST, list, NULL}, usual, error);
}

bool sat_meson_cross_sections(const DisTable *table, MesonRequest *request, SatError *error)
{
    if (!fill_if_empty(&request->ws, "40,60,80,100", error) ||
        !fill_if_empty(request->q2s, "2,10,50", error))
        return false;
    const int pairs = request->ws.count * request->q2s->count;
    Evaluation evaluation = {.request = request};
    Pool pool = {0};
    const bool ok = sat_dis_check(&table->dis, error) && sat_grid_has_mesons(table->grid, error) &&
                    sat_check_between("the number of points", pairs * fmax(request->ts.count, 1), 1,
                                      MOST_ROWS, error) &&
                    prepare(&evaluation, table, &pool, error);
    if (ok)
        put_header(table, &evaluation.table.wave);
    for (int i = 0; ok && i < pairs; i++) {
        const bool spectrum = request->ts.count > 0;
        if (spectrum || i % request->ws.count == 0)
            sat_buffer_printf(table->text, "%s# w q2 %s coherent incoherent\n", i > 0 ? "\n\n" : "",
                              spectrum ? "t" : "sigma_T sigma_L slope");
        (spectrum ? put_spectrum
                  : put_total)(&evaluation, request->ws.values[i % request->ws.count],
                               request->q2s->values[i / request->ws.count], table->text);
    }
    sat_pool_free(&pool);
    return ok;
}
