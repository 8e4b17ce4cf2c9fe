/* A user's points of N(k) or D(r), as a smooth function that goes on past their ends. */
#ifndef SAT_SOLVE_TABULATED_H
#define SAT_SOLVE_TABULATED_H

#include "physics/dipole.h"
#include "text/dipole_table.h"

#include <gsl/gsl_spline.h>

typedef struct {
    double x, y;
    int line;
} Point;

typedef struct {
    bool is_dipole;   /* D(r), and not N(k) */
    bool logarithmic; /* the spline is of ln y; N that changes sign cannot be */
    bool ends_in_zeros;
    Point first[2], last[2];
    gsl_spline *spline;
    uint64_t checksum;
} TabulatedCurve;

/* Each needs sat_tabulated_free afterwards, whether or not it succeeds. */
SAT_CHECKED bool sat_tabulated_from_table(Text *text, SatTableKind kind, TabulatedCurve *curve,
                                          SatError *error);
SAT_CHECKED bool sat_tabulated_from_block(const Text *text, const DipoleTable *table, int block,
                                          TabulatedCurve *curve, SatError *error);
void sat_tabulated_free(TabulatedCurve *curve);

Curve sat_tabulated_curve(const TabulatedCurve *curve);
/* Adds a line for each end whose continuation decides N somewhere in `k`. */
void sat_tabulated_warn(const TabulatedCurve *curve, SatRange k, Buffer *warnings);

#endif
