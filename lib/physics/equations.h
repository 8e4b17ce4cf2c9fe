/* The constants, and the terms of the two evolution equations: that of Gribov, Levin and Ryskin
 * (GLR) in x, and the Collins-Soper and renormalisation group equation (CS-RG) in the scale Q.
 * Here and everywhere, "eq. (n)" is the equation of arXiv:2307.04185. See satshower-physics(7). */
#ifndef SAT_PHYSICS_EQUATIONS_H
#define SAT_PHYSICS_EQUATIONS_H

#include "base/number.h"
#include "physics/solver_options.h"

#include <math.h>

static const double N_COLOURS = 3;
/* 11/12 - N_f/(6 N_c), with three flavours. */
static const double BETA0 = 0.75;
/* The one-loop Landau pole, in GeV^2. */
static const double LAMBDA_QCD2 = 0.0578;
/* Added to k^2 in the GLR stage's running coupling, to keep it finite. */
static const double COUPLING_FREEZE2 = 1;
/* What --damping leaves of the coupling at k = 0. */
static const double DAMPING_FLOOR = 0.15;
/* The saturation scale is where N falls through this. */
static const double SATURATION_LEVEL = 0.3;
static const double NUCLEON_MASS = 0.93827, ELECTRON_MASS = 0.000510999;
static const double ALPHA_EM = 1 / 137.035999;

/* Eq. (32). */
static inline double running_alphabar(double scale2)
{
    return 1 / (BETA0 * log(scale2 / LAMBDA_QCD2));
}

static inline double alpha_s_of(double alphabar)
{
    return M_PI * alphabar / N_COLOURS;
}

static inline double undamped_alphabar(const GlrOptions *glr, double k2)
{
    return glr->alphabar == SAT_RUNNING ? running_alphabar(k2 + COUPLING_FREEZE2) : glr->alphabar;
}

/* At the daughter's k. */
static inline double glr_alphabar(const GlrOptions *glr, double k2)
{
    const double m2 = square(glr->damping);
    return undamped_alphabar(glr, k2) * (m2 > 0 ? (k2 + DAMPING_FLOOR * m2) / (k2 + m2) : 1);
}

/* From this k^2 up, for step sizes. A damped coupling has its broad peak at a few times M^2. */
static inline double glr_largest_alphabar(const GlrOptions *glr, double k2)
{
    double largest = glr_alphabar(glr, k2);
    for (int octave = -2; octave <= 5; octave++)
        largest = fmax(largest, glr_alphabar(glr, k2 + ldexp(square(glr->damping), octave)));
    return largest;
}

/* The kinematic constraint of eq. (1): the rapidity from a parent's end to its daughter's birth. */
static inline double glr_delay(double l2, double daughter_k2)
{
    return log1p(l2 / daughter_k2);
}

/* Gamma, the rate in eq. (3): virtual and unresolved emissions, and fusion. */
static inline double glr_loss_rate(const GlrOptions *glr, double k, double n)
{
    return glr_alphabar(glr, k * k) * (2 * log(k / glr->cutoff) + (glr->no_fusion ? 0 : n));
}

/* N(x) over N(x0), above x0. */
static inline double large_x_factor(const GlrOptions *glr, double eta)
{
    const double x = glr->x0 * exp(-eta);
    return x < 1 ? pow((1 - x) / (1 - glr->x0), glr->large_x) : 0;
}

/* The CS-RG stage runs in t = ln(Q^2/Q0^2). */
static inline double csrg_time(const CsrgOptions *csrg, double q)
{
    return 2 * log(q / csrg->q0);
}

static inline double csrg_scale(const CsrgOptions *csrg, double t)
{
    return csrg->q0 * exp(t / 2);
}

static inline double csrg_alphabar(const CsrgOptions *csrg, double q)
{
    return csrg->alphabar == SAT_RUNNING ? running_alphabar(q * q) : csrg->alphabar;
}

/* Gamma: the rate in the Sudakov form factor, eq. (24). */
static inline double csrg_loss_rate(const CsrgOptions *csrg, double cutoff, double q)
{
    return csrg_alphabar(csrg, q) * (log(q / cutoff) - BETA0);
}

/* (1 - z)/z of a CS-RG emission at scale Q, from eq. (39): Q^2 = z l^2/(1 - z) + k^2. */
static inline double csrg_emitted_share(double q2, double daughter_k2, double l2)
{
    return l2 / (q2 - daughter_k2);
}

/* The same under --match angle, where the gluon's rapidity depends on Q alone. */
static inline double csrg_angular_share(double q, double l2)
{
    return sqrt(l2) / q;
}

/* exp of minus beta0 times the integral of alphabar d ln Q^2, from Q0: alpha_s(Q)/alpha_s(Q0). */
static inline double csrg_coupling_ratio(const CsrgOptions *csrg, double q)
{
    return csrg->alphabar == SAT_RUNNING ? csrg_alphabar(csrg, q) / csrg_alphabar(csrg, csrg->q0)
                                         : exp(-BETA0 * csrg->alphabar * csrg_time(csrg, q));
}

/* Delta = ln(x'/x): the mean of the sum of -ln z over the CS-RG emissions from Q0 up to q. */
static inline double csrg_momentum_loss(const CsrgOptions *csrg, double q)
{
    return csrg->momentum_loss ? -M_PI * M_PI / 12 * log(csrg_coupling_ratio(csrg, q)) / BETA0 : 0;
}

/* (hbar c)^2: millibarns in 1/GeV^2. */
static const double MILLIBARN_GEV2 = 0.3893793721;

/* S_perp in 1/GeV^2: 1300 mb for gold, scaled as A^(2/3). */
static inline double transverse_area(double mass_number)
{
    return 1300 / MILLIBARN_GEV2 * pow(mass_number / 197, 2.0 / 3);
}

#endif
