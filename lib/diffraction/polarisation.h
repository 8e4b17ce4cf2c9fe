/* The share of the gluons that are linearly polarised (Dominguez, Qiu, Xiao and Yuan,
 * arXiv:1109.6293), from the opacity. See satshower-diffraction(7). */
#ifndef SAT_DIFFRACTION_POLARISATION_H
#define SAT_DIFFRACTION_POLARISATION_H

#include "diffraction/sizes.h"

/* The integrals run over so many values of kr, which leaves the rest of the sizes for k. */
enum { PRODUCT_NODES = 226, POLARISATION_MOMENTA = DIPOLE_SIZES - PRODUCT_NODES };

typedef struct {
    SizeTransform sizes;
    double j0[PRODUCT_NODES], j2[PRODUCT_NODES]; /* tapered, as kr falls */
} PolarisationTransform;

/* What J0 turns into all gluons, and J2 into the polarised ones, summed over the layers. */
typedef struct {
    double all[DIPOLE_SIZES], polarised[DIPOLE_SIZES];
} GluonProfile;

/* The share at one eta and scale, against ln k. */
typedef struct {
    double share[POLARISATION_MOMENTA];
    double gluons[POLARISATION_MOMENTA]; /* above 0, up to a common factor */
} PolarisationCurve;

/* Fails unless the grid has the Gaussian dipole. */
SAT_CHECKED bool sat_polarisation_transform_init(PolarisationTransform *transform,
                                                 const SatGrid *grid, SatError *error);
SAT_CHECKED bool sat_find_gluon_profile(const PolarisationTransform *transform, double eta,
                                        GluonProfile *profile, SatError *error);
/* What the CS-RG stage up to q does to each size, less a common factor. A q of 0 is before it. */
void sat_resummation_factors(const PolarisationTransform *transform, double q, double *factors);
void sat_polarisation_curve(const PolarisationTransform *transform, const GluonProfile *profile,
                            const double *factors, PolarisationCurve *curve);
/* Held beyond the curve's ends, which are near 0.01 and 1000 GeV. */
double sat_polarisation_at(const PolarisationCurve *curve, double k);

/* Adds a line if the share is not to be trusted. */
void sat_polarisation_warnings(const SatGrid *grid, Buffer *warnings);

/* Both are smooth in eta and time, also where a tail of N sets in and their ratio leaps. */
typedef struct {
    float polarised, all;
} PolarisationNode;

/* For events: the curves at even steps in eta and in the CS-RG stage's time. */
typedef struct {
    const SatGrid *grid;
    int etas, times;
    double lowest_eta, eta_step, time_step;
    double *losses;          /* sat_momentum_loss at each time */
    PolarisationNode *nodes; /* [eta][time][k] */
} PolarisationTable;

SAT_CHECKED bool sat_polarisation_table_init(PolarisationTable *table, const SatGrid *grid,
                                             double largest_eta, Pool *pool, SatError *error);
/* Of the gluon that sat_alpha_s_gluon gives. */
double sat_gluon_polarisation(const PolarisationTable *table, double x, double k, double mu);

#endif
