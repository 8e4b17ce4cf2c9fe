#include "fit/tuning.h"

#include "event/run_info.h"
#include "fit/ratios.h"
#include "fit/scores.h"
#include "stream/header.h"

#include <math.h>
#include <string.h>

/* No event or point of HERA, and so none of the EIC, is beyond these. */
static const double SMALLEST_X = 5e-7, LARGEST_MASS = 320;
/* A fitted value is written to this many digits, far beyond its error. */
enum { DIGITS = 6 };

Tune sat_fit_start(void)
{
    Tune tune = sat_usual_tune();
    tune.glr.qs2 = 0.5;
    tune.glr.ec = 20;
    tune.glr.x0 = DEFAULT_X0;
    tune.glr.amplitude = SAT_AMPLITUDE_GLUON;
    tune.glr.area = 6;
    tune.glr.large_x = 9;
    tune.glr.alphabar = 0.15;
    tune.glr.accuracy = 1e-3;
    tune.glr.eta_max = tune.csrg.q_max = NAN;
    tune.csrg.alphabar = SAT_RUNNING;
    return tune;
}

static void cover_ranges(const Tune *asked, const DataSet *set, Tune *tune)
{
    double smallest_x = SMALLEST_X;
    for (int i = 0; i < set->count; i++)
        smallest_x = fmin(smallest_x, set->points[i].x);
    if (isnan(asked->glr.eta_max))
        tune->glr.eta_max = ceil(2 * log(tune->glr.x0 / smallest_x)) / 2;
    if (isnan(asked->csrg.q_max))
        tune->csrg.q_max =
            fmin(ceil(LARGEST_MASS * tune->hard.dis.scale_factor), tune->glr.uv_cutoff);
}

static bool check_points(const Tune *tune, const DataSet *set, SatError *error)
{
    for (const DataPoint *point = set->points; point < set->points + set->count; point++) {
        if (point->quantity == QUANTITY_CHARM && tune->hard.dis.flavours < 4)
            return FAIL(error, "%s has charm data; give --flavours 4", point->file);
        if (log(tune->glr.x0 / point->x) > tune->glr.eta_max)
            return FAIL_AS(error, SAT_ERROR_OFF_GRID,
                           "%s:%d: x = %g is beyond --eta-max %g; leave that option out",
                           point->file, point->line, point->x, tune->glr.eta_max);
    }
    return sat_check_nuclei(set, error);
}

static void round_values(const FreeList *free, Tune *tune)
{
    for (int i = 0; i < free->count; i++) {
        double *value = parameter_in(tune, &free->parameters[i]);
        *value = sat_round_to_digits(*value, DIGITS);
    }
}

static void put_settings(const Fit *fit, const FreeList *free, Buffer *text)
{
    Buffer lines = {0};
    sat_tune_write(&fit->tune, &lines);
    text->failed |= lines.failed;
    for (const char *line = sat_buffer_text(&lines); *line; line = sat_next_line(line)) {
        const size_t length = strcspn(line, "=");
        sat_buffer_printf(text, "\n%.*s", (int)strcspn(line, "\n"), line);
        for (int i = 0; i < free->count; i++)
            if (strlen(free->parameters[i].name) == length &&
                strncmp(line, free->parameters[i].name, length) == 0)
                sat_buffer_printf(text, "  # fitted, +- %.3g", fit->error[i]);
    }
    sat_buffer_puts(text, "\n");
    sat_buffer_free(&lines);
}

static void put_correlations(const Fit *fit, const FreeList *free, Buffer *text)
{
    if (free->count > 0)
        sat_buffer_printf(text, "\n# %-13s", "correlations");
    for (int i = 0; i < free->count; i++)
        sat_buffer_printf(text, " %12s", free->parameters[i].name);
    for (int i = 0; i < free->count; i++) {
        sat_buffer_printf(text, "\n# %-13s", free->parameters[i].name);
        for (int j = 0; j < free->count; j++)
            sat_buffer_printf(text, " %12.4f", fit->correlation[i][j]);
    }
    sat_buffer_puts(text, "\n");
}

static bool put_tune(const TuneRequest *request, const DataSet *set, Model *model, const Fit *fit,
                     Buffer *text, Buffer *warnings, SatError *error)
{
    const FreeList *free = &request->options.free;
    Pool pool = {0};
    Buffer doubts = {0};
    double *predictions = POOL_NEW(&pool, double, set->count);
    sat_buffer_puts(text, "# A tune, for glr-solve --tune.\n");
    sat_put_origin(text, request->history, "");
    sat_describe_data(set, request->cuts, text);
    sat_buffer_printf(text, "# fit: %d free parameters, to chi2 %s, %s after %d steps\n",
                      free->count,
                      request->chi2 == CHI2_QUADRATURE ? "in quadrature" : "with correlated shifts",
                      fit->converged ? "converged" : "NOT CONVERGED", fit->steps);
    const bool ok = sat_pool_ok(&pool, error) &&
                    sat_model_predict(model, &fit->tune, predictions, error) &&
                    sat_put_scores(set, predictions, text, error);
    sat_fit_warnings(fit, free, &doubts);
    sat_large_x_warnings(set, &fit->tune.hard.dis, &doubts);
    sat_buffer_add_lines(text, "# " TUNE_WARNING, sat_buffer_text(&doubts));
    sat_buffer_puts(warnings, sat_buffer_text(&doubts));
    put_settings(fit, free, text);
    put_correlations(fit, free, text);
    if (*request->start_record)
        sat_buffer_puts(text, "\n");
    sat_buffer_add_lines(text, "# start: ", request->start_record);
    sat_buffer_free(&doubts);
    sat_pool_free(&pool);
    return ok;
}

bool sat_make_tune(const TuneRequest *request, const DataSet *set, Buffer *text, Buffer *warnings,
                   SatError *error)
{
    Fit fit = {.tune = request->start};
    cover_ranges(&request->start, set, &fit.tune);
    if (!sat_tune_check(&fit.tune, error) || !check_points(&fit.tune, set, error))
        return false;
    Whitening whitening = {0};
    Model *model = sat_model_new(&fit.tune, set, error);
    bool ok = model && sat_whitening_prepare(&whitening, set, request->chi2, error) &&
              sat_minimise(model, &whitening, &request->options, &fit, error);
    if (ok) {
        round_values(&request->options.free, &fit.tune);
        cover_ranges(&request->start, set, &fit.tune);
        ok = sat_tune_check(&fit.tune, error) &&
             put_tune(request, set, model, &fit, text, warnings, error);
    }
    sat_whitening_free(&whitening);
    sat_model_free(model);
    return ok;
}
