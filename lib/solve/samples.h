/* A user's points of N(k) or D(r), as a smooth function that goes on past their ends. */
#ifndef SAT_SOLVE_SAMPLES_H
#define SAT_SOLVE_SAMPLES_H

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
} Samples;

/* Each needs sat_samples_free afterwards, whether or not it succeeds. */
SAT_CHECKED bool sat_samples_from_table(Text *text, SatTableKind kind, Samples *samples,
                                        SatError *error);
SAT_CHECKED bool sat_samples_from_block(const Text *text, const DipoleTable *table, int block,
                                        Samples *samples, SatError *error);
void sat_samples_free(Samples *samples);

Curve sat_samples_curve(const Samples *samples);
/* Adds a line for each end whose continuation decides N somewhere in `k`. */
void sat_samples_warn(const Samples *samples, SatRange k, Buffer *warnings);

#endif
