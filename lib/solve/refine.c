#include "solve/refine.h"

#include "base/number.h"

#include <gsl/gsl_poly.h>
#include <math.h>

/* Points of a polynomial. Near the ends it is lopsided, and must have fewer. */
enum { MOST_POINTS = 12, FEWEST_POINTS = 6 };

/* With steps of this size in ln r, a spline's ripples are below 1e-6 of the peak of k^2 N. */
static const double FINE_STEP = 0.05;
/* A polynomial of high order is safe only between even steps. */
static const double EVEN_ENOUGH = 0.1;
/* Up to this D, the opacity -ln(1 - D) has digits to spare. */
static const double CLEAR_OF_ONE = 0.99;
/* A logarithm of the opacity that grows by more in one step is a jump, and no power of r. */
static const double STEEPEST_STEP = 5;
/* Below this logarithm of the opacity, D equals the opacity. */
static const double DILUTE = -40;

/* D = 1 - exp(-opacity), with a power of r for the opacity. It takes out the bend where D
 * saturates, and leaves a far smoother rest. A power of 0 takes out nothing. */
typedef struct {
    double log_r, log_opacity, power;
} Bend;

static double log_opacity(double log_d)
{
    return log(-log1p(-exp(log_d)));
}

static Bend find_bend(const double *log_r, const double *log_d, int count)
{
    int last = 0;
    while (last + 1 < count && log_d[last + 1] < log(CLEAR_OF_ONE))
        last++;
    const double growth = last > 0 ? log_opacity(log_d[last]) - log_opacity(log_d[last - 1]) : 0;
    if (!(growth > 0 && growth < STEEPEST_STEP))
        return (Bend){0};
    return (Bend){log_r[last], log_opacity(log_d[last]), growth / (log_r[last] - log_r[last - 1])};
}

static double log_d_of(Bend bend, double log_r)
{
    const double logarithm = bend.log_opacity + bend.power * (log_r - bend.log_r);
    return logarithm < DILUTE ? logarithm : log(-expm1(-exp(logarithm)));
}

int sat_step_subdivisions(const double *log_r, int count)
{
    const double step = (log_r[count - 1] - log_r[0]) / (count - 1);
    bool even = count >= FEWEST_POINTS;
    for (int i = 1; i < count; i++)
        even &= fabs(log_r[i] - log_r[i - 1] - step) <= EVEN_ENOUGH * step;
    return even ? (int)ceil(step / FINE_STEP) : 1;
}

void sat_refine_dipole(const double *log_r, const double *log_d, int count, int parts,
                       double *fine_log_r, double *fine_log_d)
{
    const Bend bend = find_bend(log_r, log_d, count);
    for (int i = 0; i < count - 1; i++) {
        const int size = clamp_int(2 * min_int(i + 1, count - 1 - i), FEWEST_POINTS, MOST_POINTS);
        const int first = clamp_int(i + 1 - size / 2, 0, count - size);
        double rest[MOST_POINTS], differences[MOST_POINTS];
        for (int j = 0; j < size; j++)
            rest[j] = log_d[first + j] - log_d_of(bend, log_r[first + j]);
        gsl_poly_dd_init(differences, log_r + first, rest, (size_t)size);
        for (int part = 0; part < parts; part++) {
            const double at = log_r[i] + (log_r[i + 1] - log_r[i]) * part / parts;
            *fine_log_r++ = at;
            *fine_log_d++ =
                log_d_of(bend, at) + gsl_poly_dd_eval(differences, log_r + first, (size_t)size, at);
        }
    }
    *fine_log_r = log_r[count - 1];
    *fine_log_d = log_d[count - 1];
}
