#include "histogram/slices.h"

#include "numerics/round_values.h"

#include <math.h>

enum { DEFAULT_INTERVALS = 4 };

/* A value typed from ten printed digits still counts as the same. */
static const double SAME = 1e-9;
/* A default slice keeps this far from its neighbours in Q. */
static const double LEAST_Q_RATIO = 1.4;

static void round_scales(double q0, double top, RealList *list)
{
    static const double ROUND[] = {1, 2, 5, 10, 20, 50, 100, 1e3, 1e4, 1e5};
    const double ratio = fmax(LEAST_Q_RATIO, pow(top / q0, 1.0 / DEFAULT_INTERVALS));
    list->count = 0;
    if (q0 < top)
        list->values[list->count++] = q0;
    for (int i = 0; list->count > 0 && i < COUNT_OF(ROUND); i++)
        if (ROUND[i] >= ratio * list->values[list->count - 1] && ROUND[i] * LEAST_Q_RATIO <= top)
            list->values[list->count++] = ROUND[i];
    list->values[list->count++] = top;
}

SatStage sat_slice_stage(const Header *header, EtaQ slice)
{
    return has_csrg_stage(&header->shower) && slice.eta == header->shower.eta &&
                   (slice.q != 0 || !has_glr_stage(&header->shower))
               ? SAT_STAGE_CSRG
               : SAT_STAGE_GLR;
}

/* Why only the hard end can be rebuilt, or NULL. */
static const char *obstacle(const SatShowerOptions *shower)
{
    if (has_kt_window(shower))
        return "closure needs a start over all k, and these cascades were made with --kt; shower "
               "without it";
    return matches_by_virtuality(shower) ? "--match virtuality is a model, with no closure below "
                                           "the hard end; shower with --match angle"
                                         : NULL;
}

static bool check_slice(const Header *header, EtaQ slice, SatError *error)
{
    const SatShowerOptions *shower = &header->shower;
    if (!(slice.eta >= 0 && slice.eta <= shower->eta))
        return FAIL(error, "these cascades run from eta = 0 to %.12g; shower with another --eta",
                    shower->eta);
    if (!has_csrg_stage(shower) && slice.q != 0)
        return FAIL(error, "these cascades have no CS-RG stage; leave out --q, or use csrg-solve "
                           "before the shower");
    const double q0 = header->grid->csrg.q0;
    if (slice.q != 0 && !(slice.q >= q0 && slice.q <= shower->q))
        return FAIL(error, "these cascades run from Q = %.12g to %.12g; choose a --q between", q0,
                    shower->q);
    if (slice.eta == shower->eta && slice.q == shower->q)
        return true;
    if (obstacle(shower))
        return FAIL(error, "%s", obstacle(shower));
    if (slice.eta < shower->eta && !has_glr_stage(shower))
        return FAIL(
            error,
            "these cascades have no GLR stage, and stay at eta = %.12g; shower with --stage joint",
            shower->eta);
    return slice.eta == shower->eta || slice.q == 0 || slice.q == q0 ||
           FAIL(error,
                "below eta = %.12g the cascades are in the GLR stage, at Q = %.12g; shower with "
                "--eta %.12g",
                shower->eta, q0, slice.eta);
}

static double snap(double value, double end)
{
    return fabs(value - end) <= SAME * end ? end : value;
}

static bool add_slice(const Header *header, double eta, double q, Histogram *histogram,
                      SatError *error)
{
    const EtaQ slice = {snap(eta, header->shower.eta) + 0.0, snap(q, header->shower.q) + 0.0};
    for (int i = 0; i < histogram->slice_count; i++)
        if (histogram->slices[i].eta == slice.eta && histogram->slices[i].q == slice.q)
            return true;
    if (histogram->slice_count == MAX_SLICES)
        return FAIL(error, "there are more slices than the limit of %d; name fewer", MAX_SLICES);
    histogram->slices[histogram->slice_count++] = slice;
    return check_slice(header, slice, error) ||
           FAIL_IN(error, "cannot rebuild N at eta = %.12g, q = %.12g", eta, q);
}

bool sat_choose_slices(const Header *header, const RealList *etas, const RealList *qs,
                       Histogram *histogram, SatError *error)
{
    const SatShowerOptions *shower = &header->shower;
    if (header->content & HOLDS_HARD_EVENTS)
        return FAIL(error,
                    "hard events each have their own x and scale, so they rebuild no slice of N; "
                    "use --observable dijet-qt");
    const bool free_choice = etas->count == 0 && qs->count == 0 && !obstacle(shower);
    RealList default_etas = {1, {shower->eta}}, top_qs = {1, {shower->q}};
    const RealList lower_qs = {1, {has_csrg_stage(shower) ? header->grid->csrg.q0 : 0}};
    if (free_choice && has_glr_stage(shower))
        sat_round_values(shower->eta, DEFAULT_INTERVALS, &default_etas);
    if (free_choice && has_csrg_stage(shower))
        round_scales(header->grid->csrg.q0, shower->q, &top_qs);
    etas = etas->count > 0 ? etas : &default_etas;
    for (int e = 0; e < etas->count; e++) {
        const RealList *scales = qs->count > 0                                       ? qs
                                 : snap(etas->values[e], shower->eta) == shower->eta ? &top_qs
                                                                                     : &lower_qs;
        for (int q = 0; q < scales->count; q++)
            if (!add_slice(header, etas->values[e], scales->values[q], histogram, error))
                return false;
    }
    return true;
}
