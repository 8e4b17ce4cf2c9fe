/* A user's points of N(k) or D(r), as a smooth function that goes on past their ends. */
#ifndef SAT_SOLVE_TABULATED_H
#define SAT_SOLVE_TABULATED_H

#include "physics/dipole.h"
#include "text/amplitude_table.h"

#include <gsl/gsl_spline.h>

typedef struct {
    bool is_dipole;   /* D(r), and not N(k) */
    bool logarithmic; /* the spline is of ln y; N that changes sign cannot be */
    bool ends_in_zeros;
    bool starts_in_round_off;
    Point first[2], last[2];
    gsl_spline *spline;
    uint64_t checksum;
} TabulatedCurve;

/* Call sat_tabulated_free whether or not this succeeds. */
SAT_CHECKED bool sat_tabulated_init(TabulatedCurve *curve, const Text *text,
                                    const AmplitudeTable *table, int block, SatError *error);
void sat_tabulated_free(TabulatedCurve *curve);

Curve sat_tabulated_curve(const TabulatedCurve *curve);
/* Adds a line for each end whose continuation decides N somewhere in `k`. */
void sat_tabulated_warn(const TabulatedCurve *curve, SatRange k, Buffer *warnings);

#endif
