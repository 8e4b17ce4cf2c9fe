/* The rows of dis-eval --data, sorted into panels and series. */
#ifndef SAT_PLOT_MEASUREMENTS_H
#define SAT_PLOT_MEASUREMENTS_H

#include "plot/source.h"

enum { MAX_SERIES = 7, MAX_PANELS = 100 };

typedef enum {
    SHOWS_INCLUSIVE,
    SHOWS_CHARM,
    SHOWS_NUCLEI,
    SHOWS_DIFFRACTIVE,
    SHOWN_KINDS
} QuantityKind;

typedef struct {
    QuantityKind kind;
    int numerator, denominator; /* of a ratio between nuclei: the mass numbers */
} PlottedQuantity;

static inline bool same_shown(PlottedQuantity a, PlottedQuantity b)
{
    return a.kind == b.kind && a.numerator == b.numerator && a.denominator == b.denominator;
}

typedef struct {
    double x, q2, y, value, error, prediction; /* for diffraction, x is beta */
    double base;                               /* the first table's prediction here, or NaN */
    PlottedQuantity shown;
    bool repeated; /* an earlier table has this measurement */
    int source, row;
    double abscissa, panel_q2; /* panel_q2 is 0 if the panel has every Q^2 */
    int series;
    double xpom; /* of diffraction; otherwise 0 */
} MeasuredPoint;

/* Points of one colour. What they do not share is 0. */
typedef struct {
    double root_s, q2, xpom;
} Series;

typedef struct {
    MeasuredPoint *points; /* by quantity, panel, series, table and abscissa */
    int count;
    Series series[MAX_SERIES];
    int series_count;
    bool against_q2;
    Pool pool;
} Measurements;

/* Free the pool afterwards, whether or not this succeeds. */
SAT_CHECKED bool sat_measurements_init(Measurements *all, Sources *sources, Buffer *warnings,
                                       SatError *error);

static inline bool same_panel(const MeasuredPoint *a, const MeasuredPoint *b)
{
    return same_shown(a->shown, b->shown) && a->panel_q2 == b->panel_q2;
}

#endif
