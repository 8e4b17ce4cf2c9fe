/* The di-jet cross section by nested Gauss rules, with nothing but N from the library.
 *
 *   dijet-quadrature GRID ELECTRON NUCLEON A SCALE-FACTOR Q2 Q2 Y Y PT PT QT QT
 *
 * A scale factor of 0 means a grid without Q. Prints the cross section in pb, and then the means of
 * ln Q^2, y, z(1 - z), P and q, and the shares of up quarks, charm and longitudinal photons. */
#include "satshower.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_math.h>
#include <stdio.h>
#include <stdlib.h>

enum { NODES = 14, MEANS = 8, ARGUMENTS = 14 };

static const double ALPHA = 1 / 137.036, X0 = 0.01, CUTOFF = 0.01, NUCLEON_MASS = 0.93827;
static const double MB_GEV2 = 0.389379;
/* A Q axis must be made with these. */
static const double Q0 = 1.5, ALPHABAR = 0.2, BETA0 = 0.75;

typedef struct {
    SatGrid *grid;
    double s; /* less the nucleon's mass squared */
    double area, scale_factor;
    SatRange q2, y, pt, qt;
    gsl_integration_glfixed_table *rule;
    double total, sums[MEANS];
} Integral;

/* Filled from the outer integral inward. */
typedef struct {
    double mass2, charge2, up_share;
    double q2, y, qt, pair_mass2;
    double weight;
} Point;

/* Node i of the rule in the logarithm of the variable; its weight goes into the point's. */
static double log_node(const Integral *integral, double low, double high, size_t i, Point *point)
{
    double node, weight;
    gsl_integration_glfixed_point(log(low), log(high), i, &node, &weight, integral->rule);
    point->weight *= weight * exp(node);
    return exp(node);
}

static void add_point(Integral *integral, Point p, double z)
{
    const double zz = z * (1 - z), pt2 = zz * p.pair_mass2 - p.mass2, eps2 = zz * p.q2 + p.mass2;
    const double common = p.weight * ALPHA * p.charge2 / gsl_pow_4(pt2 + eps2);
    const double flux = ALPHA / (M_PI * p.q2 * p.y);
    const double transverse =
        common * flux * (1 + gsl_pow_2(1 - p.y)) / 2 *
        ((z * z + gsl_pow_2(1 - z)) * (pt2 * pt2 + eps2 * eps2) + 2 * p.mass2 * pt2);
    const double longitudinal = common * flux * (1 - p.y) * 8 * zz * zz * p.q2 * pt2;
    const double sum = transverse + longitudinal;
    const double values[MEANS] = {log(p.q2), p.y,        zz,          sqrt(pt2),
                                  p.qt,      p.up_share, p.mass2 > 0, longitudinal / sum};
    integral->total += sum;
    for (int i = 0; i < MEANS; i++)
        integral->sums[i] += sum * values[i];
}

/* The z below 1/2 at which the pair has this P, or 1/2. */
static double z_at(Point p, double pt)
{
    return (1 - sqrt(fmax(1 - 4 * (pt * pt + p.mass2) / p.pair_mass2, 0))) / 2;
}

/* d^2P = pi z (1 - z) dM^2, and z above 1/2 gives the same again. */
static void over_z(Integral *integral, Point outer)
{
    SatError error;
    const double x = (outer.q2 + outer.qt * outer.qt + outer.pair_mass2) / (outer.y * integral->s);
    double n = NAN;
    const double scale =
        integral->scale_factor > 0 ? fmax(integral->scale_factor * sqrt(outer.pair_mass2), Q0) : 0;
    if (!sat_grid_eval(integral->grid, log(X0 / x), scale, outer.qt, &n, &error))
        fprintf(stderr, "dijet-quadrature: %s\n", error.message);
    if (scale > 0)
        n *= pow(Q0 / scale, 2 * BETA0 * ALPHABAR);
    outer.weight *= 3 * integral->area * n / (2 * gsl_pow_3(M_PI));
    for (size_t i = 0; i < NODES; i++) {
        Point p = outer;
        const double z =
            log_node(integral, z_at(p, integral->pt.low), z_at(p, integral->pt.high), i, &p);
        p.weight *= 2 * M_PI * z * (1 - z);
        add_point(integral, p, z);
    }
}

static double least_pair_mass2(const Integral *integral, Point p)
{
    return 4 * (gsl_pow_2(integral->pt.low) + p.mass2);
}

/* The range of z opens as a square root, so M^2 goes as the square of the node. */
static void over_pair_mass(Integral *integral, Point outer)
{
    const double least = least_pair_mass2(integral, outer);
    const double span = log((X0 * outer.y * integral->s - outer.q2 - outer.qt * outer.qt) / least);
    for (size_t i = 0; i < NODES; i++) {
        Point p = outer;
        double node, weight;
        gsl_integration_glfixed_point(0, 1, i, &node, &weight, integral->rule);
        p.pair_mass2 = least * exp(span * node * node);
        p.weight *= weight * 2 * node * span * p.pair_mass2;
        over_z(integral, p);
    }
}

static void over_y(Integral *integral, Point outer)
{
    const double needed = outer.q2 + outer.qt * outer.qt + least_pair_mass2(integral, outer);
    const double low = fmax(integral->y.low, needed / (X0 * integral->s));
    for (size_t i = 0; low < integral->y.high && i < NODES; i++) {
        Point p = outer;
        p.y = log_node(integral, low, integral->y.high, i, &p);
        over_pair_mass(integral, p);
    }
}

static void over_q2_and_imbalance(Integral *integral, Point quark)
{
    const double room = X0 * integral->s * integral->y.high - least_pair_mass2(integral, quark);
    const double least_qt = fmax(integral->qt.low, CUTOFF);
    const double top_q2 = fmin(integral->q2.high, room - least_qt * least_qt);
    for (size_t i = 0; integral->q2.low < top_q2 && i < (size_t)NODES * NODES; i++) {
        Point p = quark;
        p.q2 = log_node(integral, integral->q2.low, top_q2, i / NODES, &p);
        p.qt =
            log_node(integral, least_qt, fmin(integral->qt.high, sqrt(room - p.q2)), i % NODES, &p);
        p.weight *= 2 * M_PI * p.qt;
        over_y(integral, p);
    }
}

int main(int argc, char **argv)
{
    SatError error;
    double number[ARGUMENTS];
    SatGrid *grid = argc == ARGUMENTS ? sat_grid_load(argv[1], &error) : NULL;
    if (!grid)
        return 2;
    for (int i = 2; i < ARGUMENTS; i++)
        number[i] = strtod(argv[i], NULL);
    const double nucleon_momentum = sqrt(gsl_pow_2(number[3]) - gsl_pow_2(NUCLEON_MASS));
    Integral integral = {.grid = grid,
                         .s = 2 * number[2] * (number[3] + nucleon_momentum),
                         .area = 1300 / MB_GEV2 * cbrt(gsl_pow_2(number[4] / 197)),
                         .scale_factor = number[5],
                         .q2 = {number[6], number[7]},
                         .y = {number[8], number[9]},
                         .pt = {number[10], number[11]},
                         .qt = {number[12], number[13]},
                         .rule = gsl_integration_glfixed_table_alloc(NODES)};
    over_q2_and_imbalance(&integral, (Point){.charge2 = 6.0 / 9, .up_share = 4.0 / 6, .weight = 1});
    over_q2_and_imbalance(&integral, (Point){.mass2 = 1.5 * 1.5, .charge2 = 4.0 / 9, .weight = 1});
    printf("%.7g\n", integral.total * MB_GEV2 * 1e9);
    for (int i = 0; i < MEANS; i++)
        printf("%.7g%c", integral.sums[i] / integral.total, i < MEANS - 1 ? ' ' : '\n');
    gsl_integration_glfixed_table_free(integral.rule);
    sat_grid_free(grid);
    return isfinite(integral.total) ? 0 : 2;
}
