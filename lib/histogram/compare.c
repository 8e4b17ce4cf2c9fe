#include "histogram/compare.h"

#include "base/number.h"
#include "histogram/closure_table.h"
#include "stream/reader.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

/* A bin's mean is close to Gaussian if this many effective entries are expected. */
static const double ENOUGH_ENTRIES = 50;
/* With this many it knows the size of an entry. A sound bin all but never falls so far short. */
static const double FEWEST_ENTRIES = 25;
/* Beyond this tail_heaviness(), a slice's errors say too little about its scatter. */
static const double HEAVIEST_TAILS = 0.12;
/* A sparse bin counts against the solution if that predicts this many entries, and has under a
 * quarter. */
static const double CLEARLY_EXPECTED = 400;
/* If the bins hold all the cascades at one weight, their sum is fixed and is no test. */
static const double FIXED_SUM = 0.02;
/* Beyond this GSL's tail is zero anyway. */
static const double HOPELESS_CHI2 = 1e6;

typedef struct {
    bool judged; /* false if there are too few entries to tell */
    double chi2, p;
    int dof;
    const ClosureBin *worst;
    double worst_pull;
} SliceVerdict;

static double effective_entries(const ClosureBin *bin)
{
    return bin->error > 0 ? fmin(square(bin->n / bin->error), bin->entries) : bin->entries;
}

static bool is_filled(const ClosureBin *bin)
{
    return bin->n > 0 && effective_entries(bin) >= FEWEST_ENTRIES;
}

/* What one effective entry adds to N. The printed error has the multinomial term taken out. */
static double entry_size(const ClosureBin *bin, double cascades)
{
    return square(bin->error) / bin->n + (isinf(cascades) ? 0 : bin->n / cascades);
}

/* The variance if the solution were true, as in Pearson's test; 0 for a bin that cannot be judged.
 * An empty bin has no error of its own, so it borrows the size of an entry from a neighbour. */
static double expected_variance(const ClosureBin *bins, int count, int i, double cascades)
{
    const ClosureBin *bin = &bins[i];
    if (bin->starved)
        return 0;
    if (is_filled(bin)) {
        /* To choose bins by what they hold would favour those that fluctuated upward. */
        const double size = entry_size(bin, cascades), expected = fmax(bin->solution, bin->n / 2);
        return expected >= ENOUGH_ENTRIES * size ? size * expected : 0;
    }
    for (int distance = 1; bin->n < bin->solution / 4 && distance < count; distance++)
        for (int j = i - distance; j <= i + distance; j += 2 * distance)
            if (j >= 0 && j < count && is_filled(&bins[j])) {
                const double ratio =
                    bins[j].k.low / bin->k.low; /* weights and areas are powers of k */
                const double size = entry_size(&bins[j], cascades) * fmax(ratio * ratio, 1);
                return bin->solution >= CLEARLY_EXPECTED * size ? size * bin->solution : 0;
            }
    return 0;
}

static bool is_populated(const ClosureBin *bin)
{
    return bin->entries >= FEWEST_ENTRIES && bin->error_entries > 0 && !bin->starved;
}

/* The share of a bin's variance that its largest weights make, beyond that of equal weights. Heavy
 * tails hide: a bin that has missed its rare large weights is low, with too small an error. So this
 * is the mean over the slice. */
static double tail_heaviness(const ClosureBin *bins, int count, int *populated)
{
    double sum = 0;
    *populated = 0;
    for (const ClosureBin *bin = bins; bin < bins + count; bin++)
        if (is_populated(bin)) {
            ++*populated;
            sum += fmax(1 / bin->error_entries - 1 / effective_entries(bin), 0);
        }
    return sum / max_int(*populated, 1);
}

/* A pull whose error comes from its own sample has the variance 1 + 2 skewness^2, and the heaviness
 * bounds that square. The last term covers what correct runs with heavy tails show beyond this. */
static double pull_variance(double heaviness)
{
    return 1 + 2 * heaviness + square(6 * heaviness);
}

/* A cascade enters one bin at most, so the covariance is diagonal less a term of rank one, which
 * the Sherman-Morrison formula inverts. */
static SliceVerdict judge_slice(const ClosureBin *bins, int count, double cascades)
{
    int populated;
    const double heaviness = tail_heaviness(bins, count, &populated);
    SliceVerdict verdict = {.judged = heaviness <= HEAVIEST_TAILS};
    double along = 0, filled = 0;
    for (int i = 0; verdict.judged && i < count; i++) {
        const double variance =
            pull_variance(heaviness) * expected_variance(bins, count, i, cascades);
        if (!(variance > 0))
            continue;
        const double pull = (bins[i].n - bins[i].solution) / sqrt(variance);
        verdict.chi2 += pull * pull;
        verdict.dof++;
        along += pull * bins[i].solution / sqrt(variance);
        filled += square(bins[i].solution) / variance;
        if (!verdict.worst || fabs(pull) > fabs(verdict.worst_pull)) {
            verdict.worst = &bins[i];
            verdict.worst_pull = pull;
        }
    }
    /* If only a few of the bins can be judged, they are those that missed their large weights. */
    verdict.judged = verdict.worst && 2 * verdict.dof > populated;
    if (filled < (1 - FIXED_SUM) * cascades)
        verdict.chi2 += along * along / (cascades - filled);
    else if (verdict.dof > 1)
        verdict.dof--;
    verdict.p = verdict.judged && verdict.chi2 < HOPELESS_CHI2
                    ? gsl_cdf_chisq_Q(verdict.chi2, verdict.dof)
                    : 0;
    return verdict;
}

static void report_slice(EtaQ slice, const SliceVerdict *verdict, Buffer *report)
{
    sat_buffer_printf(report, "eta=%g q=%g ", slice.eta, slice.q);
    if (verdict->judged)
        sat_buffer_printf(report, "chi2=%.2f dof=%d p=%.4g worst=%.4g:%.4g pull=%+.2f\n",
                          verdict->chi2, verdict->dof, verdict->p, verdict->worst->k.low,
                          verdict->worst->k.high, verdict->worst_pull);
    else
        sat_buffer_puts(report, "too few entries\n");
}

/* Slices share their cascades, and Bonferroni's correction holds whatever their correlation. */
static Verdict judge(const ClosureTable *closure, const CompareOptions *options, Buffer *report,
                     SatError *error)
{
    int slices = 0, judged = 0;
    double smallest_p = 1;
    for (int first = 0, end; first < closure->count; first = end, slices++) {
        end = sat_slice_end(closure, first);
        const SliceVerdict verdict =
            judge_slice(closure->bins + first, end - first, closure->cascades);
        report_slice(closure->bins[first].slice, &verdict, report);
        judged += verdict.judged;
        smallest_p = verdict.judged ? fmin(smallest_p, verdict.p) : smallest_p;
    }
    const double p = fmin(judged * smallest_p, 1);
    const bool disagree = judged > 0 && p < options->significance;
    if (!disagree && (options->every_slice ? judged < slices : 2 * judged <= slices)) {
        sat_error_set(
            error,
            "too few entries to tell in %d of %d slices; make more cascades, or take wider bins",
            slices - judged, slices);
        return VERDICT_FAILED;
    }
    sat_buffer_printf(report, "%s: corrected p is %.4g over %d of %d slices, at significance %g\n",
                      disagree ? "DISAGREE" : "agree", p, judged, slices, options->significance);
    return disagree ? VERDICT_DISAGREE : VERDICT_AGREE;
}

static bool use_grid(ClosureTable *closure, const char *path, SatError *error)
{
    SatGrid *grid = sat_read_grid(path, error);
    const bool ok = grid && sat_closure_table_use_grid(closure, grid, error);
    sat_grid_free(grid);
    return ok;
}

Verdict sat_compare(const char *table_path, const CompareOptions *options, Buffer *report,
                    Buffer *warnings, SatError *error)
{
    static const TableRequest REQUEST = {
        sat_table_layouts, 1, TABLE_CLOSURE,
        "give a table of N(k) from kt-hist, with its default observable", NULL};
    Text text = {0};
    Table table = {0};
    ClosureTable closure = {0};
    const bool ok = sat_check_between("--significance", options->significance, 1e-300, 1, error) &&
                    sat_text_load(&text, table_path, error) &&
                    sat_table_read(&text, &REQUEST, &table, error) &&
                    sat_closure_table_init(&closure, &text, &table, warnings, error) &&
                    (!options->grid_path || use_grid(&closure, options->grid_path, error));
    const Verdict verdict = ok ? judge(&closure, options, report, error) : VERDICT_FAILED;
    sat_pool_free(&closure.pool);
    sat_table_free(&table);
    sat_text_free(&text);
    return verdict;
}
